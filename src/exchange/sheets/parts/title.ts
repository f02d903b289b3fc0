import type { Variant } from '../../../catalogue/data.js';
import { SheetRefusedError } from '../refusal.js';
import { pattern, source, WORD_END, WORD_START } from '../text/patterns.js';
import type { Match, SheetText } from '../text/sheet-text.js';

export interface Title {
  readonly line: number;
  /** As the maker writes it, such as "LINEAR / V". */
  readonly range: string;
  readonly variants: readonly Variant[];
  readonly profile: string;
  /** The letters for the cord, which older sheets leave out. */
  readonly cordLetters: string | undefined;
}

/** Such as T2.5, AT 10, ATL20, T10K13, 8M, S8M and XL. */
export const PROFILE_CODE = source`(?:(?:A?T[^\S\n\t]|[A-Z]{1,4})\d{1,2}(?:[.,]5)?(?:[A-Z]{1,2}\d{0,2})?|\d{1,2}M[A-Z]{0,2}|MXL|XX?[LH]|[LH](?:K\d{1,2})?)${WORD_END}`;

const TITLE = pattern`${WORD_START}ALPHA\s(?<range>LINEAR / (?:ALPHA\s)?V|LINEAR|FLEX|V)\s(?<profile>${PROFILE_CODE})(?:(?: - |[^\S\n])(?!PU|PA[ZR])(?<letters>[A-Z]{2,3})${WORD_END})?`;

export function readTitle(text: SheetText): Title {
  // A profile is in capitals, unlike what follows "ALPHA V" in a table.
  const matches = text
    .find(TITLE)
    .filter((match) => !/\p{Ll}/u.test(match.group('profile')?.value ?? ''));
  const titles = matches.map(titleOf);
  const title = titles.find(({ cordLetters }) => cordLetters) ?? titles[0];
  if (!title) throw new SheetRefusedError('FOREIGN');
  const isSame = ({ range, profile, cordLetters = title.cordLetters }: Title): boolean =>
    range === title.range && profile === title.profile && cordLetters === title.cordLetters;
  if (!titles.every(isSame)) throw new SheetRefusedError('SEVERAL');
  text.blank(matches);
  return title;
}

export function profileCode(printed: string): string {
  return printed.toUpperCase().replace(/\s/, '').replace(',', '.');
}

function titleOf(match: Match): Title {
  const words = match.group('range')?.value.toUpperCase() ?? '';
  const variants = (['LINEAR', 'V', 'FLEX'] as const).filter((name) => words.includes(name));
  const letters = match.group('letters')?.value;
  return {
    line: match.line,
    range: variants.join(' / '),
    variants,
    profile: profileCode(match.group('profile')?.value ?? ''),
    // In small letters it is the next word of a sentence.
    cordLetters: letters === letters?.toUpperCase() ? letters : undefined,
  };
}
