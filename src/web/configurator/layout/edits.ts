// What the editor's buttons do to a layout.
import type { Values } from '../question/fields.js';
import { isTensioner, roleOf, type Role } from './layout-form.js';
import { changed, millimetres, type Layout } from './layout-values.js';
import { findSpot, tighteningDeg, type Tracer } from './placing.js';
import { around, radians, towards, type Point } from './plane.js';
import { discOf, numberIn, type Disc, type Sketch } from './sketch.js';
import type { Route } from './use-path.js';

/** New wheels are sized in pitches, so that common belts may bend round them. */
const NEW_TEETH = 25;
const NEW_IDLER_PITCHES = 9;
const NEW_TRAVEL_PITCHES = 6;

const NO_LOAD = { powerKw: undefined, torqueNm: undefined };
const NO_SLIDE = { 'tensioner.directionDeg': undefined, 'tensioner.travelMm': undefined };

export function withWheel(
  layout: Layout,
  index: number,
  change: Record<string, string | undefined>,
): Layout {
  const wheels = layout.wheels.with(index, changed(around(layout.wheels, index), change));
  return { ...layout, wheels };
}

export function coordinates({ xMm, yMm }: Point): Values {
  return { xMm: millimetres(xMm), yMm: millimetres(yMm) };
}

function wholeCoordinates({ xMm, yMm }: Point): Values {
  return coordinates({ xMm: Math.round(xMm), yMm: Math.round(yMm) });
}

function loadOf({ powerKw, torqueNm }: Values): Values {
  return changed({}, { powerKw, torqueNm });
}

/** A new pulley starts with the load of another, so that there is a result at once. */
function likeLoad({ wheels }: Layout): Values {
  return loadOf(wheels.find((wheel) => roleOf(wheel) === 'driven') ?? { powerKw: '' });
}

export async function addWheel(
  layout: Layout,
  sketch: Sketch,
  role: Exclude<Role, 'driver'>,
  trace: Tracer,
): Promise<{ layout: Layout; index: number }> {
  const wheel: Values =
    role === 'plain'
      ? { diameterMm: String(Math.round(NEW_IDLER_PITCHES * sketch.pitchMm)), side: 'BACK' }
      : { teeth: String(NEW_TEETH), ...(role === 'driven' && likeLoad(layout)) };
  const { index, at } = await findSpot(sketch, discOf(wheel, sketch.pitchMm), trace);
  const wheels = layout.wheels.toSpliced(index, 0, { ...coordinates(at), ...wheel });
  return { layout: { ...layout, wheels }, index };
}

export function removeWheel(layout: Layout, index: number): Layout {
  return { ...layout, wheels: layout.wheels.toSpliced(index, 1) };
}

/** The belt is a loop, so the first and the last wheel are neighbours too. */
export function swapWheels(layout: Layout, first: number, second: number): Layout {
  const { wheels } = layout;
  const swapped = wheels.with(first, around(wheels, second)).with(second, around(wheels, first));
  return { ...layout, wheels: swapped };
}

/** The same path, travelled the other way. The first wheel stays the first. */
export function reverse({ drive, wheels }: Layout, route: Route | null): Layout {
  const opposite = (direction: string | undefined): string | undefined =>
    direction && (direction === 'CLOCKWISE' ? 'COUNTERCLOCKWISE' : 'CLOCKWISE');
  // Two wheels read the same in both orders.
  const direction = opposite(wheels.length === 2 ? route?.direction : drive.direction);
  return {
    drive: changed(drive, { direction }),
    wheels: wheels.map((_, index) => around(wheels, -index)),
  };
}

/** A wheel on the other side would not touch the belt where it stands, so it crosses its span. */
export async function setSide(
  layout: Layout,
  sketch: Sketch | null,
  index: number,
  side: Disc['side'],
  trace: Tracer,
): Promise<Layout> {
  const wheel = around(layout.wheels, index);
  const flipped = withWheel(layout, index, { side: side === 'BACK' ? side : undefined });
  if (!sketch || sketch.discs.length < 3) return flipped;

  const disc = { ...around(sketch.discs, index), side };
  const others = { ...sketch, discs: sketch.discs.toSpliced(index, 1) };
  const inPlace = { ...sketch, discs: sketch.discs.with(index, disc) };
  const [before, after] = [await trace(sketch), await trace(inPlace)];
  // A path the other way round would put the wheel in the other span.
  const stays = after.route && (!before.route || before.route.direction === after.route.direction);
  const direction = before.route?.direction ?? sketch.direction;
  const at = stays
    ? disc
    : (await findSpot({ ...others, direction }, disc, trace, { index, at: disc })).at;

  const moved = { ...sketch, direction, discs: sketch.discs.with(index, { ...disc, ...at }) };
  if (!disc.end) return withWheel(flipped, index, coordinates(at));
  const travelMm = numberIn(wheel, 'tensioner.travelMm');
  return withWheel(flipped, index, slideOf(moved, (await trace(moved)).route, index, travelMm));
}

/** A slide that tightens the belt, with the wheel halfway along it. */
function slideOf(sketch: Sketch, route: Route | null, index: number, travelMm: number): Values {
  const directionDeg = tighteningDeg(sketch, route, index);
  return {
    ...wholeCoordinates(towards(around(sketch.discs, index), radians(directionDeg), -travelMm / 2)),
    'tensioner.directionDeg': String(directionDeg),
    'tensioner.travelMm': String(travelMm),
  };
}

/** Makes one wheel the tensioner, or none. Every wheel stays where it is drawn. */
export function setTensioner(
  layout: Layout,
  sketch: Sketch | null,
  route: Route | null,
  chosen: number | null,
): Layout {
  const wheels = layout.wheels.map((wheel, index) => {
    if (index === chosen) {
      const travelMm = Math.round(NEW_TRAVEL_PITCHES * (sketch?.pitchMm ?? 0));
      const unset = { 'tensioner.directionDeg': '', 'tensioner.travelMm': '' };
      return changed(wheel, sketch ? slideOf(sketch, route, index, travelMm) : unset);
    }
    if (!isTensioner(wheel)) return wheel;
    const disc = sketch?.discs[index];
    return changed(wheel, { ...NO_SLIDE, ...(disc && wholeCoordinates(disc)) });
  });
  return { ...layout, wheels };
}

/** A wheel keeps its size as nearly as it can. The old driver takes over the new one's load. */
export function setRole(layout: Layout, index: number, role: Role): Layout {
  const wheel = around(layout.wheels, index);
  const pitchMm = numberIn(layout.drive, 'pitchMm');
  const diameterMm = 2 * discOf(wheel, pitchMm).radiusMm;
  const whole = (value: number): string => (value > 0 ? String(Math.round(value)) : '');
  const size =
    role === 'plain'
      ? { diameterMm: whole(diameterMm), teeth: undefined, shaftMm: undefined }
      : { teeth: wheel.teeth ?? whole((Math.PI * diameterMm) / pitchMm), diameterMm: undefined };
  const wheels = layout.wheels.map((other) =>
    role === 'driver' && roleOf(other) === 'driver'
      ? changed(other, { isDriver: undefined, ...loadOf(wheel) })
      : other,
  );
  return withWheel({ ...layout, wheels }, index, {
    ...size,
    ...NO_LOAD,
    ...(role === 'driven' && likeLoad(layout)),
    isDriver: role === 'driver' ? 'true' : undefined,
  });
}
