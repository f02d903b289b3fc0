// A belt on the common tangents of its wheels. Nothing here asks whether it could really run so.
import { around, distanceMm, type Direction, type Point, type Wheel } from './wheels.js';

export const FULL_TURN_RAD = 2 * Math.PI;
/** A belt that only grazes a wheel must not be rounded into a whole turn round it. */
const GRAZING_RAD = 1e-7;

/** The straight belt from one wheel to the next. */
export interface Span {
  readonly from: Point;
  readonly to: Point;
  readonly lengthMm: number;
  /** The way that the belt travels, counterclockwise from the x axis. */
  readonly headingRad: number;
}

/** Each list has one entry for each wheel; a span is the one that leaves it. */
export interface Path {
  readonly wheels: readonly Wheel[];
  readonly direction: Direction;
  readonly spans: readonly Span[];
  readonly wrapsRad: readonly number[];
  readonly lengthMm: number;
}

/** 1 where the belt goes counterclockwise round the wheel, else −1. */
export function turnOf({ side }: Wheel, direction: Direction): number {
  return (side === 'TEETH') === (direction === 'COUNTERCLOCKWISE') ? 1 : -1;
}

/** The wheels must not overlap. */
export function tracePath(wheels: readonly Wheel[], direction: Direction): Path {
  const spans = wheels.map((wheel, index) =>
    spanBetween(wheel, around(wheels, index + 1), direction),
  );
  let lengthMm = 0;
  const wrapsRad = wheels.map((wheel, index) => {
    const leaving = around(spans, index);
    const turnRad =
      turnOf(wheel, direction) * (leaving.headingRad - around(spans, index - 1).headingRad);
    const wrapRad = Math.max(
      turnRad - FULL_TURN_RAD * Math.floor((turnRad + GRAZING_RAD) / FULL_TURN_RAD),
      0,
    );
    lengthMm += wrapRad * wheel.radiusMm + leaving.lengthMm;
    return wrapRad;
  });
  return { wheels, direction, spans, wrapsRad, lengthMm };
}

/** With radii signed by their turn, the span leaves the line of centres by asin((r₂ − r₁) / a). */
function spanBetween(first: Wheel, second: Wheel, direction: Direction): Span {
  const firstMm = turnOf(first, direction) * first.radiusMm;
  const secondMm = turnOf(second, direction) * second.radiusMm;
  const centresMm = distanceMm(first, second);
  const skewRad = Math.asin((secondMm - firstMm) / centresMm);
  const headingRad = Math.atan2(second.yMm - first.yMm, second.xMm - first.xMm) - skewRad;
  const [sin, cos] = [Math.sin(headingRad), Math.cos(headingRad)];
  return {
    from: { xMm: first.xMm + firstMm * sin, yMm: first.yMm - firstMm * cos },
    to: { xMm: second.xMm + secondMm * sin, yMm: second.yMm - secondMm * cos },
    lengthMm: centresMm * Math.cos(skewRad),
    headingRad,
  };
}

/** The force on a wheel from the span that arrives and the one that leaves, as x and y. */
export function pullOn(
  path: Path,
  index: number,
  arrivingN: number,
  leavingN: number,
): [number, number] {
  const arriving = around(path.spans, index - 1).headingRad;
  const leaving = around(path.spans, index).headingRad;
  return [
    leavingN * Math.cos(leaving) - arrivingN * Math.cos(arriving),
    leavingN * Math.sin(leaving) - arrivingN * Math.sin(arriving),
  ];
}

export function degrees(angleRad: number): number {
  return (180 * angleRad) / Math.PI;
}

/** All spans together. */
export function straightMm({ spans }: Path): number {
  return spans.reduce((sum, span) => sum + span.lengthMm, 0);
}
