// A belt's limits, with a safe value wherever its sheet is silent.
import type { Belt, Offer, Size } from '../catalogue/belt.js';
import { pitchDiameterMm } from './formulas.js';
import type { IdlerSide } from './setup.js';

/** The lowest limit that any built-in sheet prints. */
export const ASSUMED_MAX_BELT_SPEED_M_PER_S = 60;

/** No built-in sheet asks for an idler above twice its smallest pulley. */
const ASSUMED_IDLER_TO_PULLEY_RATIO = 2;

/** What every built-in sheet that names a clamp asks for. */
const ASSUMED_CLAMP_TEETH = 8;

/** Over the pitch, as on a T10 belt. */
const ASSUMED_TOOTH_HEIGHT = 0.25;
const ASSUMED_BACKING = 0.2;

export function maxBeltSpeedMPerS(belt: Belt): number {
  return belt.maxBeltSpeedMPerS ?? ASSUMED_MAX_BELT_SPEED_M_PER_S;
}

/** Where a sheet prints one minimum, it holds with reverse bending too. */
export function minPulleyTeeth(belt: Belt, bendsBack: boolean): number {
  return Math.max(belt.minPulleyTeeth, bendsBack ? (belt.minPulleyTeethReverseBending ?? 0) : 0);
}

export function minClampTeeth(belt: Belt): number {
  return belt.minClampTeeth ?? ASSUMED_CLAMP_TEETH;
}

export function printedMinIdlerDiameterMm(belt: Belt, side: IdlerSide): number | null {
  return side === 'inside' ? belt.minInsideIdlerDiameterMm : belt.minOutsideIdlerDiameterMm;
}

export function minIdlerDiameterMm(belt: Belt, side: IdlerSide): number {
  return (
    printedMinIdlerDiameterMm(belt, side) ??
    ASSUMED_IDLER_TO_PULLEY_RATIO * pitchDiameterMm(belt.minPulleyTeeth, belt.profile.pitchMm)
  );
}

/** The belt between the roots of its teeth and its back; null where the sheet does not tell. */
export function printedBackingMm({ thicknessMm, profile }: Belt): number | null {
  if (thicknessMm === null || profile.toothHeightMm === null) return null;
  return thicknessMm > profile.toothHeightMm ? thicknessMm - profile.toothHeightMm : null;
}

/** From a plain idler's face to the cords, which lie in the middle of the backing. */
export function cordDepthMm(belt: Belt, side: IdlerSide): number {
  const { pitchMm, toothHeightMm } = belt.profile;
  const toBackMm = (printedBackingMm(belt) ?? ASSUMED_BACKING * pitchMm) / 2;
  return side === 'outside'
    ? toBackMm
    : toBackMm + (toothHeightMm ?? ASSUMED_TOOTH_HEIGHT * pitchMm);
}

/** c_spez: the printed spring rate, or else the allowable force over the allowable strain. */
export function specificStiffnessN({ allowableStrainPercent }: Offer, size: Size): number | null {
  if (size.specificStiffnessN !== null || allowableStrainPercent === null) {
    return size.specificStiffnessN;
  }
  return (100 * size.allowableCordForceN) / allowableStrainPercent;
}
