// The main module of a subprocess: it calls the exports of one module for its parent.
import { Worker } from 'node:worker_threads';
import { flattenError, type Call, type Reply } from './messages.js';
import { optimiseLate } from './optimise-late.js';

type Exports = Record<Call['name'], (...args: Call['args']) => unknown>;

const [moduleUrl = '', parentPid, memoryLimitMib] = process.argv.slice(2);

// Ctrl-C and service managers signal the whole group, but the parent may have a write to finish.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
const workerData = [Number(parentPid), Number(memoryLimitMib)];
new Worker(new URL('lifeline.js', import.meta.url), { workerData }).unref();

const loading = import(moduleUrl).finally(optimiseLate) as Promise<Exports>;

async function answer({ id, name, args }: Call): Promise<Reply> {
  try {
    const task = (await loading)[name];
    if (!task) throw new Error(`${moduleUrl} does not export ${name}.`);
    return { id, value: await task(...args) };
  } catch (error) {
    return { id, error: flattenError(error) };
  }
}

process.on('message', (call: Call) => void answer(call).then((reply) => process.send?.(reply)));
