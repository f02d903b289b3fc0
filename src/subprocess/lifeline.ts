// Ends a subprocess whose parent has died, or that takes too much memory. It has a thread of its
// own, as the main one may be stuck.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

const CHECK_MS = 50;
const STDERR = 2;

const [parentPid, memoryLimitMib] = workerData as [number, number];

setInterval(() => {
  const isTooLarge =
    memoryLimitMib < Infinity && process.memoryUsage.rss() > memoryLimitMib * 2 ** 20;
  try {
    if (isTooLarge) writeSync(STDERR, 'The process is out of memory.');
  } finally {
    if (isTooLarge || process.ppid !== parentPid) process.kill(process.pid, 'SIGKILL');
  }
}, CHECK_MS);
