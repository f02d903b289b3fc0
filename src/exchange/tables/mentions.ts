// Finds what a title, footnote or remark says about units. A figure with its own unit, as in
// "rolls of 100 m", says nothing about the figures of the table.
import { findUnit, isUnit, unitKey } from '../units.js';
import { isCurrencySign } from './currency-signs.js';

/** `words` are as typed, for a message. */
export type Mention = { readonly words: string } & Meaning;

type Meaning =
  | { readonly kind: 'unit'; readonly key: string }
  /** A unit or scale that is never converted, for the columns of these units. Money's is ¤. */
  | { readonly kind: 'foreign'; readonly of: readonly string[] }
  | { readonly kind: 'currency'; readonly sign: string }
  | Basis;

/** What each figure is for, as in "per 100 m". */
export interface Basis {
  readonly kind: 'basis';
  /** Null for a count of pieces or packs. */
  readonly lengthMm: number | null;
  readonly isOnePiece: boolean;
  /** The kind of figure that its text speaks of, if any. */
  readonly about: 'price' | 'rating' | null;
}

/** Up to this a length measures a width, and above it the belt's length. */
export const SHORT_MM = 100;
const LONGEST_TEXT = 1000;
const words = (source: string, flags = 'giu'): RegExp =>
  new RegExp(String.raw`(?<![\p{L}\d])(?:${source})(?![\p{L}\d²³])`, flags);

const WORD = String.raw`\p{L}{1,12}`;
const PER = String.raw`(?:per|je|pro)`;
const COUNT = String.raw`\d{1,4}(?:[.,' ]\d{1,3})?|hundred|thousand|hundert|tausend`;
const MONEY = String.raw`\p{Sc}|EUR|USD|GBP|CHF|euros?|dollars?`;
const PRICE = String.raw`prices?|priced|\p{L}{0,10}preise?`;
/** A year is no quantity. */
const AFTER_FIGURE = /(?<![\p{L}\d.,])(?!(?:19|20)\d\d\b)\d[\d.,]* ?$/u;
const OPENS_UNIT = /(?:^|[([:=]|\b(?:in|units?|einheit))\s*$/i;
const CLOSES_UNIT = /^\s*(?:$|[)\],;.])/;

const RATIO = words(
  String.raw`(?=((${WORD})(?: ?/ ?| ${PER} )(\d{0,4} ?${WORD})(?![\p{L}²³])))${WORD}`,
);
const SINGLE = words(String.raw`${WORD}(?!\s?/| ${PER} )|(?<=[([])["″](?=[)\]])`);
/** No other word or code is spelt so. */
const PLAIN_UNIT = /^(?:kN|daN|lbf|lbs|kgf|kW|fpm)$/;
/** In capitals they are more often a size or a cord. */
const NO_UNIT = /^(?:[MGSZ]|HP|z|um|teeth)$/;

const FOREIGN: readonly (readonly [RegExp, readonly string[]])[] = [
  [words('km ?/ ?h|mph|kph'), ['m/s']],
  [words('(?:1|U|rev|rad) ?/ ?s(?:ec)?|rps|s⁻¹|in Hz'), ['1/min']],
  [words('kg ?/ ?(?:10 ?)?[cm]m'), ['N/mm']],
  [words(String.raw`(?:surcharges?|zuschl[aä]ge?|aufpreise?)(?: in|:)? \(?(?:${MONEY})`), ['%']],
  [words('Shore D'), ['Shore A']],
  [words('(?:imperial|US|inch) units'), ['mm', 'N', 'N/mm', 'W/mm', 'kg/m', 'm/s']],
  [words(String.raw`in (?:1/10{1,3}|0[.,]0?1) ?(?:mm|in(?:ch)?)|in (?:yards|yd|mils)`), ['mm']],
  [words(String.raw`(?:in|[x×]) ?10{1,3} ?N|in (?:thousands|hundreds|tens) of N`), ['N', 'N/mm']],
  [
    words(
      String.raw`in (?:euro ?)?(?:cents?|ct|pence|Rappen|thousands|Tausend|Tsd)|(?:ct|cents?)(?= ?/| ${PER} )|[Tk](?:EUR|€)|in 1[., ]?000 ?(?:${MONEY})`,
    ),
    ['¤'],
  ],
];

/** Not "prices for 25 mm belts". */
const PRICE_FOR = String.raw`(?:${PRICE})(?: \p{L}+){0,3} (?:for|für)(?= (?:${COUNT}) ?(?:m|met\p{L}+|lfm|ft|feet|pcs|pieces|stk|stück)(?!\p{L}))`;
/** "Per belt width" says how the table is laid out. */
const SORTED_BY = String.raw`(?:belt|pulley|unit|riemen) (?:width|length|type|size|and|und)`;
const BASIS = new RegExp(
  String.raw`(?:(?<!\p{L})(?:${PER}|by the|${PRICE_FOR})(?!\p{L}| ${SORTED_BY})|(?:${MONEY}|${PRICE}|^) ?/)\s?(?:(${COUNT})(?![.,]?\d) ?-?)?(?:(?:running|linear|laufende[mnr]?|lfd\.?) ?)?(${WORD}|["″])?`,
  'giu',
);
const PRICE_UNIT = words(
  String.raw`(?:PE|Preiseinheit|Preisbasis|pric(?:e|ing) (?:unit|basis))[\s:=]{0,3}(${COUNT})(?: ?(${WORD}))?`,
);
const BARE_BASIS = new RegExp(String.raw`^(?:(${COUNT}) ?)?(${WORD})?\.?$`, 'giu');
const OF_WIDTH = String.raw`(${COUNT}) ?(${WORD}|["″])(?: of)? (?:belt )?(?:width|(?:Riemen)?breite)`;
const FOR_WIDTH = words(`(?:for|für|auf|on|to)(?: an?)? ${OF_WIDTH}`);
/** As in "per metre and 10 mm of width". */
const AND_WIDTH = words(`(?<=${PER} ${WORD} )(?:and|und) ${OF_WIDTH}`);
const PIECE = /^(?:pcs?|pce|pieces?|ea|each|st|stk|stck|stück|units?|belts?|pulleys?|riemen)$/i;
const PACK =
  /^(?:rolls?|rollen?|reels?|coils?|packs?|box|sets?|satz|pairs?|paar|dozen|sleeves?|wickel|VPE|kg|lb)$/i;
const OTHER_LENGTHS_MM = new Map(
  Object.entries({ lfm: 1000, lm: 1000, mtr: 1000, km: 1e6, yd: 914.4, yard: 914.4, yards: 914.4 }),
);
const OF_PRICES = words(`${PRICE}|${MONEY}|sold`, 'iu');

const CURRENCY = words(String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|[Ee]uros?|[Dd]ollars?|[Pp]ounds`, 'gu');
const PLAIN_CURRENCY = new RegExp(MONEY, 'iu');
const CURRENCY_WORDS: Readonly<Record<string, string>> = { euro: '€', dollar: '$', pound: '£' };

export function mentionsIn(typed: string): Mention[] {
  const text = typed
    .slice(0, LONGEST_TEXT)
    .replace(/\s+/g, ' ')
    .replace(/(?<=\p{L})[·* ](\p{L}{1,3})(?:⁻¹|\^?-1\b)/gu, '/$1');
  const standAlone = (pattern: RegExp): RegExpExecArray[] =>
    [...text.matchAll(pattern)].filter(({ index }) => !AFTER_FIGURE.test(before(text, index)));

  const ratios = standAlone(RATIO).flatMap(([, whole = '', above, below]) =>
    unitNamed(whole, `${above ?? ''}/${below ?? ''}`),
  );
  const singles = standAlone(SINGLE).flatMap(({ 0: word, index }) => {
    const [start, rest] = [before(text, index), text.slice(index + word.length)];
    // "Inch belts" are a kind of belt, and the "in" of "(in mm)" is no inch.
    const follows = /\bin $/i.test(start);
    const isNamed = follows || (OPENS_UNIT.test(start) && CLOSES_UNIT.test(rest));
    return (isNamed && !NO_UNIT.test(word)) || PLAIN_UNIT.test(word) ? unitNamed(word, word) : [];
  });
  const foreign = FOREIGN.flatMap(([pattern, of]) =>
    standAlone(pattern).map(([words]): Mention => ({ kind: 'foreign', words, of })),
  );
  const currencies = standAlone(CURRENCY).flatMap(({ 0: word, index }): Mention[] => {
    const sign = CURRENCY_WORDS[word.toLowerCase().replace(/s$/, '')] ?? word;
    const rest = text.slice(index + word.length);
    // ALL and TOP are currencies too.
    const isSetOff =
      OPENS_UNIT.test(before(text, index)) && /^\s*(?:$|[)\]/,;.]|per |je )/.test(rest);
    const isNamed = PLAIN_CURRENCY.test(word) || (isSetOff && !/^(?:ALL|TOP)$/.test(word));
    const isAmount = /^ ?(?!(?:19|20)\d\d\b)\d/.test(rest);
    return isNamed && !isAmount && isCurrencySign(sign)
      ? [{ kind: 'currency', words: word, sign }]
      : [];
  });
  const about = OF_PRICES.test(text) ? 'price' : null;
  const bases = [
    ...[BASIS, AND_WIDTH].flatMap((pattern) => basesIn(text, pattern, about)),
    ...basesIn(text, PRICE_UNIT, 'price'),
    ...basesIn(text, FOR_WIDTH, 'rating'),
  ];
  return [...ratios, ...foreign, ...bases, ...singles, ...currencies];
}

/** A cell of a price list that holds only "m", "100 m", "Stück" or "100". "mm" is none. */
export function bareBasis(cell: string): (Mention & Basis) | undefined {
  return basesIn(cell, BARE_BASIS, 'price').find(
    ({ lengthMm }) => (lengthMm ?? Infinity) > SHORT_MM,
  );
}

function before(text: string, index: number): string {
  return text.slice(Math.max(0, index - 20), index);
}

function unitNamed(words: string, unit: string): Mention[] {
  const key = unitKey(unit);
  return isUnit(key) ? [{ kind: 'unit', words, key }] : [];
}

function basesIn(text: string, pattern: RegExp, about: Basis['about']): (Mention & Basis)[] {
  return [...text.matchAll(pattern)].flatMap(([words, typedCount, thing = '']) => {
    const count = countOf(typedCount ?? '1');
    const key = unitKey(thing);
    const eachMm = isUnit(key) ? findUnit(key, 'mm')?.factor : OTHER_LENGTHS_MM.get(key);
    const isPiece = PIECE.test(thing);
    // "Per 100" is a basis, and "per 2027" or "per 10 May" a date.
    const isLot = count !== 1 && (thing === '' ? count <= 1000 : count === 100 || count === 1000);
    if (eachMm === undefined && !isPiece && !PACK.test(thing) && !isLot) return [];
    const lengthMm = eachMm === undefined ? null : count * eachMm;
    return [
      { kind: 'basis', words: words.trim(), lengthMm, isOnePiece: isPiece && count === 1, about },
    ];
  });
}

function countOf(typed: string): number {
  if (/^\p{L}/u.test(typed)) return /^h/i.test(typed) ? 100 : 1000;
  return Number(typed.replace(/[.,' ](?=\d{3})/, '').replace(',', '.'));
}
