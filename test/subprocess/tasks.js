// What the tests have a subprocess do.
import { writeFileSync } from 'node:fs';

export const echo = (value) => value;
export const pid = () => process.pid;

export function fail() {
  throw Object.assign(new RangeError('Too far', { cause: new Error('Below') }), { field: 'x' });
}

/** Leaves its pid in a file first, if one is named. */
export function spin(file) {
  if (file) writeFileSync(file, String(process.pid));
  for (;;);
}

export function hoard() {
  for (const kept = []; ;) kept.push(new Array(100_000).fill(0.5));
}
