import { clip } from '../../catalogue/validation/text.js';
import { IMPORT_LIMITS } from '../limits.js';
import { UnreadableError, type Place } from '../problems.js';
import type { Source } from '../reading.js';
import { columnLetters, type GridRow } from '../tables/grid.js';
import { findHeader, headingAt, HEADER_SEARCH_ROWS, NO_HEADER } from '../tables/header.js';
import { checkHelpSheet, statedVersionIn } from '../tables/help-sheet.js';
import { TABLES } from '../tables/layout.js';
import { readTable } from '../tables/read.js';
import type { SkippedText } from '../tables/skipped-text.js';
import { Archive } from './archive.js';
import { HELP_SHEET } from './help.js';
import { readWorksheet, type Sheet } from './sheet.js';
import { readWorkbook } from './workbook.js';

export async function readXlsx(bytes: Uint8Array, source: Source): Promise<void> {
  const { reading } = source;
  const archive = await Archive.open(bytes, reading.budget, source.onProgress);
  const workbook = await readWorkbook(archive, reading.budget);
  const sheetAt = (path: string): Promise<Sheet> =>
    readWorksheet(archive, path, workbook, reading.budget);

  const help = workbook.sheets.find(({ name }) => name.toLowerCase() === HELP_SHEET);
  const statedVersion = help && statedVersionIn((await sheetAt(help.path)).rows, help.name);

  let otherSheets = 0;
  const tables: SkippedText[] = [];
  const notes: [Place, GridRow[]][] = [];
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
      const sheet = await sheetAt(path);
      const isBlank = sheet.rows.length === 0 || checkHelpSheet(sheet.rows, place.sheet);
      const table = isBlank ? null : readIfTable(name, sheet, { ...source, place, statedVersion });
      if (table) tables.push(table);
      else otherSheets++;
      if (!table && !isBlank) notes.push([place, statementsIn(sheet)]);
    });
  }
  if (otherSheets === sheets.length) throw new UnreadableError(NO_HEADER);
  for (const table of tables) for (const [place, rows] of notes) table.checkRows(rows, place);
}

/** A cover sheet may speak for every table. A longer row belongs to a table of its own. */
function statementsIn({ rows }: Sheet): GridRow[] {
  return rows
    .slice(0, HEADER_SEARCH_ROWS)
    .filter(({ cells }) => cells.filter((cell) => cell !== null).length <= 2);
}

function isNamedAsTable(name: string): boolean {
  return TABLES.some((table) => table.name === name.trim().toLowerCase());
}

function readIfTable(
  name: string,
  { rows, remarks, tooWideAt }: Sheet,
  source: Source,
): SkippedText | null {
  const { place, reading } = source;
  const header = findHeader({ name, rows, separator: null });
  if (!header) {
    if (isNamedAsTable(name)) throw new UnreadableError(NO_HEADER);
    reading.problems.add('NOTE', place, 'This sheet has no known header, and was skipped.');
    return null;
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
  return readTable(header, source);
}
