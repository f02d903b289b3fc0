import { codeKey, type BeltData, type CatalogueData, type ProfileData } from '../data.js';
import { faultInFormat } from '../order-code.js';
import { checkLengths } from './check-lengths.js';
import { checkPulleyArticle } from './check-pulleys.js';
import { checkRatings } from './check-ratings.js';
import { checkShape } from './check-shape.js';
import { checkWidths } from './check-widths.js';
import type { Shape } from './fields.js';
import { Review, type Report } from './review.js';
import { BELT, FAMILY, PROFILE } from './shapes.js';
import { rounded, shown, unknownCodeWording } from './text.js';

interface Coded {
  readonly code: string;
}

/**
 * Reports all that is wrong or suspicious. Lists may be in any order and values of any type.
 * Only the belts given are checked, against all families and profiles.
 */
export function validateCatalogue(data: CatalogueData, report: Report): void {
  const families = checkRecords(data.families, FAMILY, report);
  const faultyProfiles = new Set<ProfileData>();
  const profiles = checkRecords(data.profiles, PROFILE, report, (profile, review) => {
    const isGuideValid = !profile.guide || review.isValid(profile.guide, 'widthMm');
    if (!isGuideValid || !review.isValid(profile, 'pitchMm')) faultyProfiles.add(profile);
    const pitchMm = review.isValid(profile, 'pitchMm') ? profile.pitchMm : null;
    for (const article of profile.pulleyArticles) checkPulleyArticle(article, pitchMm, review);
  });
  const findFamily = referenceTo('family', families);
  const findProfile = referenceTo('profile', profiles);

  checkRecords(data.belts, BELT, report, (belt, review) => {
    findFamily(belt, review);
    const found = findProfile(belt, review);
    const profile = found && !faultyProfiles.has(found) ? found : null;
    checkWidths(belt, profile, review);
    checkRatings(belt.speedRatings, profile?.pitchMm ?? null, review);
    checkLengths(belt, profile?.pitchMm ?? null, review);
    checkOrderCodes(belt, review);
    checkReverseBending(belt, review);
    if (profile) checkMinDiameter(belt, profile.pitchMm, review);
    if (
      profile?.guide === null &&
      review.isValid(belt, 'guideCarriesLoad') &&
      belt.guideCarriesLoad
    ) {
      review.suspect(
        belt,
        'guideCarriesLoad',
        `guideCarriesLoad is set, but ${profile.code} has no guide.`,
      );
    }
  });
}

/** Returns the records that have a valid code, by its key. */
function checkRecords<T extends Coded>(
  records: readonly T[],
  shape: Shape,
  report: Report,
  checkFurther?: (record: T, review: Review) => void,
): Map<string, T> {
  const byKey = new Map<string, T>();
  for (const record of records) {
    const review = new Review(record, report);
    const key = typeof record.code === 'string' ? codeKey(record.code) : '';
    const other = byKey.get(key);
    if (other) {
      review.error(record, 'code', `Duplicate code: ${shown(record.code)}.`, { other });
      continue;
    }
    checkShape(record, shape, review);
    if (review.isValid<Coded>(record, 'code')) byKey.set(key, record);
    checkFurther?.(record, review);
  }
  return byKey;
}

function referenceTo<T extends Coded>(
  field: 'family' | 'profile',
  known: ReadonlyMap<string, T>,
): (belt: BeltData, review: Review) => T | undefined {
  const wording = unknownCodeWording(field, [...known.values()]);
  return (belt, review) => {
    if (!review.isValid(belt, field)) return undefined;
    const found = known.get(codeKey(belt[field]));
    if (!found) review.error(belt, field, wording(belt[field]), { isGap: true });
    return found;
  };
}

/** The printed diameter must lie nearer to the minimum teeth than to any other count. */
function checkMinDiameter(belt: BeltData, pitchMm: number, review: Review): void {
  const { minPitchDiameterMm: printedMm, minPulleyTeeth: teeth } = belt;
  if (printedMm === null || !review.isTrusted(belt, 'minPitchDiameterMm', 'minPulleyTeeth')) return;
  if (Math.abs((printedMm * Math.PI) / pitchMm - teeth) <= 0.5) return;
  const message =
    `minPitchDiameterMm is ${printedMm}, but ${teeth} teeth of ${pitchMm} mm pitch make ` +
    `${rounded((teeth * pitchMm) / Math.PI)} mm. The teeth are what counts.`;
  review.suspect(belt, 'minPitchDiameterMm', message);
}

function checkReverseBending(belt: BeltData, review: Review): void {
  const field = 'minPulleyTeethReverseBending';
  const teeth = belt[field];
  if (teeth === null || !review.isValid(belt, field, 'minPulleyTeeth')) return;
  if (teeth >= belt.minPulleyTeeth) return;
  review.error(
    belt,
    field,
    `${field} is ${teeth}, below the minPulleyTeeth of ${belt.minPulleyTeeth}.`,
  );
}

function checkOrderCodes({ variants }: BeltData, review: Review): void {
  for (const variant of variants) {
    if (variant.orderCodeFormat === null || !review.isValid(variant, 'orderCodeFormat')) continue;
    const fault = faultInFormat(variant.orderCodeFormat, variant.orderName !== null);
    if (fault !== null) review.error(variant, 'orderCodeFormat', `orderCodeFormat ${fault}.`);
  }
}
