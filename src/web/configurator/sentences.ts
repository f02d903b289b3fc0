// The API's sentences are metric. This is the one place that puts them into the units shown.
import { US_UNITS, type Units } from './units.js';

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+-]\d+)?`;
const UNIT = [...Object.keys(US_UNITS), '1/min', 'Hz', '%', 'teeth', 'tooth']
  .sort((first, second) => second.length - first.length)
  .join('|');
/** One figure, or a list as in "10, 16 or 25 mm". Digits inside a code start neither. */
const FIGURES = String.raw`(?<![\p{L}\d][-+./,]?|_)${NUMBER}(?:(?:, ${NUMBER})* (?:or|and|to) ${NUMBER})?`;
const QUANTITY = String.raw`(${FIGURES}) (${UNIT})(?![\p{L}\d/])`;
const EACH_NUMBER = new RegExp(NUMBER, 'g');
/** Catalogue files, and the problems found in them, have more units than the calculation. */
const LOOSE_UNIT = new RegExp(
  String.raw`(?<=\d) (?:${UNIT}|Shore A|rpm|[km]?W|kN|[cd]?m|g|s|bytes|MiB)(?![\p{L}\d])`,
  'gu',
);

/** The words that make a figure a lower or an upper limit, with the figure as #. */
const LOWER_LIMIT =
  /(at least|more than|minimum of|made from|starts at|calls for|needs?|at least \d+( teeth)? \() ?#|(no printed minimum, so|idler;) #/;
const UPPER_LIMIT =
  /(at most|up to|maximum of|allows?|teeth carry|bored to|beyond|diameter,|no (printed )?limit(, so|;)|at most \d+ \(|up to \d+ \() ?#|# is allowed/;

const DIGITS = 4;
const MOST_DIGITS = 14;

interface Figure {
  readonly unit: string;
  readonly value: number;
  /** Null for a figure that is no limit. */
  readonly toSafeSide: ((value: number) => number) | null;
}

/**
 * A reason, check, concern or notice in the units shown, with each unit tied to its figure. A limit
 * is rounded to its safe side, and figures get the digits that keep them in their order. `names`
 * are the codes that it may hold: one such as "T10 25 mm" is a name, not a figure.
 */
export function inUnits(sentence: string, units: Units, names: readonly string[] = []): string {
  const quantities = quantitiesOutside(names);
  const figures = figuresIn(sentence, quantities, units);
  const digits = new Map(figures.map(({ unit }) => [unit, digitsFor(unit, figures)]));
  return sentence.replace(quantities, (whole, list: string | undefined, unit: string) => {
    if (list === undefined) return whole;
    const convert = (text: string): string => {
      const figure = { unit, value: units.fromMetric(Number(text), unit) };
      return String(shown(figure, figures, digits.get(unit) ?? DIGITS));
    };
    const numbers = units.converts(unit) ? list.replace(EACH_NUMBER, convert) : list;
    return `${numbers}\u00a0${units.name(unit)}`;
  });
}

/** Text as it is written, whatever the units shown, but no line breaks between figure and unit. */
export function withUnitsTied(text: string): string {
  return text.replace(LOOSE_UNIT, (unit) => unit.replaceAll(' ', '\u00a0'));
}

/** A figure and its limit in the units shown, rounded as they are in a sentence. */
export function againstLimit(
  [actual, limit]: readonly [number, number],
  isLower: boolean,
  unit: string,
  units: Units,
): string[] {
  const converted = (value: number): number =>
    units.fromMetric(Number(value.toPrecision(10)), unit);
  const figures = [
    { unit, value: converted(actual), toSafeSide: null },
    { unit, value: converted(limit), toSafeSide: isLower ? Math.ceil : Math.floor },
  ];
  return figures.map((figure) => String(shown(figure, figures, digitsFor(unit, figures))));
}

/** Quoted text and names are matched only to be passed over. */
function quantitiesOutside(names: readonly string[]): RegExp {
  const kept = names
    .filter((name) => new RegExp(QUANTITY, 'u').test(name))
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(['"[^"]*"', ...kept, QUANTITY].join('|'), 'gu');
}

function figuresIn(sentence: string, quantities: RegExp, units: Units): Figure[] {
  return [...sentence.matchAll(quantities)].flatMap(({ 0: whole, 1: list, 2: unit, index }) => {
    if (!list || !unit || !units.converts(unit)) return [];
    const context = `${sentence.slice(0, index)}#${sentence.slice(index + whole.length)}`;
    const upper = UPPER_LIMIT.test(context) ? Math.floor : null;
    const toSafeSide = LOWER_LIMIT.test(context) ? Math.ceil : upper;
    return (list.match(EACH_NUMBER) ?? []).map((text) => ({
      unit,
      value: units.fromMetric(Number(text), unit),
      toSafeSide,
    }));
  });
}

/** A figure that equals a limit is rounded with it, so that the two stay equal. */
function shown(
  { unit, value }: Pick<Figure, 'unit' | 'value'>,
  all: readonly Figure[],
  digits: number,
): number {
  if (value === 0) return 0;
  const limit = all.find((each) => each.unit === unit && each.value === value && each.toSafeSide);
  // Hundredths of an inch tell one belt from the next, however long they are.
  const leastDecimals = (unit === 'mm' ? 2 : 0) + digits - DIGITS;
  const scale = 10 ** Math.max(digits - 1 - Math.floor(Math.log10(Math.abs(value))), leastDecimals);
  // Without the noise of binary arithmetic, 76.2 mm is 3 in from either side.
  const scaled = Number((value * scale).toPrecision(15));
  return Number(((limit?.toSafeSide ?? Math.round)(scaled) / scale).toPrecision(15));
}

function digitsFor(unit: string, all: readonly Figure[]): number {
  const figures = all.filter((figure) => figure.unit === unit);
  const keepsOrder = (digits: number): boolean =>
    figures.every((low) =>
      figures.every(
        (high) => low.value >= high.value || shown(low, all, digits) < shown(high, all, digits),
      ),
    );
  let digits = DIGITS;
  while (digits < MOST_DIGITS && !keepsOrder(digits)) digits++;
  return digits;
}
