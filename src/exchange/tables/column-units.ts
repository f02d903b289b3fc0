import { shown } from '../../catalogue/validation/text.js';
import { nameKey } from '../names.js';
import { UnreadableError } from '../problems.js';
import { findUnit, printedUnits, unitKey, type Unit } from '../units.js';
import { isPricedPer } from './amounts.js';
import { splitHeading } from './currency-signs.js';
import { figureIn, saysNone } from './figure-in-cell.js';
import type { GridRow } from './grid.js';
import { headingAt, placeOf, type Header } from './header.js';

const UNITS_LABEL = /^(units?|einheit)?$/;

/** The first row below the header, if it has no code and no figure, but words under the figures' headings. */
export function findUnitsRow({ grid, row: above, table, columns }: Header): GridRow | null {
  const row = grid.rows[grid.rows.indexOf(above) + 1];
  if (!row) return null;
  const code = row.cells[columns.indexOf(table.columns[0])] ?? '';
  // Down the side, the code follows its heading at once, and so may stand among the units.
  const mayHaveCode = grid.turnedFrom !== undefined && table.list !== null;
  if (!mayHaveCode && (typeof code !== 'string' || !UNITS_LABEL.test(nameKey(code)))) return null;
  const cells = row.cells.filter((_, position) => columns[position]?.field.kind === 'number');
  // Dashes alone are units only where the row says nothing else.
  const hasWords = cells.some((cell) => typeof cell === 'string' && !saysNone(cell));
  const isBlank = row.cells.every((cell) => cell === null || saysNone(cell));
  return (hasWords || isBlank) && !cells.some(figureIn) ? row : null;
}

/** By position. A row of units overrules our own name for a column, but not a printed unit. */
export function columnUnits(header: Header, row: GridRow | null): (Unit | null)[] {
  return header.headings.map((heading, position) => {
    const field = heading?.column.field;
    if (!heading || field?.kind !== 'number') return null;
    const typed = row?.cells[position];
    const key = typeof typed === 'string' && !saysNone(typed) ? unitKey(typed) : '';
    if (!row || key === '' || field.unit === '') return heading.unit;

    const unit = findUnit(key, field.unit);
    const stated = heading.printsUnit || heading.unit?.factor !== 1 ? heading.unit : null;
    if (unit && unit.factor === (stated ?? unit).factor) return unit;
    const message =
      unit && stated
        ? `The heading says ${stated.name}, but the row of units says ${unit.name}. Correct one of them.`
        : `This looks like a row of units, but ${shown(typed)} is no unit for this column, such as ${printedUnits(field.unit)}.`;
    throw new UnreadableError(message, placeOf(header, row.number, position));
  });
}

/** By position: the currencies that the heading of an amount and the row of units name. */
export function columnSigns(header: Header, row: GridRow | null): string[][] {
  return header.columns.map((column, position) => {
    if (column?.field.kind !== 'decimal') return [];
    const cell = row?.cells[position];
    const typed = typeof cell === 'string' ? cell : '';
    const per = typed
      .replace(/[()[\]]/g, '')
      .split(/\/|\bper\b/)[1]
      ?.trim();
    if (row && per && !isPricedPer(column.name, per)) {
      const message = `The row of units prices per ${shown(per)}, but the column is ${column.name}.`;
      throw new UnreadableError(message, placeOf(header, row.number, position));
    }
    return [headingAt(header, position) ?? '', typed].flatMap(
      (text) => splitHeading(text)?.sign ?? [],
    );
  });
}
