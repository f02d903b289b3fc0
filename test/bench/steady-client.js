// Asks one question again and again until told to stop, and reports how long each answer took.
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';

const WARM_UP = 20;
const PAUSE_MS = 5;

async function ask() {
  const start = globalThis.performance.now();
  const response = await globalThis.fetch(workerData.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(workerData.body),
  });
  const { errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return globalThis.performance.now() - start;
}

for (let round = 0; round < WARM_UP; round++) await ask();
let isStopped = false;
parentPort.once('message', () => (isStopped = true));
parentPort.postMessage('ready');

const waits = [];
while (!isStopped) {
  waits.push(await ask());
  await sleep(PAUSE_MS);
}
parentPort.postMessage(waits);
