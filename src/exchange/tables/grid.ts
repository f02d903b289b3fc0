/** A CSV file has only text; a workbook has the other kinds too. Null is an empty cell. */
export type Cell =
  | string
  | number
  | boolean
  | null
  | { readonly kind: 'percent'; readonly percent: number }
  /** A number whose format shows a unit or a currency beside it, and for "€/m" what it is per. */
  | {
      readonly kind: 'measure';
      readonly value: number;
      readonly unit: string;
      readonly per: string | null;
    }
  | { readonly kind: 'date'; readonly isoDate: string }
  | { readonly kind: 'fault'; readonly cause: string };

/** To read it would use a withdrawn figure, and to take it as empty would lift a limit. */
export const STRUCK_OUT: Cell = {
  kind: 'fault',
  cause: 'The cell is struck out. Empty it, or take the line off.',
};

export interface GridRow {
  /** As a spreadsheet shows it. */
  readonly number: number;
  readonly cells: Cell[];
}

/** The rows of a file or sheet that are not empty. */
export interface Grid {
  /** Of the sheet or file; it tells apart two tables that the header does not. */
  readonly name: string;
  readonly rows: readonly GridRow[];
  /** Null in a workbook. */
  readonly separator: string | null;
  /** In a turned grid: the rows of the file, each of which has become a column. */
  readonly turnedFrom?: readonly GridRow[];
}

/** For a table with its headings down the side. The rows of the result are numbered by column. */
export function turned(grid: Grid): Grid {
  const width = Math.max(0, ...grid.rows.map((row) => row.cells.length));
  const rows = Array.from({ length: width }, (_, column) => ({
    number: column + 1,
    cells: grid.rows.map((row) => row.cells[column] ?? null),
  })).filter((row) => row.cells.some((cell) => cell !== null));
  return { ...grid, rows, turnedFrom: grid.rows };
}

/** A, B, ... Z, AA, from 0. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
