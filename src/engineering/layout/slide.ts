// The tensioner at one point of its travel.
import { isRefusal, type Refusal } from '../checks/rule.js';
import { TAKE_UP_SHARE } from '../fitting/tension.js';
import { findPath } from './find-path.js';
import { pullOn, straightMm, type Path } from './tangents.js';
import { around, type Direction, type Wheel } from './wheels.js';

/** The wheel starts at its coordinates, and moves along a straight line. */
export interface Slide {
  readonly wheel: number;
  readonly directionRad: number;
  readonly travelMm: number;
}

export interface Stand {
  readonly path: Path;
  readonly movedMm: number;
  /** Belt taken up by 1 mm more; negative where that slackens it. */
  readonly lengthPerTravel: number;
  /** Infinity at a dead point. */
  readonly takeUpMm: number;
}

export function standAt(
  wheels: readonly Wheel[],
  { wheel, directionRad }: Slide,
  movedMm: number,
  directions: readonly Direction[],
): Stand | Refusal {
  const [cos, sin] = [Math.cos(directionRad), Math.sin(directionRad)];
  const start = around(wheels, wheel);
  const moved = { ...start, xMm: start.xMm + movedMm * cos, yMm: start.yMm + movedMm * sin };
  const path = findPath(wheels.with(wheel, moved), directions);
  if (isRefusal(path)) return path;
  // A wheel takes up belt as it moves against the belt's pull.
  const [x, y] = pullOn(path, wheel, 1, 1);
  const lengthPerTravel = -(x * cos + y * sin);
  const takeUpMm = (TAKE_UP_SHARE * straightMm(path)) / Math.abs(lengthPerTravel);
  return { path, movedMm, lengthPerTravel, takeUpMm };
}
