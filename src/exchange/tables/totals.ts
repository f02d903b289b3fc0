import type { Source } from '../reading.js';
import { figureIn } from './figure-in-cell.js';
import type { GridRow } from './grid.js';
import { placeOf, type Header } from './header.js';

const TOTALS_LABEL =
  /^((grand |sub-?)?totals?|sum|(zwischen|gesamt)?summe|gesamt(ergebnis)?|average|mean):?$/i;
export const TOTALS_NOTE = 'This is a totals row, and was skipped.';

/** A sum is printed with fewer digits than its terms may have. */
const SUM_TOLERANCE = 1e-3;

export function isTotalsLabel(cell: unknown): boolean {
  return typeof cell === 'string' && TOTALS_LABEL.test(cell);
}

/**
 * A belt or profile may have any code, so "Total" alone proves nothing. In a list, the merge skips
 * such a row once it knows that there is no such belt.
 */
export function withoutTotals(
  header: Header,
  rows: readonly GridRow[],
  { place, reading }: Source,
): GridRow[] {
  const { table, columns } = header;
  const codeAt = columns.indexOf(table.columns[0]);
  const required = columns.flatMap((column, position) =>
    column?.field.isRequired && !column.group ? [{ position, kind: column.field.kind }] : [],
  );
  const isFiguresOnly = required.every(
    ({ position, kind }) => kind === 'number' || position === codeAt,
  );
  const kept: GridRow[] = [];
  let sinceLabel: GridRow[] = [];
  for (const row of rows) {
    const { cells } = row;
    const say = (severity: 'NOTE' | 'SUSPICIOUS', message: string): void =>
      reading.problems.add(severity, { ...place, ...placeOf(header, row.number, null) }, message);
    const code = cells[codeAt] ?? null;
    if (!isTotalsLabel(code ?? cells.find((cell) => cell !== null))) {
      if (code === null && row === rows.at(-1) && isBareSum(header, row, sinceLabel)) {
        say(
          'SUSPICIOUS',
          'Each figure of this row is the sum of those above. If it is a totals row, delete it.',
        );
      }
      kept.push(row);
      sinceLabel.push(row);
      continue;
    }
    const hasGaps =
      code === null || required.some(({ position }) => (cells[position] ?? null) === null);
    const mayBeNew = table.list === null && isFiguresOnly;
    const sums = mayBeNew ? areSums(header, row, sinceLabel).filter(Boolean).length : 0;
    if (hasGaps || sums >= (sinceLabel.length > 1 ? 1 : 2)) say('NOTE', TOTALS_NOTE);
    else {
      if (mayBeNew)
        say('NOTE', `This was read as a ${table.shape.noun}. If it is a totals row, delete it.`);
      kept.push(row);
    }
    sinceLabel = [];
  }
  return kept;
}

/** With the code on the first row only, a sum with no label would pass for one more width. */
function isBareSum(header: Header, row: GridRow, above: readonly GridRow[]): boolean {
  const sums = above.length > 1 ? areSums(header, row, above) : [];
  return sums.length > 1 && sums.every(Boolean);
}

/** For each figure of the row: whether it is the sum of those above, under either decimal mark. */
function areSums({ columns }: Header, { cells }: GridRow, above: readonly GridRow[]): boolean[] {
  return columns.flatMap((column, position) => {
    const total = column?.field.kind === 'number' ? figureIn(cells[position]) : null;
    if (!total) return [];
    const terms = above.flatMap((row) => figureIn(row.cells[position])?.readings ?? []);
    return (['point', 'comma'] as const).some((mark) => {
      const sum = terms.reduce((subtotal, term) => subtotal + (term[mark] ?? NaN), 0);
      return Math.abs((total.readings[mark] ?? NaN) - sum) < SUM_TOLERANCE * sum;
    });
  });
}
