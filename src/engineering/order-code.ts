import type { Cord, Fabric } from '../catalogue/data.js';
import { figure } from './figures.js';
import { isWhole } from './formulas.js';
import { canClose, type Setup } from './setup.js';

const CORD_CODES: Record<Cord, string> = {
  STEEL: 'ST',
  HIGH_FLEX_STEEL: 'HF',
  STAINLESS_STEEL: 'RF',
  ARAMID: 'AR',
};

const FABRIC_CODES: Record<Fabric, string> = {
  TOOTH_SIDE: 'PAZ',
  BACK: 'PAR',
  BOTH_SIDES: 'PAZ/PAR',
};

/**
 * Line, width, profile, length, cord and fabric, as Optibelt writes them:
 * `optibelt ALPHA V 32 AT10/3200-HF-PAZ`. Null without a line's name or a sound length.
 */
export function orderCode(setup: Setup): string | null {
  const { offer, size, beltLengthMm, conditions } = setup;
  const { profile, cord } = offer.belt;
  if (offer.orderName === null || beltLengthMm === null) return null;
  if (!isWhole(beltLengthMm / profile.pitchMm) || !canClose(setup)) return null;
  const fabric = conditions.fabric === null ? '' : `-${FABRIC_CODES[conditions.fabric]}`;
  const joint = offer.variant === 'V_SHORT_JOINT' ? ' (short joint)' : '';
  const dimensions = `${size.widthMm} ${profile.code}/${figure(beltLengthMm, 10)}`;
  return `${offer.orderName} ${dimensions}-${CORD_CODES[cord]}${fabric}${joint}`;
}
