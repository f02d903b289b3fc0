import { setImmediate as nextTurn } from 'node:timers/promises';

/** Cuts a list up, and lets requests be answered between the parts. */
export async function* batches<T>(items: readonly T[], size: number): AsyncGenerator<T[]> {
  for (let start = 0; start < items.length; start += size) {
    if (start > 0) await nextTurn();
    yield items.slice(start, start + size);
  }
}
