// Finds the tooth profile in a designation.
import type { Catalogue } from '../../catalogue/catalogue.js';
import { escaped, plainText } from './reading.js';

export interface KnownProfile {
  readonly code: string;
  readonly pitchMm: number;
}

/** ISO 17396 and ISO 5296, and the usual guided forms. They are known with or without a belt. */
const STANDARD: readonly KnownProfile[] = [
  ...[2, 2.5, 5, 10, 20].map((pitchMm) => ({ code: `T${pitchMm}`, pitchMm })),
  ...[3, 5, 10, 20].map((pitchMm) => ({ code: `AT${pitchMm}`, pitchMm })),
  ...['T', 'AT'].flatMap((form) =>
    [5, 10, 20].flatMap((pitchMm) =>
      [6, 13].map((guide) => ({ code: `${form}${pitchMm}K${guide}`, pitchMm })),
    ),
  ),
  { code: 'MXL', pitchMm: 2.032 },
  { code: 'XL', pitchMm: 5.08 },
  { code: 'L', pitchMm: 9.525 },
  { code: 'H', pitchMm: 12.7 },
  { code: 'XH', pitchMm: 22.225 },
  { code: 'XXH', pitchMm: 31.75 },
];

/** Makers write one guided profile as T10K13 or as TK10K13. */
export function profileKey(code: string): string {
  return plainText(code)
    .replace(/ /g, '')
    .replace(/^(A?T)K(?=\d+K\d+$)/, '$1');
}

/** Inch profiles have letters alone, and their belts go by length and width codes. */
export function isImperial({ code }: KnownProfile): boolean {
  return STANDARD.some((each) => !/\d/.test(each.code) && each.code === profileKey(code));
}

/** A profile, and the text on either side of it. */
export interface Mention {
  readonly profile: KnownProfile;
  readonly before: string;
  readonly after: string;
  /** Written with a D in front, as in DT10. */
  readonly isDoubleSided: boolean;
}

type Spelling = readonly [pattern: RegExp, profile: KnownProfile];

const spellings = new WeakMap<Catalogue, readonly Spelling[]>();

function spellingsOf(catalogue: Catalogue): readonly Spelling[] {
  let known = spellings.get(catalogue);
  if (!known) {
    const otherGuided = STANDARD.filter(({ code }) => code.includes('K')).map(
      ({ code, pitchMm }) => ({
        code: code.replace('T', 'TK'),
        pitchMm,
      }),
    );
    // The catalogue's own come last, and so replace the standard ones.
    const all = [...STANDARD, ...otherGuided, ...catalogue.data.profiles];
    const byCode = new Map(all.map((profile) => [plainText(profile.code), profile]));
    known = [...byCode].map(([code, profile]) => [patternOf(code), profile]);
    spellings.set(catalogue, known);
  }
  return known;
}

/** Also as "AT 10", "T10-K13" and "T2,5"; after "25mm" or "25x" too, but never inside a word or figure. */
function patternOf(code: string): RegExp {
  const parts = code.match(/\p{L}+|\d+(?:\.\d+)?|[^ ]/gu) ?? [];
  const body = parts.map((part) => escaped(part).replace('\\.', '[.,]')).join('[ -]?');
  const start = /^\d/.test(code) ? '(?<![\\d.,])' : '(?:(?<!\\p{L})|(?<=\\d ?MM|\\dX(?=A?T)))';
  const end = /\d$/.test(code) ? '(?!\\d)' : '(?!\\p{L})';
  return new RegExp(`${start}(D-?)?${body}${end}`, 'gu');
}

/** Round-toothed belts and V-belts. After one of these an L stands for the length. */
const OTHER_PROFILE = /(?<!\p{L})(?:HTD|RPP|GT|SP[ZABC]|(?<![\d.,])S?(?:3|5|8|14)M)(?!\p{L})/u;

/** One for each profile named. The text is plain. */
export function findProfiles(catalogue: Catalogue, text: string): Mention[] {
  const found = spellingsOf(catalogue).flatMap(([pattern, profile]) =>
    [...text.matchAll(pattern)].map(({ 0: whole, 1: prefix, index }) => ({
      profile,
      start: index,
      end: index + whole.length,
      isDoubleSided: prefix !== undefined,
    })),
  );
  // T10 within T10K13 is no second profile, and beside T10 an L stands for the length.
  const whole = found.filter((each) =>
    found.every(
      (other) =>
        other.start >= each.end ||
        other.end <= each.start ||
        other.end - other.start <= each.end - each.start,
    ),
  );
  const isLabel = ({ profile, start, end }: (typeof found)[number]): boolean =>
    (profile.code.length === 1 && /^ ?[=:]/.test(text.slice(end))) ||
    (profile.code === 'L' && OTHER_PROFILE.test(text.slice(0, start)));
  const metric = whole.filter(({ profile }) => !isImperial(profile));
  const named = (metric.length > 0 ? metric : whole.filter((each) => !isLabel(each))).sort(
    (a, b) => a.start - b.start,
  );
  const keys = named.map(({ profile }) => profileKey(profile.code));
  return named
    .filter(({ profile }, index) => keys.indexOf(profileKey(profile.code)) === index)
    .map(({ profile, start, end, isDoubleSided }) => {
      // No other mention may be taken for a figure.
      const rest = named.reduce(
        (left, other) =>
          left.slice(0, other.start) + ' '.repeat(other.end - other.start) + left.slice(other.end),
        text,
      );
      return { profile, before: rest.slice(0, start), after: rest.slice(end), isDoubleSided };
    });
}
