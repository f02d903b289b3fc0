// Ends a subprocess whose parent has died. It has a thread of its own, as the main one may be stuck.
import { workerData as parentPid } from 'node:worker_threads';

const CHECK_MS = 50;

setInterval(() => {
  if (process.ppid !== parentPid) process.kill(process.pid, 'SIGKILL');
}, CHECK_MS);
