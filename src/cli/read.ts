import path from 'node:path';
import { writeJson } from '../exchange/json/write.js';
import { printable } from '../exchange/printable.js';
import { formatProblem, type Problem } from '../exchange/problems.js';
import type { ImportFile } from '../exchange/read-import.js';
import { combine } from '../exchange/sheets/combine.js';
import { countOf, type DataSheet } from '../exchange/sheets/data-sheet.js';
import type { SheetFigure } from '../exchange/sheets/split-draft.js';
import { SHEET_LIMITS } from '../exchange/sheets/limits.js';
import { readSheets } from '../exchange/sheets/read-sheets.js';
import { sheetsWorkbook } from '../exchange/sheets/workbook.js';
import { CommandError } from './command-error.js';
import { filesIn, readPast, save } from './files.js';

export interface ReadOptions {
  readonly out?: string;
  readonly force?: boolean;
  readonly draft?: boolean;
  readonly quiet?: boolean;
}

export async function runRead(names: readonly string[], options: ReadOptions): Promise<void> {
  const { out } = options;
  const write = out === undefined ? undefined : writerFor(out);
  const sheets = await readSheets(await readFiles(names));
  if (!options.quiet)
    for (const sheet of sheets) for (const line of listing(sheet)) console.log(printable(line));
  const problems = sheets.flatMap((sheet) => sheet.problems);
  for (const problem of problems) console.error(describe(problem));

  const records = combine(sheets);
  if (records.belts.length === 0)
    throw new CommandError('No sheet could be read. Nothing was written.');
  if (countOf({ problems }, 'ERROR') > 0 && !options.draft) {
    throw new CommandError(
      'A sheet has errors. Nothing was written. With --draft, what could be read is written for you to complete.',
    );
  }
  if (countOf({ problems }, 'SUSPICIOUS') > 0 && !options.force && !options.draft) {
    throw new CommandError(
      'A sheet looks suspicious. Nothing was written. Compare those lines with the sheet, and repeat with --force if they are right.',
    );
  }
  const belts = records.belts.length === 1 ? '1 belt' : `${records.belts.length} belts`;
  if (out === undefined || !write) {
    console.log(`Read ${belts}. Nothing was written: name a file with --out.`);
    return;
  }
  await save(out, await write(records));
  const advice = options.draft ? 'Settle each problem above in that file. Then see' : 'See';
  console.log(
    printable(
      `Wrote ${belts} to ${out}. ${advice} what it would change: pitchline import ${out} --dry-run`,
    ),
  );
}

function writerFor(file: string): typeof writeJson | typeof sheetsWorkbook {
  const ending = path.extname(file).toLowerCase();
  if (ending === '.json') return writeJson;
  if (ending === '.xlsx') return sheetsWorkbook;
  throw new CommandError(`${file} must end in .json or .xlsx.`);
}

async function readFiles(names: readonly string[]): Promise<ImportFile[]> {
  const found = await Promise.all(
    names.map((name) => filesIn(name, /\.(pdf|txt|md)$/i, 'PDF or text')),
  );
  if (found.flat().length > SHEET_LIMITS.sheets) {
    throw new CommandError(
      `That is ${found.flat().length} sheets: the limit is ${SHEET_LIMITS.sheets}.`,
    );
  }
  const files: ImportFile[] = [];
  for (const name of found.flat())
    files.push({ name, bytes: await readPast(name, SHEET_LIMITS.bytes) });
  return files;
}

/** Each line that gave something, and under it what it gave. */
function listing({ name, code, figures, lines }: DataSheet): string[] {
  if (code === null) return [];
  const body = lines.flatMap((line, index) => {
    const own = figures.filter((figure) => figure.line === index + 1);
    if (own.length === 0) return [];
    const rows = [...new Set(own.map(({ row }) => row))].map((row) => {
      const values = own.filter((figure) => figure.row === row).map(worded);
      return `${' '.repeat(9)}${row === null ? '' : `${row}: `}${values.join(', ')}`;
    });
    return [
      `${String(index + 1).padStart(4)} | ${line.trim().replace(/\t|\s{2,}/g, '  ')}`,
      ...rows,
    ];
  });
  return [`${name}: ${code}`, ...body, ''];
}

function worded({ path: place, row, field, value }: SheetFigure): string {
  const owner =
    row !== null || place.startsWith('belts')
      ? ''
      : place.startsWith('families')
        ? 'family '
        : 'profile ';
  return `${owner}${field} = ${String(value)}`;
}

function describe(problem: Problem): string {
  return formatProblem({
    ...problem,
    row: null,
    path: problem.row === null ? null : `line ${problem.row}`,
  });
}
