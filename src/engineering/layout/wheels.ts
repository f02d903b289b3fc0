import { ordinal } from '../figures.js';
import { pitchDiameterMm } from '../formulas.js';
import {
  between,
  exactlyOne,
  InputError,
  isGiven,
  MAX_DISTANCE_MM,
  MAX_PULLEY_DIAMETER_MM,
  oneOf,
  positive,
  pulleyTeeth,
  type Maybe,
} from '../input/values.js';

const BELT_SIDES = ['TEETH', 'BACK'] as const;
export type BeltSide = (typeof BELT_SIDES)[number];

/** With x to the right and y up. */
const DIRECTIONS = ['CLOCKWISE', 'COUNTERCLOCKWISE'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const MAX_WHEELS = 20;

/** Teeth for a pulley, or a diameter for a plain idler. */
export interface WheelInput {
  readonly xMm: number;
  readonly yMm: number;
  readonly teeth?: Maybe<number>;
  readonly diameterMm?: Maybe<number>;
  /** TEETH by default. */
  readonly side?: Maybe<BeltSide>;
}

export interface Point {
  readonly xMm: number;
  readonly yMm: number;
}

export interface Wheel extends Point {
  /** Null for a plain idler. */
  readonly teeth: number | null;
  /** Of the circle that the belt's cords follow. */
  readonly radiusMm: number;
  /** How far beyond that circle a span must stay whose teeth face it. */
  readonly berthMm: number;
  readonly side: BeltSide;
}

export function readWheels(wheels: readonly WheelInput[], pitchMm: number): Wheel[] {
  if (wheels.length < 2 || wheels.length > MAX_WHEELS) {
    throw new InputError(
      'wheels',
      `must have 2 to ${MAX_WHEELS} entries, but has ${wheels.length}.`,
    );
  }
  return wheels.map((wheel, index) => {
    const prefix = `wheels[${index}].`;
    const [field, size] = exactlyOne(wheel, ['teeth', 'diameterMm'], prefix);
    const teeth = field === 'teeth' ? pulleyTeeth(prefix + field, size) : null;
    const diameterMm =
      teeth === null
        ? positive(prefix + field, size, MAX_PULLEY_DIAMETER_MM)
        : pitchDiameterMm(teeth, pitchMm);
    return {
      xMm: between(`${prefix}xMm`, wheel.xMm, -MAX_DISTANCE_MM, MAX_DISTANCE_MM),
      yMm: between(`${prefix}yMm`, wheel.yMm, -MAX_DISTANCE_MM, MAX_DISTANCE_MM),
      teeth,
      radiusMm: diameterMm / 2,
      berthMm: 0,
      side: oneOf(`${prefix}side`, wheel.side ?? 'TEETH', BELT_SIDES),
    };
  });
}

export function readDirections(direction: Maybe<Direction>): readonly Direction[] {
  return isGiven(direction) ? [oneOf('direction', direction, DIRECTIONS)] : DIRECTIONS;
}

/** As a sentence names it after "the". */
export function wheelName(index: number): string {
  return `${ordinal(index + 1)} wheel`;
}

/** The item at an index that may run past either end of a loop. */
export function around<T>(items: readonly T[], index: number): T {
  return items[(index + items.length) % items.length] as T;
}

export function distanceMm(a: Point, b: Point): number {
  return Math.sqrt((a.xMm - b.xMm) ** 2 + (a.yMm - b.yMm) ** 2);
}
