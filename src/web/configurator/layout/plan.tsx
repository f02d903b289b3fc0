import type { JSX } from 'preact';
import { pulleyPath } from '../drawings/drive-layout.js';
import { useUnits } from '../navigation.js';
import type { Units } from '../units.js';
import { LINE_HEIGHT, placeCaptions, type Blot } from './captions.js';
import { project, type Frame } from './frame.js';
import { Grid } from './grid.js';
import {
  around,
  carried,
  distance,
  heading,
  tightening,
  towards,
  type Line,
  type Point,
} from './plane.js';
import type { Disc } from './sketch.js';
import type { Route } from './use-path.js';

interface Props {
  readonly frame: Frame;
  readonly discs: readonly Disc[];
  /** Without one, a dotted line shows the order of the wheels. */
  readonly route: Route | null;
  readonly selected?: number;
  readonly failing?: ReadonlySet<number>;
}

const BADGE = 9;
/** Smaller teeth would only blur. */
const LEAST_TOOTH = 2.5;

export function nameOf({ role, end }: Disc): string {
  const name = { driver: 'Driver', driven: 'Driven', toothed: 'Idler', plain: 'Idler' }[role];
  if (!end) return name;
  return name === 'Idler' ? 'Tensioner' : `${name}, slides`;
}

export function sizeOf({ teeth, radiusMm }: Disc, units: Units): string {
  return teeth === null ? `Ø\u00a0${units.show(2 * radiusMm, 'mm')}` : units.show(teeth, 'teeth');
}

/** The layout to scale. */
export function Plan({ frame, discs, route: latest, selected, failing }: Props): JSX.Element {
  const units = useUnits();
  const { width, height, scale } = frame;
  const at = (point: Point): string => project(frame, point).join(' ');
  const blot = (point: Point, radius: number): Blot => {
    const [x, y] = project(frame, point);
    return { x, y, radius };
  };

  // Between two answers, the tangent points move with their wheels.
  const route = latest?.wheels.length === discs.length ? latest : null;
  const wraps = route?.wheels.map((wheel, index) => ({
    ...wheel,
    entry: carried(wheel.entry, wheel, around(discs, index)),
    exit: carried(wheel.exit, wheel, around(discs, index)),
  }));
  const spans = discs.map((disc, index): Line =>
    wraps
      ? [around(wraps, index).exit, around(wraps, index + 1).entry]
      : [disc, around(discs, index + 1)],
  );
  const belt = wraps?.map(({ entry, exit, pitchDiameterMm, wrapAngleDeg, turns }) => {
    const radius = (pitchDiameterMm * scale) / 2;
    const flags = `${Number(wrapAngleDeg > 180)} ${Number(turns === 'CLOCKWISE')}`;
    return `${at(entry)}A${radius} ${radius} 0 ${flags} ${at(exit)}`;
  });
  const arrowhead = (tip: Point, headingRad: number, length: number): string => {
    const barb = (side: number): string => at(towards(tip, headingRad + side, -length / scale));
    return `M${barb(0.45)}L${at(tip)}L${barb(-0.45)}Z`;
  };
  const arrows = spans
    .filter(([from, to]) => distance(from, to) * scale > 30)
    .map(([from, to]) => {
      const way = heading(from, to);
      return arrowhead(towards(from, way, distance(from, to) / 2 + 5 / scale), way, 11);
    });

  const captions = placeCaptions(
    discs.map((disc, index) => {
      // A tensioner's caption stands clear of its whole travel.
      const { start, end, radiusMm, side } = disc;
      const reachMm = distance(start, end ?? start) / 2;
      const middle = towards(start, heading(start, end ?? start), reachMm);
      const wayRad = tightening(around(spans, index - 1), around(spans, index));
      return {
        ...blot(middle, Math.max((radiusMm + reachMm) * scale, BADGE)),
        lines: [nameOf(disc), sizeOf(disc, units)],
        outwardsRad: side === 'BACK' ? wayRad + Math.PI : wayRad,
      };
    }),
    spans.flatMap(([from, to]) => {
      const count = Math.min(Math.ceil((distance(from, to) * scale) / 12), 200);
      return Array.from({ length: count }, (_, part) =>
        blot(towards(from, heading(from, to), (distance(from, to) * part) / count), 4),
      );
    }),
    frame,
  );

  const stateOf = ({ role }: Disc, index: number): string =>
    `${role} ${index === selected ? 'selected' : ''} ${failing?.has(index) ? 'failing' : ''}`;
  const wheel = (disc: Disc, index: number): JSX.Element => {
    const { teeth } = disc;
    const radius = disc.radiusMm * scale;
    return (
      <g
        key={index}
        class={`plan-wheel ${stateOf(disc, index)}`}
        transform={`translate(${at(disc)})`}
      >
        {index === selected && <circle class="halo" r={Math.max(radius, BADGE) + 4} />}
        {teeth !== null && (2 * Math.PI * radius) / teeth > LEAST_TOOTH ? (
          <path class="metal" d={pulleyPath({ x: 0, radius }, teeth)} />
        ) : (
          <circle class="metal" r={Math.max(radius - (teeth === null ? 0.5 : 1.5), radius / 2)} />
        )}
      </g>
    );
  };
  const ghost = (point: Point, { radiusMm }: Disc): JSX.Element => (
    <circle class="plan-ghost" transform={`translate(${at(point)})`} r={radiusMm * scale} />
  );
  const slide = (disc: Disc): JSX.Element | null => {
    const { start, end } = disc;
    if (!end) return null;
    const way = heading(start, end);
    const tick = (side: number): string => at(towards(start, way + Math.PI / 2, side / scale));
    // The wheel's number would hide the direction of a short travel.
    const tip = towards(disc, way, Math.max(distance(disc, end), (BADGE + 9) / scale));
    const line = `M${tick(-4)}L${tick(4)}M${at(start)}L${at(tip)}`;
    return <path class="plan-slide" d={line + arrowhead(tip, way, 6)} />;
  };

  const length = route ? `a belt of ${units.show(route.beltLengthMm, 'mm')}` : 'no belt';
  return (
    <svg
      class="plan"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`${discs.length} wheels to scale, with ${length}`}
    >
      <Grid frame={frame} />
      {!belt && <path class="plan-order" d={`M${discs.map(at).join('L')}Z`} />}
      {discs.map((disc) => disc.end && [ghost(disc.start, disc), ghost(disc.end, disc)])}
      {discs.map(wheel)}
      {discs.map(slide)}
      {belt && <path class="belt-line" d={`M${belt.join('L')}Z`} />}
      <path class={belt ? 'plan-arrows' : 'arrow'} d={arrows.join('')} />
      {discs.map((disc, index) => (
        <g
          key={index}
          class={`plan-badge ${stateOf(disc, index)}`}
          transform={`translate(${at(disc)})`}
        >
          <circle r={BADGE} />
          <text y="4">{index + 1}</text>
        </g>
      ))}
      {captions.map(({ x, y, lines: [name, size] }, index) => (
        <text key={index} class="plan-caption" x={x} y={y - 3}>
          <tspan>{name}</tspan>
          <tspan x={x} dy={LINE_HEIGHT}>
            {size}
          </tspan>
        </text>
      ))}
    </svg>
  );
}
