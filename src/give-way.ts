import { setImmediate } from 'node:timers/promises';

/** Lets waiting requests through. Each takes a round of the event loop to be read, answered and written. */
export async function giveWay(): Promise<void> {
  for (let round = 0; round < 3; round++) await setImmediate();
}
