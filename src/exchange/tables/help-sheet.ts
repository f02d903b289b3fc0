import { versionFault } from '../format-version.js';
import { UnreadableError } from '../problems.js';
import { HELP_TITLE, VERSION_LABEL } from '../xlsx/help.js';
import type { GridRow } from './grid.js';

/** The format version that a help sheet states, if any. Throws if it is too new. */
export function statedVersionIn(
  rows: readonly GridRow[],
  sheet: string | null,
): number | undefined {
  for (const { number, cells } of rows.slice(0, 5)) {
    const [label, version] = cells.filter((cell) => cell !== null);
    if (label !== VERSION_LABEL || !(Number(version) > 0)) continue;
    const fault = versionFault(Number(version));
    if (fault !== null) throw new UnreadableError(fault, { sheet, row: number });
    return Number(version);
  }
  return undefined;
}

/** Whether these are the rows of an export's help sheet, under any name or saved as CSV. Throws if it is too new. */
export function checkHelpSheet(rows: readonly GridRow[], sheet: string | null = null): boolean {
  if (statedVersionIn(rows, sheet) === undefined) return false;
  return rows[0]?.cells.includes(HELP_TITLE) ?? false;
}
