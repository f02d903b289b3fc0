// A job is a subprocess for one piece of heavy work, such as an import.
import { Subprocess, SubprocessEndedError, type SubprocessOptions } from './subprocess.js';

/** Each may take a core and hundreds of megabytes. */
const JOBS_AT_ONCE = 2;

const running = new Set<Pick<Subprocess<unknown>, 'end' | 'ended'>>();
let timesAllEnded = 0;

/**
 * Waits until there is room for a job, which the caller must end. Start it before a write, never
 * within one: the jobs in its way may be waiting for that write.
 */
export async function startJob<Module>(
  module: string,
  options: SubprocessOptions,
): Promise<Subprocess<Module>> {
  const timesBefore = timesAllEnded;
  while (running.size >= JOBS_AT_ONCE) await Promise.race([...running].map((job) => job.ended));
  if (timesAllEnded > timesBefore) throw new SubprocessEndedError('ENDED', '');
  const job = new Subprocess<Module>(module, options);
  running.add(job);
  void job.ended.then(() => running.delete(job));
  return job;
}

/** Ends the jobs that run and those that wait. */
export async function endJobs(): Promise<void> {
  timesAllEnded++;
  await Promise.all([...running].map((job) => job.end()));
}
