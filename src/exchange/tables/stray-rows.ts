import { isLimit } from '../../catalogue/validation/fields.js';
import type { Source } from '../reading.js';
import { findChoice } from './cells.js';
import { holdsNumber } from './figure-in-cell.js';
import type { GridRow } from './grid.js';
import { placeOf, type Header } from './header.js';
import { withoutTotals } from './totals.js';

/** A mark and then words, as in "* on request" or "1) with fabric". */
const FOOTNOTE = /^(?:[*†‡#]+|\(?\d\)|[¹²³⁴-⁹]⁾?)\s*\p{L}+\s/u;

/** The rows that hold data: no titles, units, repeated headers, footnotes or totals. */
export function dataRows(header: Header, unitsRow: GridRow | null, source: Source): GridRow[] {
  const { grid } = header;
  const { place, reading } = source;
  const start = grid.rows.indexOf(header.row);
  const misplaced = grid.rows.slice(0, start).find((row) => looksLikeData(row, header));
  if (misplaced) {
    const message = `This looks like data, but it stands above the header in row ${header.row.number} and would be skipped.`;
    reading.problems.add('SUSPICIOUS', { ...place, row: misplaced.number }, message);
  }
  const below = grid.rows.slice(start + 1);
  if (unitsRow && grid.turnedFrom) below[0] = codeAlone(unitsRow, header);
  const rows = below.filter((row) => {
    if (isSame(row, header.row) || (unitsRow && isSame(row, unitsRow))) return false;
    if (!isFootnote(row)) return true;
    const at = { ...place, ...placeOf(header, row.number, null) };
    reading.problems.add('NOTE', at, 'This is a footnote or remark, and was skipped.');
    return false;
  });
  return withoutTotals(header, fittingRows(header, rows, source), source);
}

function codeAlone(row: GridRow, { table, columns }: Header): GridRow {
  const isCode = (at: number): boolean => table.list !== null && columns[at] === table.columns[0];
  return { ...row, cells: row.cells.map((cell, at) => (isCode(at) ? cell : null)) };
}

/** A table that runs over several pages repeats its header. */
function isSame({ cells }: GridRow, other: GridRow): boolean {
  const longer = cells.length > other.cells.length ? cells : other.cells;
  return longer.every((_, at) => (cells[at] ?? null) === (other.cells[at] ?? null));
}

function isFootnote({ cells }: GridRow): boolean {
  const [text, more] = cells.filter((cell) => cell !== null);
  return more === undefined && typeof text === 'string' && FOOTNOTE.test(`${text} `);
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

/** In a text file, a stray separator shifts cells and a cut-off line loses them. */
function fittingRows(header: Header, rows: GridRow[], source: Source): GridRow[] {
  const { separator, turnedFrom } = header.grid;
  if (separator === null) return rows;
  if (turnedFrom) {
    checkTurnedLines(header, turnedFrom, source);
    return rows;
  }
  const isPaddedAlike = rows.every((row) => row.cells.length === rows[0]?.cells.length);
  const mayBePadded = separator !== ',' || isPaddedAlike;
  return rows.filter((row) => fitsHeader(row, header, mayBePadded, source));
}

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

/** With the headings down the side, a limit's line must reach as far as the line of widths or codes. */
function checkTurnedLines(
  { table, columns, blocks }: Header,
  lines: readonly GridRow[],
  { place, reading }: Source,
): void {
  for (const block of blocks) {
    const keyAt = block.find((position) => columns[position]?.heading === table.shape.key);
    const reach = (lines[keyAt ?? -1]?.cells ?? []).findLastIndex((cell) => cell !== null) + 1;
    for (const position of block) {
      const line = lines[position];
      if (!line || line.cells.length >= reach || !isLimit(columns[position]?.field)) continue;
      const message = `The table has ${reach} cells across, but this row has ${line.cells.length}. The rest would have no such limit.`;
      reading.problems.add('SUSPICIOUS', { ...place, row: line.number }, message);
    }
  }
}
