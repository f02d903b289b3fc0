import { bundledFile, bundledRange } from '../bundled.js';
import { InputError } from '../engineering/input/values.js';
import type { ImportFile } from '../exchange/index.js';
import { IMPORT_LIMITS } from '../exchange/limits.js';
import { CommandError } from './command-error.js';
import { filesIn, readPast } from './files.js';
import { clearProgress } from './progress.js';
import { targetOf } from './target-of.js';
import type { ImportRequest } from './target.js';
import { checkWriteRequest, printWrite } from './write-report.js';

export interface ImportOptions extends ImportRequest {
  readonly url?: string;
  readonly bundled?: string;
}

export async function runImport(
  names: readonly string[],
  options: ImportOptions,
  env: NodeJS.ProcessEnv,
): Promise<void> {
  const { bundled } = options;
  if ((bundled === undefined) === (names.length === 0)) {
    throw new CommandError('Give either files, or --bundled with the name of a range.');
  }
  checkWriteRequest(options);
  const target = await targetOf(options.url, env);
  const files = bundled === undefined ? await readFiles(names) : [rangeFile(bundled)];
  const report = await target.import(files, options).finally(clearProgress);
  if (bundled !== undefined) console.error(`note: ${bundledRange(bundled).credit}`);
  printWrite(report, options);
}

function rangeFile(name: string): ImportFile {
  try {
    return bundledFile(name, '--bundled');
  } catch (error) {
    throw error instanceof InputError ? new CommandError(error.message) : error;
  }
}

async function readFiles(names: readonly string[]): Promise<ImportFile[]> {
  const files: ImportFile[] = [];
  let room = IMPORT_LIMITS.totalBytes;
  const found = await Promise.all(names.map((name) => filesIn(name, /\.[ct]sv$/i, 'CSV')));
  for (const name of found.flat()) {
    const bytes = await readPast(name, room);
    room -= bytes.length;
    if (room < 0) {
      const limit = `${IMPORT_LIMITS.totalBytes / 2 ** 20} MiB for all files together`;
      throw new CommandError(`${name} makes the import too large: the limit is ${limit}.`);
    }
    files.push({ name, bytes });
  }
  return files;
}
