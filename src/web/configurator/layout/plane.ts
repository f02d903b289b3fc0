// Points in the plane of the belt, with y upwards.
import type { Point } from '../../generated/operations.js';

export type { Point };

export function distance(a: Point, b: Point): number {
  return Math.hypot(b.xMm - a.xMm, b.yMm - a.yMm);
}

/** In radians, counterclockwise from the x axis. */
export function heading(from: Point, to: Point): number {
  return Math.atan2(to.yMm - from.yMm, to.xMm - from.xMm);
}

export function towards(from: Point, headingRad: number, lengthMm: number): Point {
  return {
    xMm: from.xMm + lengthMm * Math.cos(headingRad),
    yMm: from.yMm + lengthMm * Math.sin(headingRad),
  };
}

/** A point carried along by the move from `from` to `to`. */
export function carried(point: Point, from: Point, to: Point): Point {
  return { xMm: point.xMm + to.xMm - from.xMm, yMm: point.yMm + to.yMm - from.yMm };
}

export type Line = readonly [from: Point, to: Point];

/** Against the pull of the two spans at a wheel: the way in which it takes up belt. */
export function tightening(arriving: Line, leaving: Line): number {
  const origin = { xMm: 0, yMm: 0 };
  const sum = towards(towards(origin, heading(...arriving), 1), heading(...leaving), -1);
  return heading(origin, sum);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The item at an index that may run past either end of a loop. */
export function around<T>(items: readonly T[], index: number): T {
  return items[(index + items.length) % items.length] as T;
}
