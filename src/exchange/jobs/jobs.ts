// Import and export for a server: the work is done in another process, while requests are answered.
import type { CatalogueData } from '../../catalogue/data.js';
import type { AsyncEdit } from '../../catalogue/store.js';
import { startJob } from '../../subprocess/jobs.js';
import { SubprocessEndedError, type Subprocess } from '../../subprocess/subprocess.js';
import { ImportRefusedError, NOWHERE, type Problem } from '../problems.js';
import { pack, unpack } from './packing.js';
import type * as tasks from './tasks.js';

type Tasks = typeof tasks;

const TIME_LIMIT_S = 120;

const TOO_MUCH: Partial<Record<SubprocessEndedError['why'], string>> = {
  TIME: `The import was stopped after ${TIME_LIMIT_S} s, which is the limit. Split it into parts.`,
  MEMORY: 'The import needs more memory than the server has. Split it into parts.',
};

/** A change that a job holds ready. It must be ended, whether it was saved or not. */
export interface ChangeInJob {
  readonly edit: AsyncEdit;
  /** Once `edit` has run. */
  readonly warnings: readonly Problem[];
  end(): Promise<void>;
}

function start(): Promise<Subprocess<Tasks>> {
  return startJob('exchange/jobs/tasks', { timeLimitMs: TIME_LIMIT_S * 1000 });
}

/** `readImport`, in a job. */
export async function readImportInJob(
  ...args: Parameters<Tasks['readFiles']>
): Promise<ChangeInJob> {
  const job = await start();
  try {
    await job.call('readFiles', ...args);
  } catch (error) {
    await job.end();
    refuse(error);
  }
  const warnings: Problem[] = [];
  const edit: AsyncEdit = async (current) => {
    const result = await job.call('applyChange', await pack(current)).catch(refuse);
    warnings.splice(0, Infinity, ...result.warnings);
    return unpack(result.edited, current);
  };
  return { edit, warnings, end: () => job.end() };
}

/** `exportJson`, in a job. */
export async function exportJsonInJob(data: CatalogueData): Promise<string> {
  const job = await start();
  try {
    return await job.call('writeJson', await pack(data));
  } finally {
    await job.end();
  }
}

/** Gives a job's refusal its class back, and makes one of a limit that the job ran into. */
function refuse(error: unknown): never {
  const message = error instanceof SubprocessEndedError && TOO_MUCH[error.why];
  if (message) throw new ImportRefusedError([{ severity: 'ERROR', ...NOWHERE, message }]);
  const { name, problems } = error as ImportRefusedError | (Error & { problems?: undefined });
  throw name === 'ImportRefusedError' && problems ? new ImportRefusedError(problems) : error;
}
