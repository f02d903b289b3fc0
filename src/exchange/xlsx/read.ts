import { clip } from '../../catalogue/validation/text.js';
import { versionFault } from '../format-version.js';
import { UnreadableError } from '../problems.js';
import type { Source } from '../reading.js';
import type { GridRow } from '../tables/grid.js';
import { findHeader, NO_HEADER } from '../tables/header.js';
import { TABLES } from '../tables/layout.js';
import { readTable } from '../tables/read.js';
import { Archive } from './archive.js';
import { HELP_SHEET, VERSION_LABEL } from './help.js';
import { readSheet } from './sheet.js';
import { readWorkbook } from './workbook.js';

export async function readXlsx(bytes: Uint8Array, source: Source): Promise<void> {
  const { reading } = source;
  const archive = await Archive.open(bytes, reading.budget, source.onProgress);
  const workbook = await readWorkbook(archive, reading.budget);
  const rowsOf = (path: string): Promise<GridRow[]> =>
    readSheet(archive, path, workbook, reading.budget);

  const help = workbook.sheets.find(({ name }) => name.toLowerCase() === HELP_SHEET);
  if (help) checkVersion(await rowsOf(help.path), help.name);

  let otherSheets = 0;
  const sheets = workbook.sheets.filter((sheet) => sheet !== help);
  for (const { name, path } of sheets) {
    const place = { ...source.place, sheet: clip(name) };
    await reading.attempt(place, async () => {
      const grid = { name, rows: await rowsOf(path), separator: null };
      const header = findHeader(grid);
      if (header) {
        readTable(grid, header, { ...source, place });
        return;
      }
      const hasRows = grid.rows.length > 0;
      const isNamedAsTable = TABLES.some((table) => table.name === name.trim().toLowerCase());
      if (hasRows && isNamedAsTable) throw new UnreadableError(NO_HEADER);
      if (hasRows)
        reading.problems.add('NOTE', place, 'This sheet has no known header, and was skipped.');
      otherSheets++;
    });
  }
  if (otherSheets === sheets.length) throw new UnreadableError(NO_HEADER);
}

/** A workbook of the user's own making states no version, and needs none. */
function checkVersion(helpRows: readonly GridRow[], sheet: string): void {
  const row = helpRows.find(({ cells }) => cells.includes(VERSION_LABEL));
  const version = Number(row?.cells[row.cells.indexOf(VERSION_LABEL) + 1]);
  const fault = row && version > 0 ? versionFault(version) : null;
  if (row && fault !== null) throw new UnreadableError(fault, { sheet, row: row.number });
}
