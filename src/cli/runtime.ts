import { setFlagsFromString } from 'node:v8';

/** V8's defaults on a large machine trade memory for speed that a server like this cannot use. */
export function tuneServer(): void {
  // Otherwise the heap may grow to four times what is alive before it is collected.
  setFlagsFromString('--heap-growing-percent=20');
  // A search's short-lived objects would be taken for lasting ones after one long run.
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/** The WebAssembly of Prisma and of `fetch` is run too seldom to earn its optimising. */
export function tuneCommand(): void {
  setFlagsFromString('--liftoff-only');
}
