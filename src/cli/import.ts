import { bundledFile, bundledRange } from '../bundled.js';
import { CHANGE_KINDS, type Change } from '../catalogue/changes.js';
import { InputError } from '../engineering/input/values.js';
import { formatProblem, IMPORT_LIMITS, type ImportFile } from '../exchange/index.js';
import { printable } from '../exchange/printable.js';
import { CommandError } from './failure.js';
import { filesIn, readPast } from './files.js';
import { clearProgress } from './progress.js';
import { serverTarget } from './server-target.js';
import { databaseTarget, type ImportRequest } from './target.js';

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
  const target = options.url === undefined ? databaseTarget(env) : serverTarget(options.url, env);
  const files = bundled === undefined ? await readFiles(names) : [rangeFile(bundled)];
  const { changes, warnings, revision } = await target
    .import(files, options)
    .finally(clearProgress);

  if (bundled !== undefined) console.error(`note: ${bundledRange(bundled).credit}`);
  for (const warning of warnings) console.error(formatProblem(warning));
  for (const change of changes) console.log(printable(describe(change)));
  const counts = CHANGE_KINDS.map(
    (kind) => `${changes.filter((change) => change.kind === kind).length} ${kind.toLowerCase()}`,
  ).join(', ');
  const outcome = options.dryRun
    ? `Dry run: nothing was saved, and the catalogue stays at revision ${revision.number}.`
    : changes.length > 0
      ? `Saved as revision ${revision.number}.`
      : `The catalogue stays at revision ${revision.number}.`;
  console.log(`${changes.length > 0 ? counts : 'Nothing changed'}. ${outcome}`);
}

function describe({ kind, entity, code, fields, reratedBelts = [] }: Change): string {
  const details = fields.length > 0 ? `: ${fields.join(', ')}` : '';
  const rerated = reratedBelts.length > 0 ? ` (re-rates ${reratedBelts.join(', ')})` : '';
  return `${kind.toLowerCase()} ${entity.toLowerCase()} ${code}${details}${rerated}`;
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
