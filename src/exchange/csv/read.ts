import { CsvError, parse, type Info } from 'csv-parse/sync';
import { IMPORT_LIMITS, type Budget } from '../limits.js';
import { UnreadableError } from '../problems.js';
import type { Source } from '../reading.js';
import { refuseRatingsByTeeth } from '../tables/by-teeth.js';
import type { Grid, GridRow } from '../tables/grid.js';
import { findHeader, HEADER_SEARCH_ROWS, NO_HEADER } from '../tables/header.js';
import { matchHeadings } from '../tables/headings.js';
import { checkHelpSheet } from '../tables/help-sheet.js';
import { readTable } from '../tables/read.js';
import { unguardText } from './text-guard.js';

const SEPARATORS = [',', ';', '\t', '|'];
const HEADER_SEARCH_CHARACTERS = 64 * 1024;
const ROWS_PER_PROGRESS = 2000;

export function readCsv(text: string, source: Source): void {
  const glances = SEPARATORS.map((separator) => glanceAt(text, separator));
  if (glances.some(({ rows }) => checkHelpSheet(rows))) {
    const message = 'This is the help sheet of an export, and was skipped.';
    source.reading.problems.add('NOTE', source.place, message);
    return;
  }
  const dialect = findDialect(glances);
  if (!dialect) {
    glances.forEach(refuseRatingsByTeeth);
    throw new UnreadableError(NO_HEADER);
  }
  const { separator } = dialect;
  const lineCount = spendOn(text, separator, source.reading.budget);
  const rows = parseRows(text, dialect, (row) => source.onProgress(Math.min(1, row / lineCount)));
  const grid = { name: source.place.file?.split(/[\\/]/).at(-1) ?? '', rows, separator };
  const header = findHeader(grid);
  if (!header) throw new UnreadableError(NO_HEADER);
  readTable(header, source);
}

interface Dialect {
  readonly separator: string;
  readonly headerCells: number;
}

type Glance = Grid & { readonly separator: string };

/** The first lines, split with no regard for quotes. */
function glanceAt(text: string, separator: string): Glance {
  const lines = text.slice(0, HEADER_SEARCH_CHARACTERS).split(/\r\n?|\n/);
  const rows = lines
    .map((line, index) => ({ line, number: index + 1 }))
    .filter(({ line }) => line !== '')
    .slice(0, 2 * HEADER_SEARCH_ROWS)
    .map(({ line, number }) => {
      const cells = line.split(separator, IMPORT_LIMITS.columns);
      return { number, cells: cells.map((cell) => cell.replaceAll('"', '').trim() || null) };
    });
  return { name: '', rows, separator };
}

/**
 * Takes the separator under which a line, or failing that the first cells of the lines, name most
 * columns; null if none names two.
 */
function findDialect(glances: readonly Glance[]): Dialect | null {
  const across = glances.flatMap(({ rows, separator }) =>
    rows.map(({ cells }) => ({ separator, headings: cells, headerCells: cells.length })),
  );
  const down = glances.map(({ rows, separator }) => ({
    separator,
    headings: rows.flatMap(({ cells }) => (cells.length > 1 && cells.find(Boolean)) || []),
    headerCells: Math.max(1, ...rows.map(({ cells }) => cells.length)),
  }));
  let dialect: Dialect | null = null;
  let best = 1;
  for (const candidates of [across, down]) {
    for (const { headings, ...candidate } of candidates) {
      if (headings.length <= best) continue;
      const score = Math.max(...matchHeadings(headings).map((match) => match.score));
      if (score > best) [dialect, best] = [candidate, score];
    }
    if (dialect) break;
  }
  return dialect;
}

/** Counts before parsing, so that too large a table is refused before it takes up memory. */
function spendOn(text: string, separator: string, budget: Budget): number {
  let [lines, separators] = [1, 0];
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === separator) separators++;
    else if (character === '\n' || (character === '\r' && text[index + 1] !== '\n')) lines++;
  }
  budget.spend('rows', lines);
  budget.spend('cells', lines + separators);
  return lines;
}

function parseRows(
  text: string,
  { separator, headerCells }: Dialect,
  onRow: (row: number) => void,
): GridRow[] {
  const rows: GridRow[] = [];
  // csv-parse is slow on each row whose length differs from the first, as all do below a title.
  const rowZero = `${separator.repeat(headerCells - 1)}\n`;
  const take = (record: string[], { records, empty_lines }: Info): null => {
    const number = records + empty_lines - 1;
    if (number % ROWS_PER_PROGRESS === 0) onRow(number);
    const cells = record.map((cell) => unguardText(cell.trim()) || null);
    if (cells.slice(IMPORT_LIMITS.columns).some(Boolean)) {
      throw new UnreadableError(`A table can have ${IMPORT_LIMITS.columns} columns.`, {
        row: number,
      });
    }
    if (cells.some(Boolean)) rows.push({ number, cells: cells.slice(0, IMPORT_LIMITS.columns) });
    return null;
  };
  try {
    parse(rowZero + text, {
      delimiter: separator,
      skip_empty_lines: true,
      record_delimiter: ['\r\n', '\n', '\r'],
      ltrim: true,
      relax_column_count: true,
      relax_quotes: true,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = 'A quote is out of place or never closed. Write a quote within a cell twice.';
    throw new UnreadableError(message, { row: Number(error.records) + Number(error.empty_lines) });
  }
  return rows;
}
