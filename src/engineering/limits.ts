// A belt's limits, with a safe value wherever its sheet is silent.
import type { Belt, Size } from '../catalogue/belt.js';
import type { Fabric } from '../catalogue/data.js';
import { pitchDiameterMm } from './formulas.js';

/** The lowest limit that any built-in sheet prints. */
export const ASSUMED_MAX_BELT_SPEED_M_PER_S = 60;

/** No built-in sheet asks for an idler above twice its smallest pulley. */
const ASSUMED_IDLER_TO_PULLEY_RATIO = 2;

export function maxBeltSpeedMPerS(belt: Belt): number {
  return belt.maxBeltSpeedMPerS ?? ASSUMED_MAX_BELT_SPEED_M_PER_S;
}

export type IdlerSide = 'inside' | 'outside';

export function printedMinIdlerDiameterMm(belt: Belt, side: IdlerSide): number | null {
  return side === 'inside' ? belt.minInsideIdlerDiameterMm : belt.minOutsideIdlerDiameterMm;
}

export function minIdlerDiameterMm(belt: Belt, side: IdlerSide): number {
  return (
    printedMinIdlerDiameterMm(belt, side) ??
    ASSUMED_IDLER_TO_PULLEY_RATIO * pitchDiameterMm(belt.minPulleyTeeth, belt.profile.pitchMm)
  );
}

/** The longer of the width's and the fabric's minimum; 0 where neither has one. */
export function minLengthMm(belt: Belt, size: Size, fabric: Fabric | null): number {
  const option = fabric === null ? undefined : belt.fabrics.find((row) => row.fabric === fabric);
  return Math.max(size.minLengthMm ?? 0, option?.minLengthMm ?? 0);
}
