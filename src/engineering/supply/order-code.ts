import { formatOrderCode } from '../../catalogue/order-code.js';
import { isMadeSo, type Cut } from '../checks/length.js';
import { wholeTeethOf } from './lengths.js';

/** Null for a belt that is not made so, and where the catalogue holds no code for it. */
export function orderCode(cut: Cut): string | null {
  const { offer, size, beltLengthMm, conditions } = cut;
  const { pitchMm } = offer.belt.profile;
  const teeth = beltLengthMm === null ? null : wholeTeethOf(beltLengthMm, pitchMm);
  if (teeth === null || !isMadeSo(cut)) return null;
  return formatOrderCode(offer, size.widthMm, teeth * pitchMm, conditions.fabric);
}
