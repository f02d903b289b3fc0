// Import, export and restore for a server: the work is done in another process, while requests are answered.
import type { CatalogueData } from '../../catalogue/data.js';
import { RevisionUnavailableError } from '../../catalogue/history.js';
import type { Difference, History } from '../../catalogue/history.js';
import { StoreUnavailableError, type AsyncEdit } from '../../catalogue/store.js';
import { giveWay } from '../../give-way.js';
import { startJob } from '../../subprocess/job-queue.js';
import { SubprocessEndedError, type Subprocess } from '../../subprocess/subprocess.js';
import { ImportRefusedError, NOWHERE, type Problem } from '../problems.js';
import type { ImportFile } from '../read-import.js';
import { Assembly, partsOf } from './parts.js';
import type * as tasks from './tasks.js';

type Tasks = typeof tasks;

const TIME_LIMIT_S = 120;
const BYTES_A_MESSAGE = 512 * 1024;

const TOO_MUCH: Partial<Record<SubprocessEndedError['why'], string>> = {
  TIME: `was stopped after ${TIME_LIMIT_S} s, which is the limit`,
  MEMORY: 'needs more memory than the server has',
};

/** A change that a job holds ready. It must be ended, whether it was saved or not. */
export interface ChangeInJob {
  /** It runs once. */
  readonly edit: AsyncEdit;
  /** Once `edit` has run. */
  readonly warnings: readonly Problem[];
  end(): Promise<void>;
}

async function start(): Promise<Subprocess<Tasks>> {
  await giveWay();
  return startJob('exchange/jobs/tasks', { timeLimitMs: TIME_LIMIT_S * 1000 });
}

/** `readImport`, in a job. */
export function readImportInJob(
  files: readonly ImportFile[],
  options: Parameters<Tasks['readFiles']>[0],
): Promise<ChangeInJob> {
  return readInJob(async (job) => {
    for (const file of files) await sendFile(job, file);
    await job.call('readFiles', options);
  });
}

/** `beltChange`, in a job. */
export function beltChangeInJob(...args: Parameters<Tasks['readBelt']>): Promise<ChangeInJob> {
  return readInJob((job) => job.call('readBelt', ...args));
}

async function readInJob(read: (job: Subprocess<Tasks>) => Promise<void>): Promise<ChangeInJob> {
  const job = await start();
  try {
    await read(job);
  } catch (error) {
    await job.end();
    refuse(error);
  }
  return changeIn(job, () => Promise.resolve(), refuse);
}

/** A change that brings back the state at a revision. */
export async function restoreInJob(number: number): Promise<ChangeInJob> {
  const job = await start();
  return changeIn(
    job,
    (history) => rewind(job, number, history),
    (error) => giveUp('restore', error),
  );
}

export type Writer = 'writeJson' | 'writeWorkbook';

/** An export, in a job. With `past`, of the state at that revision. */
export async function exportInJob(
  writer: Writer,
  data: CatalogueData,
  past?: { readonly number: number; readonly history: History },
): Promise<string> {
  const job = await start();
  try {
    await sendCatalogue(job, data);
    if (past) await rewind(job, past.number, past.history);
    return await job.call(writer);
  } catch (error) {
    giveUp('export', error);
  } finally {
    await job.end();
  }
}

/** `prepare` runs once the job has the catalogue. */
function changeIn(
  job: Subprocess<Tasks>,
  prepare: (history: History) => Promise<void>,
  onFailure: (error: unknown) => never,
): ChangeInJob {
  const warnings: Problem[] = [];
  const edit: AsyncEdit = async (current, history) => {
    await sendCatalogue(job, current);
    await prepare(history);
    const result = await job.call('applyChange');
    warnings.push(...result.warnings);
    const after = new Assembly(current);
    for (let part; (part = await job.call('nextPart'));) after.add(part);
    return { after: after.data, changes: result.changes, difference: await fetchDifference(job) };
  };
  return { edit: (...args) => edit(...args).catch(onFailure), warnings, end: () => job.end() };
}

async function fetchDifference(job: Subprocess<Tasks>): Promise<Difference> {
  const parts: Difference[] = [];
  for (let part; (part = await job.call('nextDifference'));) parts.push(part);
  return {
    records: parts.flatMap((part) => part.records),
    strongerBelts: parts.flatMap((part) => part.strongerBelts),
  };
}

async function rewind(job: Subprocess<Tasks>, number: number, history: History): Promise<void> {
  const digest = await history.digestAt(number);
  for await (const changes of history.changesSince(number)) await job.call('undo', changes);
  await job.call('finishUndoing', number, digest).catch((error: unknown) => {
    const { name, message } = error as Error;
    throw name === 'RevisionUnavailableError' ? new RevisionUnavailableError(message) : error;
  });
}

async function sendFile(job: Subprocess<Tasks>, { name, bytes }: ImportFile): Promise<void> {
  await job.call('addFile', name);
  for (let start = 0; start < bytes.length; start += BYTES_A_MESSAGE) {
    await job.call('addBytes', bytes.subarray(start, start + BYTES_A_MESSAGE));
  }
}

async function sendCatalogue(job: Subprocess<Tasks>, data: CatalogueData): Promise<void> {
  for (const part of partsOf(data)) await job.call('addPart', part);
}

/** The limit that a job ran into, as the rest of a sentence; undefined for any other failure. */
function limitMet(error: unknown): string | undefined {
  return error instanceof SubprocessEndedError ? TOO_MUCH[error.why] : undefined;
}

/** Gives an import's refusal its class back, and makes one of a limit that it ran into. */
function refuse(error: unknown): never {
  const limit = limitMet(error);
  if (limit) {
    const message = `The import ${limit}. Split it into parts.`;
    throw new ImportRefusedError([{ severity: 'ERROR', ...NOWHERE, message }]);
  }
  const { name, problems } = error as ImportRefusedError | (Error & { problems?: undefined });
  throw name === 'ImportRefusedError' && problems ? new ImportRefusedError(problems) : error;
}

/** The caller cannot split these, so a limit is no fault of the request. */
function giveUp(command: 'export' | 'restore', error: unknown): never {
  const limit = limitMet(error);
  if (!limit) throw error;
  const outcome = command === 'restore' ? ' Nothing was saved.' : '';
  throw new StoreUnavailableError(
    `The ${command} ${limit}.${outcome} Run "pitchline ${command}" on the database itself, without --url.`,
    { cause: error },
  );
}
