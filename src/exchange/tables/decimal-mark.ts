import type { NumberField } from '../../catalogue/validation/fields.js';
import { shown } from '../../catalogue/validation/text.js';
import type { Place } from '../problems.js';
import type { Source } from '../reading.js';
import { convert, type Unit } from '../units.js';
import { amountIn } from './amounts.js';
import { unitOf } from './cells.js';
import { figureIn } from './figure-in-cell.js';
import type { GridRow } from './grid.js';
import { placeOf, type Header } from './header.js';
import { isAmbiguous, markShownBy, type Mark, type Readings } from './numbers.js';

interface Witness {
  readonly text: string;
  readonly readings: Readings;
  readonly place: Pick<Place, 'row' | 'column'>;
}

/**
 * The mark by which a table's ambiguous figures are read; null, and a problem if there are any,
 * where that would be a guess. A separator is no evidence: commas part German files too.
 */
export function settleDecimalMark(
  header: Header,
  units: readonly (Unit | null)[],
  rows: readonly GridRow[],
  { decimal, place, reading }: Source,
): Mark | null {
  const first: Partial<Record<Mark | 'ambiguous', Witness>> = {};
  const needed = new Set<Mark | null>();
  for (const { number, cells } of rows) {
    for (const [position, column] of header.columns.entries()) {
      const text = cells[position];
      if (!column || typeof text !== 'string' || !/[.,．，]/.test(text)) continue;
      const { field } = column;
      const figure = field.kind === 'number' ? figureIn(text) : null;
      const readings = (field.kind === 'decimal' ? amountIn(text) : figure)?.readings;
      if (!readings) continue;
      const kind = isAmbiguous(readings) ? 'ambiguous' : markShownBy(readings);
      if (kind) first[kind] ??= { text, readings, place: placeOf(header, number, position) };
      if (!figure || field.kind !== 'number') continue;
      const unit = kind === 'ambiguous' && unitOf(figure, field, units[position] ?? null);
      if (unit) needed.add(markNeededBy(readings, field, unit));
    }
  }
  const { ambiguous, point, comma } = first;
  if (!ambiguous) return null;
  const proven = point && !comma ? 'point' : comma && !point ? 'comma' : null;
  const mark = decimal ?? proven;
  if (mark && (proven ?? mark) === mark) return mark;
  if (!point && !comma && needed.has('point') !== needed.has('comma')) {
    return needed.has('point') ? 'point' : 'comma';
  }

  const evidence = (['point', 'comma'] as const).flatMap((kind) => {
    const witness = first[kind];
    if (!witness) return [];
    return [`${shown(witness.text)} in row ${String(witness.place.row)} has a decimal ${kind}`];
  });
  const [asPoint, asComma] = [String(ambiguous.readings.point), String(ambiguous.readings.comma)];
  const doubt = `${shown(ambiguous.text)} may mean ${asPoint} or ${asComma}`;
  const choice = `Give --decimal point to read ${asPoint}, or --decimal comma to read ${asComma}.`;
  const message = decimal
    ? `${doubt}. You gave --decimal ${decimal}, but ${evidence.join()}. Correct that cell, or leave out --decimal.`
    : `${doubt}, and ${evidence.join(' while ') || 'no other figure in the table settles it'}. ${choice}`;
  reading.problems.add('ERROR', { ...place, ...ambiguous.place }, message);
  return null;
}

/** A pitch of 9,525 needs the comma, since no pitch is 9525 mm. Merely unusual is not enough. */
function markNeededBy({ point, comma }: Readings, field: NumberField, unit: Unit): Mark | null {
  const [low, high] = field.allowed;
  const ifPossible = (reading: number | null): number | null => {
    const value = convert(reading ?? NaN, unit);
    return value >= low && value <= high ? value : null;
  };
  return markShownBy({ point: ifPossible(point), comma: ifPossible(comma) });
}
