import { isRefusal, type Refusal } from '../checks/rule.js';
import { teethInMesh } from '../formulas.js';
import { pitchMm, type Maybe } from '../input/values.js';
import { findPath } from './find-path.js';
import { degrees, turnOf, type Path } from './tangents.js';
import { around, readDirections, readWheels } from './wheels.js';
import type { BeltSide, Direction, Point, WheelInput } from './wheels.js';

export interface BeltPathInput {
  readonly pitchMm: number;
  /** In the order in which the belt travels. */
  readonly wheels: readonly WheelInput[];
  /** By default whichever is possible, or gives the shorter belt. */
  readonly direction?: Maybe<Direction>;
}

export interface WheelGeometry extends Point {
  readonly teeth: number | null;
  readonly side: BeltSide;
  readonly pitchDiameterMm: number;
  readonly turns: Direction;
  readonly wrapAngleDeg: number;
  readonly teethInMesh: number | null;
  /** Where the belt meets the wheel, and where it leaves. */
  readonly entry: Point;
  readonly exit: Point;
  /** To the next wheel. */
  readonly spanMm: number;
}

export interface BeltPath {
  readonly beltLengthMm: number;
  /** Fractional, unless the wheels stand just so. */
  readonly beltTeeth: number;
  readonly direction: Direction;
  readonly wheels: readonly WheelGeometry[];
}

export function beltPath(input: BeltPathInput): BeltPath | Refusal {
  const wheels = readWheels(input.wheels, pitchMm(input.pitchMm));
  const path = findPath(wheels, readDirections(input.direction));
  return isRefusal(path) ? path : describePath(path, path.lengthMm / input.pitchMm, path.lengthMm);
}

export function describePath(path: Path, beltTeeth: number, beltLengthMm: number): BeltPath {
  const { direction, spans } = path;
  const wheels = path.wheels.map((wheel, index): WheelGeometry => {
    const { xMm, yMm, teeth, side } = wheel;
    const wrapAngleDeg = degrees(around(path.wrapsRad, index));
    return {
      xMm,
      yMm,
      teeth,
      side,
      pitchDiameterMm: 2 * wheel.radiusMm,
      turns: turnOf(wheel, direction) > 0 ? 'COUNTERCLOCKWISE' : 'CLOCKWISE',
      wrapAngleDeg,
      teethInMesh: teeth === null ? null : teethInMesh(teeth, wrapAngleDeg),
      entry: around(spans, index - 1).to,
      exit: around(spans, index).from,
      spanMm: around(spans, index).lengthMm,
    };
  });
  return { beltLengthMm, beltTeeth, direction, wheels };
}
