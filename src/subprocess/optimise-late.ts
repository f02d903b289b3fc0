import { setFlagsFromString } from 'node:v8';

/**
 * For a process that lives for seconds. Node 20 would spend a tenth of it optimising code that has
 * nearly finished running. Later versions lack the flag.
 */
export function optimiseLate(): void {
  if (process.version.startsWith('v20.')) setFlagsFromString('--interrupt-budget=1000000');
}
