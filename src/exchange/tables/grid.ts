/** A CSV file has only text; a workbook has the other kinds too. Null is an empty cell. */
export type Cell =
  | string
  | number
  | boolean
  | null
  | { readonly kind: 'percent'; readonly percent: number }
  | { readonly kind: 'date'; readonly isoDate: string }
  | { readonly kind: 'fault'; readonly cause: string };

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
}

/** A, B, ... Z, AA, from 0. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
