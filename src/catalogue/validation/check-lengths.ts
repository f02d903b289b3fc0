import type { BeltData, VariantData } from '../data.js';
import { unroundedMm, wholeTeethOf } from '../whole-teeth.js';
import type { Row } from './fields.js';
import type { Review } from './review.js';
import { rounded } from './text.js';

const MOST_NAMED_SINGLY = 3;

/** The pitch is null where the profile is unknown or faulty. */
export function checkLengths(belt: BeltData, pitchMm: number | null, review: Review): void {
  const exact = (lengthMm: number): number =>
    pitchMm === null ? lengthMm : unroundedMm(lengthMm, pitchMm);
  for (const variant of belt.variants) {
    const longest = review.isValid(variant, 'maxLengthMm') ? variant.maxLengthMm : null;
    const checkUpTo = (row: object, field: string, name: string, maxMm: number | null): void => {
      const lengthMm = (row as Row)[field];
      if (maxMm === null || !review.isValid(row as Row, field)) return;
      if (typeof lengthMm !== 'number' || exact(lengthMm) <= exact(maxMm)) return;
      review.error(row, field, `${name} is ${lengthMm}, above the maxLengthMm of ${maxMm}.`);
    };
    const listed = variant.listedLengthsMm;
    for (const index of listed.keys()) checkUpTo(listed, String(index), 'A listed length', longest);
    checkUpTo(variant, 'anyLengthFromMm', 'anyLengthFromMm', longest);
    checkUpTo(variant, 'maxStandardLengthMm', 'maxStandardLengthMm', longest);
    for (const limit of belt.widths.flatMap((width) => width.limits)) {
      if (limit.variant !== variant.variant) continue;
      const own = review.isValid(limit, 'maxLengthMm') ? limit.maxLengthMm : null;
      for (const maxMm of [own, longest]) checkUpTo(limit, 'minLengthMm', 'minLengthMm', maxMm);
    }
    if (
      listed.length === 0 &&
      variant.anyLengthFromMm !== null &&
      review.isValid(variant, 'anyLengthFromMm')
    ) {
      const message = `anyLengthFromMm is ${variant.anyLengthFromMm}, but with no listed lengths shorter belts are offered too. Give the list, or minLengthMm for each width.`;
      review.suspect(variant, 'anyLengthFromMm', message, { isGap: true });
    }
    if (pitchMm !== null) checkWholeTeeth(variant, pitchMm, review);
  }
}

function checkWholeTeeth(
  { listedLengthsMm: listed }: VariantData,
  pitchMm: number,
  review: Review,
): void {
  const byTeeth = new Map<number, number>();
  const broken: { field: string; message: string }[] = [];
  for (const [index, lengthMm] of listed.entries()) {
    const field = String(index);
    if (!review.isValid(listed as object as Row, field)) continue;
    const teeth = wholeTeethOf(lengthMm, pitchMm);
    if (teeth === null) {
      const message = `The listed length of ${lengthMm} mm makes ${rounded(lengthMm / pitchMm, 6)} teeth of ${pitchMm} mm pitch, which is not a whole number.`;
      broken.push({ field, message });
    } else if (byTeeth.has(teeth)) {
      review.error(
        listed,
        field,
        `The listed lengths ${String(byTeeth.get(teeth))} and ${lengthMm} both have ${teeth} teeth.`,
      );
    } else byTeeth.set(teeth, lengthMm);
  }
  const details = broken.length > MOST_NAMED_SINGLY ? { series: broken } : {};
  for (const { field, message } of broken) review.error(listed, field, message, details);
}
