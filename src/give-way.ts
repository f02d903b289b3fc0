import { setImmediate } from 'node:timers/promises';

/** Lets waiting requests in. After I/O, one immediate would run before the sockets are polled. */
export async function giveWay(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
