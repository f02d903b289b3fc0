import type { Belt, Offer, Size } from '../../catalogue/belt.js';
import type { Variant } from '../../catalogue/data.js';
import type { LimitedBy } from '../checks/rule.js';
import { beltSpeedMPerS, pitchDiameterMm, powerKw, torqueNm } from '../formulas.js';
import type { Notice } from '../notices.js';
import { nominalForceN, type Contact } from '../setup.js';
import { stockStatus, type StockStatus } from '../supply/stock.js';
import { ratingNotices } from './rating-notices.js';

/** What one belt can carry on one pulley at one speed. */
export interface Rating {
  readonly belt: Belt;
  readonly variant: Variant;
  readonly widthMm: number;
  readonly weightKgPerM: number;
  readonly minLengthMm: number | null;
  readonly pulleyTeeth: number;
  readonly pulleyStock: StockStatus;
  readonly pitchDiameterMm: number;
  readonly speedRpm: number;
  readonly wrapAngleDeg: number;
  readonly beltSpeedMPerS: number;
  readonly loadedTeeth: number;
  readonly specificForceNPerMm: number;
  readonly nominalForceN: number;
  readonly nominalTorqueNm: number;
  readonly nominalPowerKw: number;
  readonly allowableCordForceN: number;
  readonly usableForceN: number;
  readonly usableTorqueNm: number;
  readonly usablePowerKw: number;
  readonly limitedBy: LimitedBy;
  readonly notices: readonly Notice[];
}

/** The figures alone: the caller has inspected the contact. */
export function ratingOf(offer: Offer, size: Size, contact: Contact): Rating {
  const { belt } = offer;
  const diameterMm = pitchDiameterMm(contact.teeth, belt.profile.pitchMm);
  const speedMPerS = beltSpeedMPerS(contact.teeth, belt.profile.pitchMm, contact.speedRpm);
  const nominalN = nominalForceN(size, contact);
  const usableN = Math.min(nominalN, size.allowableCordForceN);
  return {
    belt,
    variant: offer.variant,
    widthMm: size.widthMm,
    weightKgPerM: size.weightKgPerM,
    minLengthMm: size.minLengthMm,
    pulleyTeeth: contact.teeth,
    pulleyStock: stockStatus(belt.profile, size.widthMm, contact.teeth, contact.seat.shaftMm),
    pitchDiameterMm: diameterMm,
    speedRpm: contact.speedRpm,
    wrapAngleDeg: contact.wrapAngleDeg,
    beltSpeedMPerS: speedMPerS,
    loadedTeeth: contact.loadedTeeth,
    specificForceNPerMm: contact.specificForceNPerMm ?? 0,
    nominalForceN: nominalN,
    nominalTorqueNm: torqueNm(nominalN, diameterMm),
    nominalPowerKw: powerKw(nominalN, speedMPerS),
    allowableCordForceN: size.allowableCordForceN,
    usableForceN: usableN,
    usableTorqueNm: torqueNm(usableN, diameterMm),
    usablePowerKw: powerKw(usableN, speedMPerS),
    limitedBy: usableN < nominalN ? 'CORD' : 'TEETH',
    notices: ratingNotices(offer, size, contact),
  };
}
