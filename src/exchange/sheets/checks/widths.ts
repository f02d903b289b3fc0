// The width table against itself and its footnotes.
import type { VariantData, WidthData } from '../../../catalogue/data.js';
import { rounded } from '../../../catalogue/validation/text.js';
import type { Draft, Figure } from '../printed.js';
import type { SheetText } from '../text/sheet-text.js';
import { findOutliers } from './outliers.js';

/** The weights of the built-in belts lie within half of this of a straight line. */
const WEIGHT_TOLERANCE = 0.005;
/** The cords come in whole numbers, so their force only roughly follows the width. */
const BREAKING_TOLERANCE = 0.04;

export function checkWidths(
  text: SheetText,
  widths: readonly Draft<WidthData>[],
  variants: readonly Draft<VariantData>[],
): void {
  if (
    !checkGrows(
      text,
      'widths',
      widths.map((width) => width.widthMm),
      true,
    )
  )
    return;
  checkFollowsWidth(text, widths, 'weightKgPerM', 'kg/m', WEIGHT_TOLERANCE);
  checkFollowsWidth(text, widths, 'breakingForceN', 'N', BREAKING_TOLERANCE);
  for (const { variant, allowableForcePercent: share } of variants) {
    if (!variant) continue;
    const limits = widths.map((width) =>
      width.limits?.find((row) => row.variant?.value === variant.value),
    );
    checkGrows(
      text,
      'minimum lengths',
      limits.map((limit) => limit?.minLengthMm),
      false,
    );
    if (!share) {
      const message = `Not found: the share of the breaking force that ${variant.value} may carry, which confirms its forces.`;
      text.report('SUSPICIOUS', null, message);
      continue;
    }
    for (const [index, { breakingForceN }] of widths.entries()) {
      const force = limits[index]?.allowableCordForceN;
      if (force && breakingForceN) checkShare(text, force, breakingForceN, share);
    }
  }
}

function checkGrows(
  text: SheetText,
  what: string,
  row: readonly (Figure | undefined)[],
  isStrict: boolean,
): boolean {
  const figures = row.filter((figure) => figure !== undefined);
  return figures.every((figure, index) => {
    const before = figures[index - 1]?.value ?? -Infinity;
    if (isStrict ? figure.value > before : figure.value >= before) return true;
    text.report(
      'SUSPICIOUS',
      figure,
      `The ${what} should grow, but ${before} is followed by ${figure.value}.`,
    );
    return false;
  });
}

function checkFollowsWidth(
  text: SheetText,
  widths: readonly Draft<WidthData>[],
  field: 'weightKgPerM' | 'breakingForceN',
  unit: string,
  tolerance: number,
): void {
  const points = widths.flatMap(({ widthMm, [field]: figure }) => {
    if (!widthMm || !figure) return [];
    const rounding = figure.rounding + tolerance * figure.value;
    return [{ x: widthMm.value, y: figure.value, rounding, line: figure.line }];
  });
  for (const { point, expected } of findOutliers(points, 2)) {
    const message = `${point.y} ${unit} does not fit a width of ${point.x} mm: the other widths make it about ${rounded(expected)}.`;
    text.report('SUSPICIOUS', point, message);
  }
}

/** Sheets round a force to 1, 5 or 10 N. */
function checkShare(text: SheetText, force: Figure, breaking: Figure, share: Figure): void {
  const expected = (breaking.value * share.value) / 100;
  const step = [10, 5].find((size) => force.value % size === 0) ?? 1;
  if (Math.abs(force.value - expected) < step) return;
  const message = `${force.value} N is not ${share.value} % (line ${share.line}) of the breaking force of ${breaking.value} N (line ${breaking.line}), which is ${expected} N.`;
  text.report('SUSPICIOUS', force, message);
}
