// Which figure of a designation is the width, and which the length. Every way to read each figure
// gets a measure of doubt, and the pairs with the least are kept.
import { MM_PER_INCH } from '../../catalogue/order-code.js';
import { wholeTeethOf } from '../../catalogue/whole-teeth.js';
import { lengthOfCodeMm, widthOfCodeMm } from './inch-codes.js';
import { isImperial, type KnownProfile, type Mention } from './profiles.js';
import type { Dimensions } from './reading.js';

type Role = 'width' | 'length' | 'teeth';

interface Figure {
  readonly text: string;
  /** Its own place among the figures, or those of the groups in "30 000". */
  readonly places: readonly number[];
  readonly values: readonly number[];
  readonly unitMm: number | null;
  readonly role: Role | null;
  readonly side: 'before' | 'after';
  readonly followsSlash: boolean;
}

interface Option {
  readonly figure: Figure;
  readonly mm: number;
  readonly doubt: number;
  /** On an inch belt, a figure with no unit is read as a code or as millimetres. */
  readonly guess?: 'code' | 'mm';
}

const DOUBT = { slight: 1, unusual: 2, widerThanLong: 3, unusedFigure: 6 } as const;
const MOST_FIGURES = 8;
const WIDTHS_MM = { least: 2, usualLeast: 4, usualMost: 153, rare: 250, most: 1000 } as const;
const FEWEST_TEETH = 10;
const LONGEST_MM = 1e6;

const UNITS_MM: Readonly<Record<string, number>> = {
  MM: 1,
  CM: 10,
  M: 1000,
  IN: MM_PER_INCH,
  '"': MM_PER_INCH,
};
const ROLES: readonly (readonly [Role, before: string, after: string])[] = [
  ['width', 'WIDTH|BREITE|W|B', 'WIDE|BREIT'],
  ['length', 'LENGTH|LÄNGE|LW|LP|L', 'LONG|LANG'],
  ['teeth', 'TEETH|ZÄHNE|Z', 'TEETH|ZÄHNE'],
];

const FIGURE = new RegExp(
  `(?:(?<!\\p{L})(?<label>${ROLES.map((role) => role[1]).join('|')}) ?[=:]? ?)?` +
    '(?<digits>\\d+/(?:2|4|8|16)(?= ?(?:"|IN))|\\d+(?:[.,]\\d{1,3}(?!\\d))*)' +
    '(?: ?(?<unit>MM|CM|M(?:ET(?:ER|RE)S?)?|IN(?:CH(?:ES)?)?|")(?:(?!\\p{L})|(?=X)))?' +
    `(?: ?(?<suffix>${ROLES.map((role) => role[2]).join('|')})(?!\\p{L}| ?[=:]))?`,
  'gu',
);
const QUANTITY =
  /(?<!\p{L})(?:QTY|QUANTITY|MENGE)[ .:=]*\d+|(?<![\d.,/])\d+ ?(?:PCS?|PIECES?|STK|STÜCK|OFF)(?!\p{L})\.?/gu;
const MIXED_FRACTION = /(?<![\d.,/])([1-9])[ -](\d{1,2})\/(2|4|8|16)(?= ?(?:"|IN))/g;
const LEADING_COUNT = /^\d{1,2} ?X (?=.*\d)/;

export interface Measured {
  readonly dimensions: Dimensions;
  readonly doubt: number;
  readonly unused: readonly string[];
}

/** Every reading of the figures, and the text that is left for the words. */
export function readDimensions({
  profile,
  before,
  after,
}: Mention): [readings: Measured[], words: string] {
  // "2 x 25 T10/1250" is two belts, but "25 x 1250 T10" is one. No belt is as narrow as "2 x".
  const hasCount = (`${before} ${after}`.match(/\d+(?:[.,]\d+)*/g)?.length ?? 0) > 2;
  const counted = before.replace(hasCount ? LEADING_COUNT : /^[1-3] ?X(?!\p{L})/u, ' ');
  const sides = { before: plainFigures(counted), after: plainFigures(after) };
  const figures = figuresIn(sides);
  const singles = figures.filter(({ places }) => places.length === 1);
  const widths = [null, ...figures.flatMap((figure) => asWidths(figure, profile))];
  const lengths = [null, ...figures.flatMap((figure) => asLengths(figure, profile))];
  const readings = widths.flatMap((width) =>
    lengths.flatMap((length): Measured[] => {
      const used = [...(width?.figure.places ?? []), ...(length?.figure.places ?? [])];
      if (new Set(used).size < used.length) return [];
      const unused = singles.filter(({ places }) => !places.some((place) => used.includes(place)));
      const isMixed = width?.guess && length?.guess && width.guess !== length.guess;
      const ownDoubt = (width?.doubt ?? 0) + (length?.doubt ?? 0) + (isMixed ? DOUBT.unusual : 0);
      return [
        {
          dimensions: {
            profile,
            widthMm: width && tidy(width.mm),
            lengthMm: length && tidy(length.mm),
          },
          doubt: ownDoubt + shapeDoubt(width, length) + DOUBT.unusedFigure * unused.length,
          unused: unused.map(({ text }) => text),
        },
      ];
    }),
  );
  return [readings, `${sides.before} ${sides.after}`.replace(FIGURE, ' ')];
}

/** A belt that is wider than long is about as unlikely as figures in each other's places. */
function shapeDoubt(width: Option | null, length: Option | null): number {
  if (!width || !length || width.mm < length.mm) return 0;
  return width.figure.role !== null && length.figure.role !== null ? 0 : DOUBT.widerThanLong;
}

/** Those that are no more than slightly less likely than the best, which comes first. */
export function likeliest<T extends Pick<Measured, 'doubt'>>(readings: readonly T[]): T[] {
  const sorted = readings.toSorted((a, b) => a.doubt - b.doubt);
  return sorted.filter(({ doubt }) => doubt <= (sorted[0]?.doubt ?? 0) + DOUBT.slight);
}

/**
 * Drops quantities, and rewrites 1 1/2" as 3/2", .5" as 0.5" and 125Z as 125 teeth. The M of
 * "5000 M" is set apart: it is a maker's mark, since no belt is kilometres long.
 */
function plainFigures(text: string): string {
  return text
    .replace(QUANTITY, ' ')
    .replace(
      MIXED_FRACTION,
      (_, whole: string, parts: string, of: string) =>
        `${Number(whole) * Number(of) + Number(parts)}/${of}`,
    )
    .replace(/(?<![\p{L}\d])\.(?=\d+ ?(?:"|IN))/gu, '0.')
    .replace(/(?<=\d)Z(?![\p{L}\d]| ?[=:])/gu, ' TEETH')
    .replace(/(?<=\d{4}) ?M(?!\p{L})/gu, ', M');
}

function tidy(valueMm: number): number {
  return Number(valueMm.toPrecision(10));
}

function figuresIn(sides: Record<Figure['side'], string>): Figure[] {
  const figures: Figure[] = [];
  let place = 0;
  for (const side of ['before', 'after'] as const) {
    let previous: { figure: Figure; end: number } | null = null;
    for (const match of sides[side].matchAll(FIGURE)) {
      if (place === MOST_FIGURES) break;
      const { label, digits = '', unit, suffix } = match.groups ?? {};
      const named = (words: string, word?: string): boolean =>
        words.split('|').includes(word ?? '');
      const figure: Figure = {
        text: digits,
        places: [place++],
        values: valuesOf(digits),
        unitMm:
          unit === undefined
            ? null
            : (UNITS_MM[unit] ?? UNITS_MM[unit.startsWith('M') ? 'M' : 'IN'] ?? null),
        role: ROLES.find((role) => named(role[1], label) || named(role[2], suffix))?.[0] ?? null,
        side,
        followsSlash: side === 'after' && /^ ?\/ ?$/.test(sides.after.slice(0, match.index)),
      };
      figures.push(figure);
      const isGroup =
        previous && sides[side].slice(previous.end, match.index) === ' ' && label === undefined;
      if (
        previous &&
        isGroup &&
        /^\d{1,3} \d{3}$/.test(`${previous.figure.text} ${digits}`) &&
        previous.figure.unitMm === null
      ) {
        const first = previous.figure;
        figures.push({
          ...figure,
          places: [...first.places, ...figure.places],
          values: [Number(first.text + digits)],
          role: figure.role ?? first.role,
          followsSlash: first.followsSlash,
        });
      }
      previous = { figure, end: match.index + match[0].length };
    }
  }
  return figures;
}

/** A point or comma before three digits may part the thousands, as in 30.000, or the decimals. */
function valuesOf(digits: string): number[] {
  const [numerator, denominator] = digits.split('/');
  if (denominator !== undefined) return [Number(numerator) / Number(denominator)];
  const groups = digits.split(/[.,]/);
  const last = groups.at(-1) ?? '';
  const head = groups.slice(0, -1);
  const isGrouped = (parts: string[]): boolean =>
    /^[1-9]\d{0,2}$/.test(parts[0] ?? '') && parts.slice(1).every((part) => part.length === 3);
  if (groups.length === 1) return [Number(digits)];
  return [
    ...(isGrouped(groups) ? [Number(groups.join(''))] : []),
    ...(head.length === 1 || isGrouped(head) ? [Number(`${head.join('')}.${last}`)] : []),
  ];
}

/** The figure in its unit or in mm, and on an inch belt also as a code. */
function optionsOf(
  figure: Figure,
  profile: KnownProfile,
  misplaced: boolean,
  asCode: (code: number) => Omit<Option, 'figure'>,
): Option[] {
  const isBare = figure.unitMm === null && isImperial(profile);
  const doubt =
    (misplaced && figure.role === null ? DOUBT.unusual : 0) + (isBare ? DOUBT.slight : 0);
  const options = figure.values.map((value): Option => ({
    guess: isBare ? 'mm' : undefined,
    figure,
    mm: value * (figure.unitMm ?? 1),
    doubt,
  }));
  return isBare && /^\d+$/.test(figure.text) && figure.places.length === 1
    ? [...options, { figure, guess: 'code', ...asCode(Number(figure.text)) }]
    : options;
}

function asWidths(figure: Figure, profile: KnownProfile): Option[] {
  if ((figure.role ?? 'width') !== 'width' || figure.places.length > 1) return [];
  const asCode = (code: number): Omit<Option, 'figure'> => ({
    mm: widthOfCodeMm(code),
    doubt:
      (figure.side === 'before' ? DOUBT.unusual : 0) +
      (figure.text.length === 3 ? 0 : DOUBT.unusual),
  });
  const rarity = (mm: number): number =>
    mm < WIDTHS_MM.usualLeast || mm >= WIDTHS_MM.rare
      ? DOUBT.unusual
      : mm > WIDTHS_MM.usualMost
        ? DOUBT.slight
        : 0;
  return (
    optionsOf(figure, profile, figure.followsSlash, asCode)
      // No one writes 50 mm as 050.
      .filter(
        ({ mm }) =>
          mm >= WIDTHS_MM.least &&
          mm <= WIDTHS_MM.most &&
          !(/^0\d/.test(figure.text) && isImperial(profile) && mm === figure.values[0]),
      )
      .map((option) => ({ ...option, doubt: option.doubt + rarity(option.mm) }))
  );
}

function asLengths(figure: Figure, profile: KnownProfile): Option[] {
  const { pitchMm } = profile;
  if (figure.role === 'width') return [];
  const asCode = (code: number): Omit<Option, 'figure'> => ({
    mm: lengthOfCodeMm(code, pitchMm),
    doubt: figure.side === 'after' ? DOUBT.slight : 0,
  });
  const options =
    figure.role === 'teeth'
      ? figure.values.map((teeth) => ({ figure, mm: teeth * pitchMm, doubt: 0 }))
      : optionsOf(figure, profile, figure.side === 'before', asCode);
  return options
    .filter(({ mm }) => mm >= FEWEST_TEETH * pitchMm && mm <= LONGEST_MM)
    .map((option) => {
      const teeth = wholeTeethOf(option.mm, pitchMm);
      return teeth === null
        ? { ...option, doubt: option.doubt + DOUBT.unusual }
        : { ...option, mm: teeth * pitchMm };
    });
}
