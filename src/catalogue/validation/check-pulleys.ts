import type { PulleyArticleData } from '../data.js';
import { discMassKg } from '../pulley-mass.js';
import type { Review } from './review.js';
import { clip, rounded } from './text.js';

/** The tips lie up to 0.26 pitches inside the pitch diameter (AT5); a tooth less makes 0.32. */
const MOST_PITCHES_INSIDE = 0.3;
const PRINT_ROUNDING_MM = 0.05;
/** Steel and a hub stay well within this, and grams for kilograms do not. */
const MOST_TIMES_A_DISC = 30;

/** The pitch is null where it is faulty. */
export function checkPulleyArticle(
  article: PulleyArticleData,
  pitchMm: number | null,
  review: Review,
): void {
  const valid = (field: keyof PulleyArticleData): number | null => {
    const value = article[field];
    return typeof value === 'number' && review.isValid(article, field) ? value : null;
  };
  const [pilotMm, maxMm, teeth] = [valid('pilotBoreMm'), valid('maxBoreMm'), valid('teeth')];
  // A suspicion that was forced through is known by its words, so they name the article.
  const name = review.isValid(article, 'designation') ? clip(article.designation) : 'the pulley';
  if (pilotMm !== null && maxMm !== null && pilotMm > maxMm) {
    review.error(
      article,
      'pilotBoreMm',
      `pilotBoreMm of ${name} is ${pilotMm}, above its maxBoreMm of ${maxMm}.`,
    );
  }
  if (pitchMm === null || teeth === null) return;

  const diameterMm = (teeth * pitchMm) / Math.PI;
  const size = `${teeth} teeth of ${pitchMm} mm pitch make a pitch diameter of ${rounded(diameterMm)} mm`;
  for (const field of ['pilotBoreMm', 'maxBoreMm'] as const) {
    const boreMm = valid(field);
    if (boreMm !== null && boreMm >= diameterMm) {
      review.error(article, field, `${field} of ${name} is ${boreMm}, but ${size}.`);
    }
  }
  const outsideMm = valid('outsideDiameterMm');
  const insideMm = diameterMm - (outsideMm ?? diameterMm);
  if (
    insideMm < -PRINT_ROUNDING_MM ||
    insideMm > MOST_PITCHES_INSIDE * pitchMm + PRINT_ROUNDING_MM
  ) {
    review.suspect(
      article,
      'outsideDiameterMm',
      `outsideDiameterMm of ${name} is ${outsideMm ?? ''}, but ${size}.`,
    );
  }
  const [weightKg, widthMm] = [valid('weightKg'), valid('beltWidthMm')];
  if (weightKg === null || widthMm === null) return;
  const discKg = discMassKg(diameterMm, widthMm);
  if (Math.max(weightKg / discKg, discKg / weightKg) > MOST_TIMES_A_DISC) {
    const message = `weightKg of ${name} is ${weightKg}, but an aluminium disc of its size weighs ${rounded(discKg)} kg. Check the decimal mark and the unit.`;
    review.suspect(article, 'weightKg', message);
  }
}
