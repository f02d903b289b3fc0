import { isLimit } from '../../catalogue/validation/fields.js';
import { shown } from '../../catalogue/validation/text.js';
import { nameKey } from '../names.js';
import type { Source } from '../reading.js';
import { findChoice, holdsNumber } from './cells.js';
import type { Grid, GridRow } from './grid.js';
import { headingAt, type Header } from './header.js';

export const TOTALS_LABEL = /^((grand |sub)?totals?|sum|summe|gesamt):?$/i;
export const TOTALS_ADVICE = 'This looks like a totals row. Delete it.';

/** The rows that hold data, without titles above the header and units below it. */
export function dataRows(grid: Grid, header: Header, source: Source): GridRow[] {
  const start = grid.rows.indexOf(header.row);
  const misplaced = grid.rows.slice(0, start).find((row) => looksLikeData(row, header));
  if (misplaced) {
    const message = `This looks like data, but it stands above the header in row ${header.row.number} and would be skipped.`;
    source.reading.problems.add('SUSPICIOUS', { ...source.place, row: misplaced.number }, message);
  }
  const rows = grid.rows.slice(start + 1);
  if (rows[0] && isUnitsRow(rows[0], header, source)) rows.shift();
  if (grid.separator === null) return rows;
  const isPaddedAlike = rows.every((row) => row.cells.length === rows[0]?.cells.length);
  const mayBePadded = grid.separator !== ',' || isPaddedAlike;
  return rows.filter((row) => fitsHeader(row, header, mayBePadded, source));
}

function looksLikeData({ cells }: GridRow, { columns }: Header): boolean {
  const fitting = columns.map((column, position): number => {
    const cell = cells[position];
    if (column?.field.kind === 'number') return Number(holdsNumber(cell));
    const isChoice =
      column?.field.kind === 'choice' && typeof cell === 'string' && findChoice(cell, column.field);
    return isChoice ? 2 : 0;
  });
  return fitting.reduce((sum, count) => sum + count, 0) >= 2;
}

/** A row with no code and no figure, but words under the figures' headings. They must be our units. */
function isUnitsRow(row: GridRow, header: Header, { place, reading }: Source): boolean {
  const code = row.cells[header.columns.indexOf(header.table.columns[0])] ?? '';
  if (typeof code !== 'string' || nameKey(code) !== '' || row.cells.some(holdsNumber)) return false;
  const units = header.columns.flatMap((column, position) => {
    const cell = row.cells[position];
    if (column?.field.kind !== 'number' || typeof cell !== 'string') return [];
    return [{ typed: cell, unit: column.field.unit, column: headingAt(header, position) }];
  });
  const wrong = units.find(
    ({ typed, unit }) => unit && ![nameKey(unit), ''].includes(nameKey(typed)),
  );
  if (wrong) {
    const message = `This looks like a row of units, but the column is in ${wrong.unit}, not ${shown(wrong.typed)}. Convert the figures if need be, and delete the row.`;
    reading.problems.add('ERROR', { ...place, row: row.number, column: wrong.column }, message);
  }
  return units.length > 0;
}

/** In a text file, a stray separator shifts cells and a cut-off line loses them. */
function fitsHeader(
  { number, cells }: GridRow,
  { columns }: Header,
  mayBePadded: boolean,
  { place, reading }: Source,
): boolean {
  if (cells.length === columns.length) return true;
  const at = { ...place, row: number };
  const counts = `The header has ${columns.length} cells, but this row has ${cells.length}.`;
  const extra = cells.slice(columns.length);
  if (extra.length > 0 && !(mayBePadded && extra.every((cell) => cell === null))) {
    reading.skip(at, `${counts} Put quotes round a cell that holds the separator, such as "7,5".`);
    return false;
  }
  const lost = columns.slice(cells.length).find((column) => isLimit(column?.field));
  if (lost) reading.problems.add('SUSPICIOUS', at, `${counts} ${lost.heading} would be empty.`);
  return true;
}
