// A cell that says (keep) leaves the stored value as it is, where an empty one would clear it.
// In format version 1 it is ordinary text, so in a column of text the table must show that it is a mark.
import type { Cell, GridRow } from './grid.js';
import type { Column } from './layout.js';

export const KEEP = '(keep)';

const FIRST_VERSION = 2;
const LIKE_KEEP = /^'*\(keep\)$/;

/** Whether a table uses the mark: its file states so, or it stands where no text could. */
export function usesKeep(
  columns: readonly (Column | undefined)[],
  rows: readonly GridRow[],
  statedVersion: number,
): boolean {
  const isMark = (cell: Cell, position: number): boolean =>
    cell === KEEP && !['text', 'code', undefined].includes(columns[position]?.field.kind);
  return statedVersion >= FIRST_VERSION || rows.some(({ cells }) => cells.some(isMark));
}

/** For a table that uses the mark: text that looks like it gets one more apostrophe. */
export function guardKeep(text: string): string {
  return LIKE_KEEP.test(text) ? `'${text}` : text;
}

export function unguardKeep(text: string): string {
  return LIKE_KEEP.test(text) ? text.replace("'", '') : text;
}
