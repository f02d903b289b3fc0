import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { endJobs, startJob } from '../../src/subprocess/job-queue.js';
import { Subprocess } from '../../src/subprocess/subprocess.js';
import { emptyDataDir, removeDataDirs } from '../support/embedded.js';
import { isAlive } from '../support/processes.js';
import { until } from '../support/stores.js';

const TASKS = '../test/subprocess/tasks';
const PATIENT = { timeLimitMs: 100_000 };

afterEach(endJobs);
afterAll(removeDataDirs);

test('gives results and errors, and outlives the signals meant for its parent', async () => {
  const job = await startJob<any>(TASKS, PATIENT);
  const pid = (await job.call('pid')) as number;
  for (const signal of ['SIGINT', 'SIGTERM']) process.kill(pid, signal);
  await expect(job.call('fail')).rejects.toMatchObject({
    name: 'RangeError',
    message: 'Too far',
    field: 'x',
    cause: { message: 'Below' },
  });
  expect(await job.call('echo', { figures: [0.1, NaN] })).toEqual({ figures: [0.1, NaN] });
});

test.each([
  ['TIME', 'spin', { timeLimitMs: 300 }],
  ['MEMORY', 'hoard', PATIENT],
])('is ended at its limit of %s', async (why, task, options) => {
  const { env } = process;
  process.env = { ...env, NODE_OPTIONS: '--max-old-space-size=32' };
  const subprocess = new Subprocess<any>(TASKS, options);
  process.env = env;
  await expect(subprocess.call(task)).rejects.toMatchObject({ why });
  await expect(subprocess.call('pid')).rejects.toMatchObject({ why });
});

test('dies with a parent that is killed, although it is stuck', async () => {
  const file = path.join(emptyDataDir(), 'pid');
  const program = `
    const { Subprocess } = await import('./dist/subprocess/subprocess.js');
    await new Subprocess('${TASKS}', { timeLimitMs: 60000 }).call('spin', process.argv[1]);`;
  const parent = spawn(process.execPath, ['--input-type=module', '-e', program, file]);
  await until(() => fs.existsSync(file) && fs.statSync(file).size > 0);
  const pid = Number(fs.readFileSync(file, 'utf8'));
  expect(isAlive(pid)).toBe(true);
  parent.kill('SIGKILL');
  await until(() => !isAlive(pid));
});

test('a third job waits for one of two to end, and ending all refuses a fourth', async () => {
  const start = () => startJob<any>(TASKS, PATIENT);
  const [first, second] = await Promise.all([start(), start()]);
  let started = 0;
  const [third, fourth] = [start(), start()].map((job) => job.finally(() => started++));
  await second.call('pid');
  expect(started).toBe(0);
  await first.end();
  expect(await (await third!).call('echo', 3)).toBe(3);
  expect(started).toBe(1);
  await Promise.all([expect(fourth).rejects.toMatchObject({ why: 'ENDED' }), endJobs()]);
  expect(second.isRunning).toBe(false);
});
