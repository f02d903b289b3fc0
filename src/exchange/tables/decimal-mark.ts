import { shown } from '../../catalogue/validation/text.js';
import type { Source } from '../reading.js';
import { figureText } from './cells.js';
import type { GridRow } from './grid.js';
import { headingAt, type Header } from './header.js';
import { isAmbiguous, markShownBy, readingsOf, type Mark } from './numbers.js';

interface Witness {
  readonly text: string;
  readonly row: number;
  readonly column: string | null;
}

/**
 * The mark by which a table's ambiguous figures are read; null, and a problem if there are any,
 * where that would be a guess. A separator is no evidence: commas part German files too.
 */
export function settleDecimalMark(
  header: Header,
  rows: readonly GridRow[],
  { decimal, place, reading }: Source,
): Mark | null {
  const first: Partial<Record<Mark | 'ambiguous', Witness>> = {};
  for (const { number, cells } of rows) {
    for (const [position, column] of header.columns.entries()) {
      const cell = cells[position];
      if (column?.field.kind !== 'number' || typeof cell !== 'string' || !/[.,．，]/.test(cell))
        continue;
      const text = figureText(cell, column.field);
      const readings = readingsOf(text);
      const kind = isAmbiguous(readings) ? 'ambiguous' : markShownBy(readings);
      if (kind) first[kind] ??= { text, row: number, column: headingAt(header, position) };
    }
  }
  const { ambiguous, point, comma } = first;
  if (!ambiguous) return null;
  const proven = point && !comma ? 'point' : comma && !point ? 'comma' : null;
  const mark = decimal ?? proven;
  if (mark && (proven ?? mark) === mark) return mark;

  const evidence = (['point', 'comma'] as const).flatMap((kind) => {
    const witness = first[kind];
    return witness ? [`${shown(witness.text)} in row ${witness.row} has a decimal ${kind}`] : [];
  });
  const readings = readingsOf(ambiguous.text);
  const [asPoint, asComma] = [String(readings.point), String(readings.comma)];
  const doubt = `${shown(ambiguous.text)} may mean ${asPoint} or ${asComma}`;
  const choice = `Give --decimal point to read ${asPoint}, or --decimal comma to read ${asComma}.`;
  const message = decimal
    ? `${doubt}. You gave --decimal ${decimal}, but ${evidence.join()}. Correct that cell, or leave out --decimal.`
    : `${doubt}, and ${evidence.join(' while ') || 'no other figure in the table settles it'}. ${choice}`;
  reading.problems.add(
    'ERROR',
    { ...place, row: ambiguous.row, column: ambiguous.column },
    message,
  );
  return null;
}
