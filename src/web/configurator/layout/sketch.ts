import type { BeltPathInput, BeltSide, Direction } from '../../generated/operations.js';
import type { Values } from '../question/fields.js';
import { readNumber } from '../question/numbers.js';
import { isTensioner, roleOf, type Role } from './layout-form.js';
import type { Layout } from './layout-values.js';
import { radians, towards, type Point } from './plane.js';

/** A wheel where it stands. */
export interface Disc extends Point {
  readonly role: Role;
  readonly teeth: number | null;
  readonly radiusMm: number;
  readonly side: BeltSide;
  /** Its coordinates in the form: for the tensioner, the start of its travel. */
  readonly start: Point;
  /** The end of the tensioner's travel. */
  readonly end: Point | null;
}

/** All that a drawing needs. It does not wait for loads or speeds. */
export interface Sketch {
  readonly pitchMm: number;
  readonly direction: Direction | null;
  readonly discs: readonly Disc[];
}

/** How far the tensioner has moved in a design. */
export interface Setting {
  readonly wheel: number;
  readonly movedMm: number;
}

/** Beyond the API's limits, and short of where a drawing's arithmetic gives out. */
const LARGEST = 1e7;

export function numberIn(values: Values, name: string): number {
  const value = readNumber(values[name] ?? '').value ?? NaN;
  return Math.abs(value) < LARGEST ? value : NaN;
}

/** Null while a place or size cannot be read. With no setting, a tensioner stands halfway. */
export function sketchOf({ drive, wheels }: Layout, setting?: Setting): Sketch | null {
  const pitchMm = numberIn(drive, 'pitchMm');
  const discs = wheels.map((wheel, index) =>
    discOf(wheel, pitchMm, setting?.wheel === index ? setting.movedMm : null),
  );
  const isSound = discs.every(
    ({ xMm, yMm, radiusMm, teeth }) =>
      Number.isFinite(xMm + yMm) && radiusMm > 0 && Number.isInteger(teeth ?? 0),
  );
  const direction = (['CLOCKWISE', 'COUNTERCLOCKWISE'] as const).find(
    (each) => each === drive.direction,
  );
  return isSound && pitchMm > 0 ? { pitchMm, direction: direction ?? null, discs } : null;
}

export function discOf(wheel: Values, pitchMm: number, movedMm: number | null = null): Disc {
  const role = roleOf(wheel);
  const teeth = role === 'plain' ? null : numberIn(wheel, 'teeth');
  const start = { xMm: numberIn(wheel, 'xMm'), yMm: numberIn(wheel, 'yMm') };
  const travelMm = numberIn(wheel, 'tensioner.travelMm');
  const slideRad = radians(numberIn(wheel, 'tensioner.directionDeg'));
  const slides = isTensioner(wheel) && travelMm > 0 && Number.isFinite(slideRad);
  return {
    ...(slides ? towards(start, slideRad, Math.min(movedMm ?? travelMm / 2, travelMm)) : start),
    role,
    teeth,
    radiusMm: teeth === null ? numberIn(wheel, 'diameterMm') / 2 : (teeth * pitchMm) / 2 / Math.PI,
    side: wheel.side === 'BACK' ? 'BACK' : 'TEETH',
    start,
    end: slides ? towards(start, slideRad, travelMm) : null,
  };
}

export function pathInputOf({ pitchMm, direction, discs }: Sketch): BeltPathInput {
  const wheels = discs.map(({ xMm, yMm, teeth, radiusMm, side }) => ({
    xMm,
    yMm,
    side,
    ...(teeth === null ? { diameterMm: 2 * radiusMm } : { teeth }),
  }));
  return { pitchMm, direction, wheels };
}
