import { clip } from '../../catalogue/validation/text.js';
import { nameKey } from '../names.js';
import { UnreadableError } from '../problems.js';
import type { Cell, Grid, GridRow } from './grid.js';
import { keyColumns, TABLES, type Column, type Table } from './layout.js';

export interface Header {
  readonly table: Table;
  readonly row: GridRow;
  /** By position; undefined where the heading is empty or unknown. */
  readonly columns: readonly (Column | undefined)[];
}

/** Titles and export details may stand above the header. */
export const HEADER_SEARCH_ROWS = 50;

const COLUMNS_BY_KEY = new Map(TABLES.map((table) => [table, indexColumns(table)]));

function indexColumns({ columns, list, shape }: Table): Map<string, Column> {
  const [first] = columns;
  const aliases = list ? ['code', `${first.name}code`] : [`${shape.noun}code`];
  return new Map([
    ...aliases.map((alias): [string, Column] => [alias, first]),
    ...columns.flatMap((column): [string, Column][] => [
      [nameKey(column.name + (column.group ?? '')), column],
      [nameKey(column.heading), column],
    ]),
  ]);
}

/** How each table would read these headings, and how many of its columns it would find. */
export function matchHeadings(cells: readonly Cell[]): (Omit<Header, 'row'> & { score: number })[] {
  const keys = cells.map((cell) => (typeof cell === 'string' ? nameKey(cell) : ''));
  return [...COLUMNS_BY_KEY].map(([table, columnsByKey]) => {
    const columns = keys.map((key) => columnsByKey.get(key));
    return { table, columns, score: new Set(columns.filter(Boolean)).size };
  });
}

/** The row that names most columns of one table; null if none names two. */
export function findHeader(grid: Grid): Header | null {
  const matches = grid.rows
    .slice(0, HEADER_SEARCH_ROWS)
    .flatMap((row) => matchHeadings(row.cells).map((match) => ({ ...match, row })));
  const score = Math.max(2, ...matches.map((match) => match.score));
  const best = matches.filter((match) => match.score === score);
  const tied = best.filter((match) => match.row === best[0]?.row);
  const usable = tied.filter((match) => missingKeys(match).length === 0);
  const named = usable.filter(({ table }) => grid.name.toLowerCase().includes(table.name));
  const [header, rival] = [named, usable, tied.slice(0, 1)].find((list) => list.length > 0) ?? [];
  if (!header) return null;

  const place = { row: header.row.number };
  const { name } = header.table;
  if (rival) {
    const message = `The header fits both ${name} and ${rival.table.name}. Name the file or sheet after the table.`;
    throw new UnreadableError(message, place);
  }
  const [missing] = missingKeys(header);
  if (missing) {
    const message = `This looks like the ${name} table, but it has no column ${missing.heading}.`;
    throw new UnreadableError(message, place);
  }
  const twice = header.columns.findIndex(
    (column, at) => column && header.columns.indexOf(column) < at,
  );
  if (twice >= 0) {
    const column = headingAt(header, twice);
    throw new UnreadableError('This column stands twice in the header.', { ...place, column });
  }
  return header;
}

function missingKeys({ table, columns }: Header): Column[] {
  return keyColumns(table).filter((column) => !columns.includes(column));
}

/** As it was typed; null if there is none. */
export function headingAt({ row }: Header, position: number): string | null {
  const cell = row.cells[position];
  if (typeof cell !== 'string' && typeof cell !== 'number') return null;
  return clip(String(cell)).replace(/\s+/g, ' ');
}

export const NO_HEADER =
  'No table was recognised. A header needs the column names of an export, such as belt, speedRpm and specificForceNPerMm for ratings.';
