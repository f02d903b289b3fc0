// The pieces that the readers' patterns share.
import { readingsOf } from '../../tables/numbers.js';
import type { Figure, Printed } from '../printed.js';

/** A pattern's source, in which a space stands for any one white space or none. */
export function source(parts: TemplateStringsArray, ...pieces: string[]): string {
  return String.raw(parts, ...pieces).replaceAll(' ', String.raw`\s?`);
}

/** A pattern for `SheetText`, in any letter case. */
export function pattern(parts: TemplateStringsArray, ...pieces: string[]): RegExp {
  return new RegExp(source(parts, ...pieces), 'dgiu');
}

export const NUMBER = source`\d{1,7}(?:[.,]\d{1,4}){0,2}(?![.,]?\d)`;
export const WHOLE = source`\d{1,3}(?![.,]?\d)`;
export const RAISED = '[⁰¹²³⁴-⁹]';
/** Between a label and its figure. */
export const GAP = source`[\s:=]{0,5}`;
/** Before and after something that stands alone. `\0` is text that has been read. */
export const START = source`(?<![^\s\0])`;
export const END = source`(?![^\s\0])`;
export const WORD_START = source`(?<![\p{L}\d])`;
export const WORD_END = source`(?![\p{L}\d])`;
/** A word that denies or narrows what stands beside it. Not the "no." that is a number. */
export const NEGATION = source`${WORD_START}(?:no(?!\.? of\b)|not|never|cannot|without|except|unless|only|unavailable|nicht|nie|kein\p{L}{0,2}|ohne|au(?:ß|ss)er|nur)${WORD_END}`;

/**
 * Sheets write 8.640 and 8,640 for both 8640 and 8.64, and mix the styles. The unit settles it:
 * newtons, lengths and speeds are printed whole, and all else is far below a thousand.
 */
export type Size = 'thousands' | 'small';

/** Undefined where the digits make no number. */
export function figureOf(
  text: Printed<string> | undefined,
  size: Size = 'small',
): Figure | undefined {
  if (!text) return undefined;
  const readings = Object.values(readingsOf(text.value)).filter((value) => value !== null);
  if (readings.length === 0) return undefined;
  const value = size === 'small' ? Math.min(...readings) : Math.max(...readings);
  const decimals = value >= 1000 ? 0 : (/[.,](\d+)$/.exec(text.value)?.[1]?.length ?? 0);
  return { value, line: text.line, rounding: 0.5 / 10 ** decimals };
}
