import { startJob } from '../../subprocess/job-queue.js';
import { SubprocessEndedError, type Subprocess } from '../../subprocess/subprocess.js';
import { writeJson } from '../json/write.js';
import type { ImportFile } from '../read-import.js';
import { combine, withClashes } from './combine.js';
import { refusedSheet, type DataSheet, type SheetWithRecords } from './data-sheet.js';
import { SHEET_LIMITS } from './limits.js';
import type * as tasks from './read-sheet.js';
import { SheetRefusedError, type Refusal } from './refusal.js';

export interface DataSheets {
  /** In the order of the files. */
  readonly sheets: readonly DataSheet[];
  /** One import file for all sheets that have their own. Null where none has. */
  readonly file: string | null;
}

type Limits = Record<'sheets' | 'seconds' | 'totalSeconds' | 'memoryMib', number>;

/**
 * Reads Optibelt ALPHA data sheets, as PDF or text, and saves nothing. What cannot be read is among
 * a sheet's problems, and is never thrown. The work is done in another process.
 */
export async function readDataSheets(files: readonly ImportFile[]): Promise<DataSheets> {
  const sheets = await readSheets(files);
  const usable = sheets.filter(({ file }) => file !== null);
  return {
    sheets: sheets.map(({ records, ...sheet }) => sheet),
    file: usable.length > 0 ? writeJson(combine(usable)) : null,
  };
}

export async function readSheets(
  files: readonly ImportFile[],
  limits: Limits = SHEET_LIMITS,
): Promise<SheetWithRecords[]> {
  const options = { timeLimitMs: limits.seconds * 1000, memoryLimitMib: limits.memoryMib };
  let job: Subprocess<typeof tasks> | undefined;
  let deadline: number | undefined;

  const read = async (file: ImportFile, index: number): Promise<SheetWithRecords> => {
    const refused = (why: Refusal): SheetWithRecords =>
      refusedSheet(file.name, new SheetRefusedError(why).message);
    if (index >= limits.sheets || Date.now() > (deadline ?? Infinity)) {
      const message = `It was not read: one call takes ${limits.sheets} sheets, within ${limits.totalSeconds} s. Give fewer at a time.`;
      return refusedSheet(file.name, message);
    }
    if (file.bytes.length > SHEET_LIMITS.bytes) return refused('BYTES');
    if (!job?.isRunning) job = await startJob('exchange/sheets/read-sheet', options);
    deadline ??= Date.now() + limits.totalSeconds * 1000;
    return job.call('readSheet', file).catch((error: unknown) => {
      if (!(error instanceof SubprocessEndedError) || error.why === 'ENDED') throw error;
      return refused(error.why === 'CRASH' ? 'DAMAGED' : error.why);
    });
  };

  try {
    const sheets: SheetWithRecords[] = [];
    for (const [index, file] of files.entries()) sheets.push(await read(file, index));
    return withClashes(sheets);
  } finally {
    await job?.end();
  }
}
