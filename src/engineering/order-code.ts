import { formatOrderCode } from '../catalogue/order-code.js';
import { isWhole } from './formulas.js';
import { canClose, type Setup } from './setup.js';

/** Null without a line's name or a sound length. */
export function orderCode(setup: Setup): string | null {
  const { offer, size, beltLengthMm, conditions } = setup;
  if (beltLengthMm === null) return null;
  if (!isWhole(beltLengthMm / offer.belt.profile.pitchMm) || !canClose(setup)) return null;
  return formatOrderCode(offer, size.widthMm, beltLengthMm, conditions.fabric);
}
