// Turns the series of the width table into the widths of a belt.
import { VARIANTS, type Variant, type WidthData } from '../../../catalogue/data.js';
import { from, type Draft, type Figure } from '../printed.js';
import { figureOf, NUMBER, pattern } from '../text/patterns.js';
import type { SheetText } from '../text/sheet-text.js';
import type { Title } from './title.js';
import type { Quantity, Series } from './width-table.js';

const NAMES: Readonly<Record<Quantity, string>> = {
  width: 'widths',
  breaking: 'breaking forces',
  allowable: 'allowable cord forces',
  weight: 'weights',
  minLength: 'minimum lengths',
};

const FIGURES = pattern`${NUMBER}`;

export function readWidths(
  text: SheetText,
  table: readonly Series[],
  title: Title,
): Draft<WidthData>[] {
  const count = table.find(({ quantity }) => quantity === 'width')?.cells.length;
  if (count === undefined) {
    text.report('ERROR', null, 'Not found: the widths, in a table of cord forces and weights.');
    return [];
  }
  const figures = (quantity: Quantity, variant?: Variant): (Figure | undefined)[] => {
    const series = seriesFor(text, table, title, quantity, variant);
    return series && fits(text, series, count) ? figuresOf(series, variant) : [];
  };
  const [breaking, weights] = [figures('breaking'), figures('weight')];
  const named = table.flatMap((series) => series.variants);
  const limits = VARIANTS.filter((name) => [...title.variants, ...named].includes(name)).map(
    (variant) => ({
      variant,
      forces: figures('allowable', variant),
      lengths: figures('minLength', variant),
    }),
  );
  return figures('width').map((widthMm, index) => ({
    widthMm,
    breakingForceN: breaking[index],
    weightKgPerM: weights[index],
    limits: limits.flatMap(({ variant, forces, lengths }) => {
      const [allowableCordForceN, minLengthMm] = [forces[index], lengths[index]];
      if (!allowableCordForceN) return [];
      if (!minLengthMm && lengths.length > 0 && variant !== 'LINEAR') {
        const message = `Not found: the minimum length of ${variant} at ${String(widthMm?.value)} mm.`;
        text.report('SUSPICIOUS', allowableCordForceN, message);
      }
      return [{ variant: from(allowableCordForceN, variant), allowableCordForceN, minLengthMm }];
    }),
  }));
}

function seriesFor(
  text: SheetText,
  table: readonly Series[],
  title: Title,
  quantity: Quantity,
  variant: Variant | undefined,
): Series | undefined {
  const all = table.filter((series) => series.quantity === quantity);
  const own = all.filter((series) => !variant || series.variants.includes(variant));
  // A length holds for all variants. A force that names none is safe only where there is one.
  const isShared = quantity === 'minLength' || title.variants.every((name) => name === variant);
  const shared = all.filter((series) => isShared && series.variants.length === 0);
  const [series, second] = own.length > 0 ? own : shared;
  const what = `the ${NAMES[quantity]}${variant ? ` of ${variant}` : ''}`;
  if (series && second) {
    const message = `The sheet gives ${what} twice: here and in line ${series.heading.line}.`;
    text.report('ERROR', second.heading, message);
  } else if (!series && !(quantity === 'minLength' && variant === 'LINEAR')) {
    const isNeeded = quantity === 'allowable' || quantity === 'weight';
    text.report(isNeeded ? 'ERROR' : 'SUSPICIOUS', null, `Not found: ${what}.`);
  }
  return second ? undefined : series;
}

function fits(
  text: SheetText,
  { quantity, heading, variants, cells }: Series,
  count: number,
): boolean {
  const mostFigures = quantity === 'minLength' ? Math.max(1, variants.length) : 1;
  const crowded = cells.find((cell) => cell.split(FIGURES).length > mostFigures);
  if (cells.length !== count) {
    const message = `There are ${cells.length} ${NAMES[quantity]} for ${count} widths, so they cannot be matched.`;
    text.report('ERROR', cells[0] ?? heading, message);
  } else if (crowded) {
    text.report(
      'ERROR',
      crowded,
      `The heading does not say what each figure of "${crowded.value}" is for.`,
    );
  } else if (quantity === 'allowable' && variants.length > 1) {
    text.report('ERROR', heading, `One row of forces is headed ${variants.join(' and ')}.`);
  } else {
    return true;
  }
  return false;
}

/** Under "V / short joint", the cell "700 / 400" has one figure for each, and "900" only V's. */
function figuresOf(
  { quantity, variants, cells }: Series,
  variant?: Variant,
): (Figure | undefined)[] {
  const place = variant ? Math.max(0, variants.indexOf(variant)) : 0;
  return cells.map((cell) => {
    const figures = cell.split(FIGURES);
    const isForAll = figures.length === 1 && variant !== 'V_SHORT_JOINT';
    return figureOf(figures[isForAll ? 0 : place], quantity === 'weight' ? 'small' : 'thousands');
  });
}
