import { VARIANTS, type BeltData, type ProfileData, type WidthData } from '../data.js';
import { checkMagnitudes, type Sample } from './check-magnitudes.js';
import type { Range } from './fields.js';
import type { Review } from './review.js';

// For each mm of width. The built-in belts have 0.002 to 0.007 kg/m and 15 to 190 N allowable.
const USUAL_WEIGHT: Range = [0.0002, 0.1];
const USUAL_BREAKING_FORCE: Range = [8, 7500];
const USUAL_CORD_FORCE: Range = [2, 1900];
const USUAL_STIFFNESS: Range = [300, 290_000];
/** Cords and weight grow with the width. For each mm, bundled neighbours differ by 1.2 times at most. */
const MOST_TIMES_OFF = 2;

/** The profile is null where it is unknown or faulty. */
export function checkWidths(belt: BeltData, profile: ProfileData | null, review: Review): void {
  for (const width of belt.widths) {
    if (profile?.guide && review.isValid(width, 'widthMm')) {
      const guideMm = profile.guide.widthMm;
      if (width.widthMm <= guideMm) {
        const message = `The width of ${width.widthMm} mm is no greater than the ${guideMm} mm guide of ${profile.code}.`;
        review.error(width, 'widthMm', message);
      }
    }
    checkBreakingForce(width, review);
  }
  checkVariantsMatch(belt, review);
  checkSizes(belt, review);
}

function checkBreakingForce(width: WidthData, review: Review): void {
  const { breakingForceN } = width;
  if (breakingForceN === null || !review.isValid(width, 'breakingForceN')) return;
  for (const limit of width.limits) {
    const forceN = limit.allowableCordForceN;
    if (review.isValid(limit, 'allowableCordForceN') && forceN > breakingForceN) {
      const message = `The allowable force of ${forceN} N is above the breaking force of ${breakingForceN} N.`;
      review.error(limit, 'allowableCordForceN', message);
    }
  }
}

function checkVariantsMatch({ variants, widths }: BeltData, review: Review): void {
  const limits = widths.flatMap((width) => width.limits);
  const isKnown = (rows: readonly { variant: string }[]): boolean =>
    rows.length > 0 && rows.every((row) => review.isValid(row, 'variant'));
  if (!isKnown(variants) || !isKnown(limits)) return;
  for (const variant of VARIANTS) {
    const declared = variants.find((row) => row.variant === variant);
    const limit = limits.find((row) => row.variant === variant);
    if (limit && !declared) {
      const message = `A width has a force for ${variant}, which is not among the belt's variants.`;
      review.error(limit, 'variant', message, { isGap: true });
    } else if (declared && !limit) {
      const message = `No width has an allowable cord force for the variant ${variant}.`;
      review.error(declared, 'variant', message, { isGap: true });
    }
  }
}

function checkSizes(belt: BeltData, review: Review): void {
  const widths = belt.widths
    .filter((width) => review.isTrusted(width, 'widthMm'))
    .sort((a, b) => a.widthMm - b.widthMm);
  const check = <T extends object>(
    rowsOf: (width: WidthData) => readonly T[],
    field: keyof T & string,
    usual: Range,
    unit: string,
  ): void => {
    const column = widths.flatMap((width) =>
      rowsOf(width).flatMap((row): Sample[] => {
        const value = row[field];
        if (typeof value !== 'number' || !review.isValid(row, field)) return [];
        return [{ row, field, value, size: value / width.widthMm }];
      }),
    );
    checkMagnitudes(column, usual, `${unit} for each mm of width`, review, MOST_TIMES_OFF);
  };
  check((width) => [width], 'weightKgPerM', USUAL_WEIGHT, 'kg/m');
  check((width) => [width], 'breakingForceN', USUAL_BREAKING_FORCE, 'N');
  check((width) => [width], 'specificStiffnessN', USUAL_STIFFNESS, 'N');
  for (const variant of VARIANTS) {
    const limitsOf = (width: WidthData): WidthData['limits'] =>
      width.limits.filter((limit) => limit.variant === variant);
    check(limitsOf, 'allowableCordForceN', USUAL_CORD_FORCE, 'N');
  }
}
