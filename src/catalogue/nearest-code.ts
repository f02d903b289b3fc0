import { distance } from 'fastest-levenshtein';
import { codeKey } from './data.js';

const LONGEST_COMPARED = 64;

/** The known code that a mistyped one most likely means; null when none is known. */
export function nearestCode(
  code: string,
  known: readonly { readonly code: string }[],
): string | null {
  const typed = codeKey(code).slice(0, LONGEST_COMPARED);
  let nearest: string | null = null;
  let lowest = Infinity;
  for (const item of known) {
    const key = codeKey(item.code);
    const edits = distance(typed, key);
    // A part of a code, such as "AT10", counts as less than one edit.
    const score = key.includes(typed) ? edits / (edits + 1) : edits;
    if (score < lowest) [nearest, lowest] = [item.code, score];
  }
  return nearest;
}
