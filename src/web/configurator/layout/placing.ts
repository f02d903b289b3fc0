// Proposes places for a wheel. Whether the belt can run there is for the API to say.
import { around, distance, heading, radians, tightening, towards, type Point } from './plane.js';
import type { Disc, Sketch } from './sketch.js';
import type { Route, Trace } from './use-path.js';

export type Tracer = (sketch: Sketch) => Promise<Trace>;

export interface Spot {
  /** Its place in the list. */
  readonly index: number;
  readonly at: Point;
}

/** Each try is a request. */
const MOST_TRIES = 30;
/** How far a wheel pushes a span aside, as a share of the span. The last clears close wheels. */
const DEPTHS = [0.12, 0.04, 0.01, 1.5];
/** A pulley that takes a load needs teeth in mesh: about a quarter of a turn. */
const LOADED_DEPTHS = [0.5, 0.25, ...DEPTHS];
const ALONG = [0.5, 0.3, 0.7];

interface Span {
  /** Of the wheel that it leaves. */
  readonly index: number;
  readonly from: Point;
  readonly to: Point;
  readonly outwardsRad: number;
}

/** 1 where the wheels are listed counterclockwise, else −1. */
function turnOf({ discs, direction }: Sketch, route: Route | null): number {
  const known = route?.direction ?? direction;
  if (known) return known === 'COUNTERCLOCKWISE' ? 1 : -1;
  const area = discs.reduce((sum, { xMm, yMm }, index) => {
    const next = around(discs, index + 1);
    return sum + xMm * next.yMm - next.xMm * yMm;
  }, 0);
  return area > 0 ? 1 : -1;
}

/** With no path, the lines between the centres stand in. */
function spansOf(sketch: Sketch, route: Route | null): Span[] {
  const turn = turnOf(sketch, route);
  return sketch.discs.map((disc, index) => {
    const from = route ? around(route.wheels, index).exit : disc;
    const to = route ? around(route.wheels, index + 1).entry : around(sketch.discs, index + 1);
    return { index, from, to, outwardsRad: heading(from, to) - (turn * Math.PI) / 2 };
  });
}

/** The way in which a wheel takes up belt, to 5°. */
export function tighteningDeg(sketch: Sketch, route: Route | null, index: number): number {
  const spans = spansOf(sketch, route);
  const [arriving, leaving] = [around(spans, index - 1), around(spans, index)];
  const wayRad = tightening([arriving.from, arriving.to], [leaving.from, leaving.to]);
  return 5 * Math.round((wayRad * 180) / Math.PI / 5);
}

/** How far a wheel at `share` of a span may push it before a neighbour loses half its wrap. */
function roomMm(span: Span, share: number, side: Disc['side'], route: Route | null): number {
  const limits = [share, 1 - share].map((part, offset) => {
    const neighbour = route && around(route.wheels, span.index + offset);
    if (neighbour?.side !== side) return Infinity;
    const angleRad = radians(Math.min(neighbour.wrapAngleDeg / 2, 80));
    return part * distance(span.from, span.to) * Math.tan(angleRad);
  });
  return Math.min(...limits);
}

/** Where a wheel that is at `at` comes nearest to a span, but not at its very ends. */
function shareNearest({ from, to }: Span, at: Point): number {
  const alongMm = distance(from, at) * Math.cos(heading(from, at) - heading(from, to));
  return Math.min(Math.max(alongMm / distance(from, to) || 0.5, 0.15), 0.85);
}

/**
 * Where a further wheel gives a possible path: in the span that has most room, or else in the
 * one that `near` names. In a layout with no room, the first place that was tried.
 */
export async function findSpot(
  sketch: Sketch,
  disc: Disc,
  trace: Tracer,
  near?: Spot,
): Promise<Spot> {
  const { route } = await trace(sketch);
  const all = spansOf(sketch, route);
  const spans = near ? [around(all, near.index - 1)] : all;

  const spotOn = (span: Span, share: number, depth: number): Spot & { pushMm: number } => {
    const { index, from, to, outwardsRad } = span;
    const lengthMm = distance(from, to);
    const foot = towards(from, heading(from, to), share * lengthMm);
    const pushMm = Math.round(Math.min(depth * lengthMm, roomMm(span, share, disc.side, route)));
    const offsetMm = Math.max(pushMm, 1) - disc.radiusMm;
    const { xMm, yMm } = towards(foot, outwardsRad, disc.side === 'TEETH' ? offsetMm : -offsetMm);
    const at = { xMm: Math.round(xMm), yMm: Math.round(yMm) };
    return { index: near?.index ?? index + 1, at, pushMm };
  };
  const isFree = ({ at }: Spot): boolean =>
    sketch.discs.every((other) => distance(at, other) > other.radiusMm + disc.radiusMm + 2);
  const depths = disc.role === 'driven' ? LOADED_DEPTHS : DEPTHS;
  const byDepth = depths.map((depth) =>
    spans.flatMap((span) =>
      [...(near ? [shareNearest(span, near.at)] : []), ...ALONG].map((share) =>
        spotOn(span, share, depth),
      ),
    ),
  );
  // Every depth gets its tries, since a crowded layout has room only for a shallow one.
  const spots = byDepth.flatMap((each) =>
    (near ? each : each.toSorted((a, b) => b.pushMm - a.pushMm))
      .filter(isFree)
      .slice(0, MOST_TRIES / depths.length),
  );
  for (const spot of route ? spots : []) {
    const discs = sketch.discs.toSpliced(spot.index, 0, { ...disc, ...spot.at });
    const tried = await trace({ ...sketch, discs });
    if (tried.route) return spot;
    if (tried.objections.length === 0) break;
  }
  return spots[0] ?? around(byDepth.flat(), 0);
}
