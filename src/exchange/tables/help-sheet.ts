import { versionFault } from '../format-version.js';
import { UnreadableError } from '../problems.js';
import { VERSION_LABEL } from '../xlsx/help.js';
import type { GridRow } from './grid.js';

/**
 * Whether these are the rows of an export's help sheet, under any name or saved as CSV. Throws if
 * they state a format that is too new. A workbook of the user's own making states none.
 */
export function checkHelpSheet(rows: readonly GridRow[], sheet: string | null = null): boolean {
  for (const { number, cells } of rows.slice(0, 5)) {
    const [label, version] = cells.filter((cell) => cell !== null);
    if (label !== VERSION_LABEL || !(Number(version) > 0)) continue;
    const fault = versionFault(Number(version));
    if (fault !== null) throw new UnreadableError(fault, { sheet, row: number });
    return rows[0]?.cells.includes('Pitchline catalogue') ?? false;
  }
  return false;
}
