import { clip } from '../../catalogue/validation/text.js';
import { IMPORT_LIMITS } from '../limits.js';
import { UnreadableError, type Place } from '../problems.js';
import { refuseRatingsByTeeth } from './by-teeth.js';
import { figureIn } from './figure-in-cell.js';
import { columnLetters, turned, type Grid, type GridRow } from './grid.js';
import { matchHeadings, type Heading, type Match } from './headings.js';
import { keyColumns, type Column, type Table } from './layout.js';
import { findBlocks, type Block } from './side-by-side.js';

export interface Header {
  readonly table: Table;
  /** Turned, if the file has its headings down the side. */
  readonly grid: Grid;
  readonly row: GridRow;
  /** By position; undefined where the heading is empty or unknown. */
  readonly headings: readonly (Heading | undefined)[];
  readonly columns: readonly (Column | undefined)[];
  readonly blocks: readonly Block[];
}

type Candidate = Omit<Header, 'blocks'>;

/** Titles and export details may stand above the header. */
export const HEADER_SEARCH_ROWS = 50;

/** The row, or failing that the first column, that names most columns of one table. */
export function findHeader(grid: Grid): Header | null {
  const top = { ...grid, rows: grid.rows.slice(0, HEADER_SEARCH_ROWS) };
  const across = bestMatches(grid, top.rows);
  const down = across.length > 0 ? [] : matchesDownTheSide(grid);
  const [first] = [...across, ...down];
  if (!first || ['ratings', 'pulleys'].includes(first.table.name)) {
    refuseRatingsByTeeth(down.length > 0 ? turned(top) : top);
  }
  return first ? chooseAmong([...across, ...down], first) : null;
}

/** The tables that tie for the best of these rows; none unless it names two columns. */
function bestMatches(grid: Grid, rows: readonly GridRow[]): Candidate[] {
  const matches = rows.flatMap((row) =>
    matchHeadings(row.cells).map((match): Match & { row: GridRow } => ({ ...match, row })),
  );
  const score = Math.max(2, ...matches.map((match) => match.score));
  const best = matches.filter((match) => match.score === score);
  return best
    .filter((match) => match.row === best[0]?.row)
    .map(({ table, headings, row }) => {
      const columns = headings.map((heading) => heading?.column);
      return { table, grid, row, headings, columns };
    });
}

/** A list that explains our columns has their names down the side too, but no figures. */
function matchesDownTheSide(grid: Grid): Candidate[] {
  const side = turned({ ...grid, rows: grid.rows.slice(0, IMPORT_LIMITS.columns) });
  const matches = bestMatches(side, side.rows.slice(0, 1)).filter(({ columns }) =>
    side.rows.some(({ cells }) =>
      columns.some((column, at) => column?.field.kind === 'number' && figureIn(cells[at])),
    ),
  );
  if (matches.length > 0 && grid.rows.length > IMPORT_LIMITS.columns) {
    const message = `A table with its headings down the side can have ${IMPORT_LIMITS.columns} rows.`;
    throw new UnreadableError(message);
  }
  return matches;
}

function chooseAmong(tied: readonly Candidate[], first: Candidate): Header {
  const usable = tied.filter((match) => missingColumns(match).length === 0);
  const named = usable.filter(({ table }) => first.grid.name.toLowerCase().includes(table.name));
  const [header = first, rival] = named.length > 0 ? named : usable;

  const place = placeOf(header, header.row.number, null);
  const { table, columns } = header;
  if (rival) {
    const message = `The header fits both ${table.name} and ${rival.table.name}. Name the file or sheet after the table.`;
    throw new UnreadableError(message, place);
  }
  const [missing] = missingColumns(header);
  if (missing) {
    const message = `This looks like the ${table.name} table, but it has no column ${missing}.`;
    throw new UnreadableError(message, place);
  }
  const blocks = findBlocks(table, columns);
  if (blocks) return { ...header, blocks };
  const twice = columns.findIndex((column, at) => column && columns.indexOf(column) < at);
  const message = 'This column stands twice in the header.';
  throw new UnreadableError(message, placeOf(header, header.row.number, twice));
}

/** A table needs its keys, and one of prices also an amount. */
function missingColumns(header: Candidate): string[] {
  const { table, columns } = header;
  const keys = keyColumns(table).filter(
    (column) => !columns.includes(column) && !(column === table.columns[0] && ownerAbove(header)),
  );
  const amounts = table.columns.filter(({ field }) => field.kind === 'decimal');
  const lacksAmount = amounts.length > 0 && !amounts.some((column) => columns.includes(column));
  return [
    ...keys.map(({ heading }) => heading),
    ...(lacksAmount ? [amounts.map(({ heading }) => heading).join(' or ')] : []),
  ];
}

/** The row that names the belt or profile of a whole table, as "belt, MY-T10" does. */
export function ownerAbove({ table, grid, row }: Candidate): GridRow | undefined {
  if (table.list === null) return undefined;
  return grid.rows.slice(0, grid.rows.indexOf(row)).findLast(({ cells }) => {
    const filled = cells.filter((cell) => cell !== null);
    const match = matchHeadings(filled.slice(0, 1)).find((other) => other.table === table);
    return filled.length === 2 && match?.headings[0]?.column === table.columns[0];
  });
}

/** As it was typed; null if there is none. */
export function headingAt({ row }: Candidate, position: number): string | null {
  const cell = row.cells[position];
  if (typeof cell !== 'string' && typeof cell !== 'number') return null;
  return clip(String(cell)).replace(/\s+/g, ' ');
}

/** Where a cell of the grid, or with no position its whole row, stands in the file. */
export function placeOf(
  header: Candidate,
  number: number,
  position: number | null,
): Pick<Place, 'row' | 'column'> {
  const { turnedFrom } = header.grid;
  if (turnedFrom) {
    return { row: turnedFrom[position ?? -1]?.number ?? null, column: columnLetters(number - 1) };
  }
  if (position === null) return { row: number, column: null };
  return { row: number, column: headingAt(header, position) ?? columnLetters(position) };
}

export const NO_HEADER =
  'No table was recognised. A header needs the column names of an export, such as belt, speedRpm and specificForceNPerMm for ratings.';
