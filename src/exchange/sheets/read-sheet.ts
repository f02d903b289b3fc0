// One file, from its bytes to its records. `readDataSheets` runs this in a job.
import { NO_DATA } from '../../catalogue/data.js';
import { decodeText } from '../decode.js';
import { writeJson } from '../json/write.js';
import {
  ImportRefusedError,
  NOWHERE,
  ProblemList,
  UnreadableError,
  type Problem,
} from '../problems.js';
import { readImport, type ImportFile } from '../read-import.js';
import { Reading } from '../reading.js';
import { countOf, problemOf, refusedSheet, type SheetWithRecords } from './data-sheet.js';
import { splitDraft, type SheetFigure } from './split-draft.js';
import { SHEET_LIMITS } from './limits.js';
import { readLines } from './read-lines.js';
import { SheetRefusedError } from './refusal.js';

/** The format lets a PDF begin anywhere in its first kilobyte. */
const PDF_HEADER_WITHIN = 1024;

export async function readSheet({ name, bytes }: ImportFile): Promise<SheetWithRecords> {
  let orders: string[][];
  try {
    orders = await linesOf(bytes);
  } catch (error) {
    if (error instanceof SheetRefusedError) return refusedSheet(name, error.message);
    throw error;
  }
  const readings = await Promise.all(orders.map((lines) => readOrder(name, lines)));
  const [best = refusedSheet(name, ''), other] = readings.sort(
    (a, b) =>
      Number(a.records === null) - Number(b.records === null) ||
      countOf(a, 'ERROR') - countOf(b, 'ERROR') ||
      countOf(a, 'SUSPICIOUS') - countOf(b, 'SUSPICIOUS') ||
      b.figures.length - a.figures.length,
  );
  return other ? { ...best, problems: [...best.problems, ...disagreements(best, other)] } : best;
}

async function linesOf(bytes: Uint8Array): Promise<string[][]> {
  const isPdf = Buffer.from(bytes.subarray(0, PDF_HEADER_WITHIN)).includes('%PDF-');
  const orders = isPdf
    ? await (await import('./pdf/read-pdf.js')).readPdf(bytes)
    : [await textLines(bytes)];
  if (orders.some((lines) => lines.join('\n').length > SHEET_LIMITS.characters)) {
    throw new SheetRefusedError('CHARACTERS');
  }
  return orders;
}

async function textLines(bytes: Uint8Array): Promise<string[]> {
  const source = {
    place: NOWHERE,
    reading: new Reading(),
    decimal: null,
    onProgress: () => undefined,
  };
  const text = await decodeText(bytes, source).catch((error: unknown) => {
    throw error instanceof UnreadableError ? new SheetRefusedError('NO_TEXT') : error;
  });
  if (text.trim() === '') throw new SheetRefusedError('EMPTY');
  return text.trimEnd().split(/\r\n?|\n/);
}

async function readOrder(name: string, lines: readonly string[]): Promise<SheetWithRecords> {
  try {
    const { draft, remarks } = readLines(lines);
    const { records, figures } = splitDraft(draft);
    const found = remarks.map((remark) => problemOf(name, remark));
    const file = writeJson(records);
    if (countOf({ problems: found }, 'ERROR') === 0)
      found.push(...(await importProblems(name, file, figures)));
    const problems = new ProblemList();
    for (const { severity, message, ...place } of found) problems.add(severity, place, message);
    const code = draft.belt.code?.value ?? null;
    return {
      name,
      code,
      file: problems.has('ERROR') ? null : file,
      figures,
      lines,
      problems: problems.list(),
      records,
    };
  } catch (error) {
    if (error instanceof SheetRefusedError) return refusedSheet(name, error.message, lines);
    throw error;
  }
}

/** What an import into an empty catalogue says, placed at the lines of the sheet. */
async function importProblems(
  name: string,
  file: string,
  figures: readonly SheetFigure[],
): Promise<Problem[]> {
  const { edit, warnings } = await readImport([{ name, bytes: Buffer.from(file) }], {
    force: true,
  });
  let problems = warnings;
  try {
    edit(NO_DATA);
  } catch (error) {
    if (!(error instanceof ImportRefusedError)) throw error;
    problems = error.problems;
  }
  return problems.map((problem) => {
    const figure = figures.find(({ path }) => path === problem.path);
    return { ...problem, row: figure?.line ?? null };
  });
}

/** Two orders of a PDF's text that both make sense must say the same. */
function disagreements(best: SheetWithRecords, other: SheetWithRecords): Problem[] {
  if (countOf(other, 'ERROR') + countOf(other, 'SUSPICIOUS') > 0) return [];
  const values = new Map(other.figures.map(({ path, value }) => [path, value]));
  return best.figures.flatMap(({ path, field, value, line }) => {
    const second = values.get(path) ?? value;
    if (second === value) return [];
    const message = `${field} is ${String(value)} or ${String(second)}, by the order in which the page is read.`;
    return problemOf(best.name, { severity: 'SUSPICIOUS', line, message });
  });
}
