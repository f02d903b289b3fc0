import { formatOrderCode } from '../../catalogue/order-code.js';
import { wholeTeethOf } from '../../catalogue/whole-teeth.js';
import { isMadeSo, type Cut } from '../checks/length.js';

/** Null where no length of whole teeth is known, or the belt is not made so. */
export function teethToOrder(cut: Cut): number | null {
  const { offer, beltLengthMm } = cut;
  const teeth =
    beltLengthMm === null ? null : wholeTeethOf(beltLengthMm, offer.belt.profile.pitchMm);
  return teeth !== null && isMadeSo(cut) ? teeth : null;
}

/** Null for a belt that is not made so, and where the catalogue holds no code for it. */
export function orderCode(cut: Cut): string | null {
  const { offer, size, conditions } = cut;
  const teeth = teethToOrder(cut);
  if (teeth === null) return null;
  return formatOrderCode(
    offer,
    size.widthMm,
    teeth * offer.belt.profile.pitchMm,
    conditions.fabric,
  );
}
