import { nearestCode } from '../nearest-code.js';

const LONGEST_SHOWN = 70;
const MOST_COMPARISONS = 200_000;
/** Far above any field's limit. Normalising a long run of accents takes quadratic time. */
const LONGEST_TIDIED = 5000;

/** The one form in which text is stored, so that every file format gives it back unchanged. */
export function tidyText(text: string): string {
  if (text.length > LONGEST_TIDIED) return text;
  return text.replace(/\r\n?/g, '\n').normalize('NFC').trim();
}

/** Shortens a user's text for a message. */
export function clip(text: string): string {
  if (text.length <= LONGEST_SHOWN) return text;
  return `${text.slice(0, LONGEST_SHOWN).replace(/\p{Cs}$/u, '')}…`;
}

/** A value of any type, as a message names it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return `"${clip(value)}"`;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) {
    return String(value);
  }
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** A worked-out figure, to four digits unless more are asked for. */
export function rounded(value: number, digits = 4): number {
  return Number(value.toPrecision(digits));
}

/** A whole number as in 20,000. `toLocaleString` would add 20 ms to the start of every process. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Words "There is no belt X". Suggestions stop after a while, as each costs a search. */
export function unknownCodeWording(
  noun: string,
  known: readonly { readonly code: string }[],
): (code: string) => string {
  let comparisons = 0;
  return (code) => {
    comparisons += known.length;
    const nearest = comparisons <= MOST_COMPARISONS ? nearestCode(code, known) : null;
    const hint = nearest === null ? '' : ` The nearest is ${shown(nearest)}.`;
    return `There is no ${noun} ${shown(code)}.${hint}`;
  };
}
