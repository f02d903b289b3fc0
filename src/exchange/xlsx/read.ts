import { clip } from '../../catalogue/validation/text.js';
import { IMPORT_LIMITS } from '../limits.js';
import { UnreadableError } from '../problems.js';
import type { Source } from '../reading.js';
import { columnLetters } from '../tables/grid.js';
import { findHeader, headingAt, NO_HEADER } from '../tables/header.js';
import { checkHelpSheet, statedVersionIn } from '../tables/help-sheet.js';
import { TABLES } from '../tables/layout.js';
import { readTable } from '../tables/read.js';
import { Archive } from './archive.js';
import { HELP_SHEET } from './help.js';
import { readSheet, type Sheet } from './sheet.js';
import { readWorkbook } from './workbook.js';

export async function readXlsx(bytes: Uint8Array, source: Source): Promise<void> {
  const { reading } = source;
  const archive = await Archive.open(bytes, reading.budget, source.onProgress);
  const workbook = await readWorkbook(archive, reading.budget);
  const sheetAt = (path: string): Promise<Sheet> =>
    readSheet(archive, path, workbook, reading.budget);

  const help = workbook.sheets.find(({ name }) => name.toLowerCase() === HELP_SHEET);
  const statedVersion = help && statedVersionIn((await sheetAt(help.path)).rows, help.name);

  let otherSheets = 0;
  const sheets = workbook.sheets.filter((sheet) => sheet !== help);
  for (const { name, path, isHidden } of sheets) {
    const place = { ...source.place, sheet: clip(name) };
    if (isHidden) {
      reading.problems.add('NOTE', place, 'This sheet is hidden, and was skipped.');
      if (isNamedAsTable(name)) reading.hiddenTables.push(place);
      otherSheets++;
      continue;
    }
    await reading.attempt(place, async () => {
      if (!readIfTable(name, await sheetAt(path), { ...source, place, statedVersion }))
        otherSheets++;
    });
  }
  if (otherSheets === sheets.length) throw new UnreadableError(NO_HEADER);
}

function isNamedAsTable(name: string): boolean {
  return TABLES.some((table) => table.name === name.trim().toLowerCase());
}

function readIfTable(name: string, { rows, remarks, tooWideAt }: Sheet, source: Source): boolean {
  const { place, reading } = source;
  if (rows.length === 0 || checkHelpSheet(rows, place.sheet)) return false;
  const header = findHeader({ name, rows, separator: null });
  if (!header) {
    if (isNamedAsTable(name)) throw new UnreadableError(NO_HEADER);
    reading.problems.add('NOTE', place, 'This sheet has no known header, and was skipped.');
    return false;
  }
  if (tooWideAt !== null) {
    const message = `A table can have ${IMPORT_LIMITS.columns} columns.`;
    throw new UnreadableError(message, { row: tooWideAt });
  }
  const nameOf = (column: number): string =>
    (header.grid.turnedFrom ? null : headingAt(header, column)) ?? columnLetters(column);
  for (const { row, column, message } of remarks) {
    const at = { ...place, row, column: column === null ? null : nameOf(column) };
    reading.problems.add('NOTE', at, message);
  }
  readTable(header, source);
  return true;
}
