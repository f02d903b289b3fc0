// Reads the catalogue's own order codes, whatever format their makers gave them.
import type { Offer } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import type { Fabric } from '../../catalogue/data.js';
import { orderCodeOutline } from '../../catalogue/order-code.js';
import { wholeAbove } from '../formulas.js';
import { exactLengthMm } from '../supply/lengths.js';
import { SharedWork, type Work } from '../work.js';
import { lengthOfCodeMm, widthOfCodeMm } from './inch-codes.js';
import { escaped, plainText, type Reading } from './reading.js';

/** No catalogue text holds a control character. */
const GAP = '\u0001';

/** The codes that look alike in every size. */
interface Outline {
  readonly pattern: RegExp;
  /** The same without the line's name. */
  readonly namelessPattern: RegExp;
  /** One for each group of the pattern. */
  readonly placeholders: readonly string[];
  readonly fabric: Fabric | null;
  readonly offers: Offer[];
}

const outlines = new WeakMap<object, SharedWork<readonly Outline[]>>();

function outlinesOf({ offers }: Catalogue): Work<readonly Outline[]> {
  let all = outlines.get(offers);
  if (!all) outlines.set(offers, (all = new SharedWork(() => outlinesAmong(offers))));
  return all.join();
}

function* outlinesAmong(offers: readonly Offer[]): Work<readonly Outline[]> {
  const byText = new Map<string, Outline>();
  for (const offer of offers) {
    for (const fabric of [null, ...offer.belt.fabrics.map((row) => row.fabric)]) {
      const placeholders: string[] = [];
      const text = orderCodeOutline(offer, fabric, (name) => (placeholders.push(name), GAP));
      if (text === null) continue;
      const key = [text, offer.belt.profile.code, fabric, ...placeholders].join(GAP);
      const outline = byText.get(key) ?? {
        pattern: patternOf(text),
        namelessPattern: patternOf(text.replace(offer.orderName ?? '', '')),
        placeholders,
        fabric,
        offers: [],
      };
      outline.offers.push(offer);
      byText.set(key, outline);
    }
    yield;
  }
  return [...byText.values()];
}

function tight(text: string): string {
  return plainText(text).replace(/ ?([/-]) ?/g, '$1');
}

function patternOf(outline: string): RegExp {
  return new RegExp(`^${tight(outline).split(GAP).map(escaped).join('(\\d+(?:[.,]\\d+)?)')}$`);
}

/** Without `isNamed`, the line's name is left off and no belt is taken as named. */
export function* readOwnCode(
  catalogue: Catalogue,
  designation: string,
  isNamed: boolean,
): Work<Reading | null> {
  const text = tight(designation);
  const matches = (yield* outlinesOf(catalogue)).flatMap((outline) => {
    const figures = (isNamed ? outline.pattern : outline.namelessPattern).exec(text)?.slice(1);
    // "30.000" is left to the reader that knows about thousands.
    const isDoubtful = figures?.some((figure) => /^\d{1,3}[.,]\d\d0$/.test(figure)) ?? true;
    return figures && !isDoubtful ? [{ outline, figures }] : [];
  });
  const [match] = matches;
  const offer = match?.outline.offers[0];
  if (!match || !offer) return null;
  const measure = (role: RegExp): number => {
    const index = match.outline.placeholders.findIndex((name) => role.test(name));
    const value = Number(match.figures[index]?.replace(',', '.'));
    return Number(inMm(offer, match.outline.placeholders[index] ?? '', value).toPrecision(10));
  };
  const [widthMm, lengthMm] = [measure(/^width/), measure(/^(length|teeth)/)];
  // Figures that were typed the wrong way round give a width that is not made.
  const isMadeWidth = match.outline.offers.some(({ sizes }) =>
    sizes.some((size) => size.widthMm === widthMm),
  );
  if (!(widthMm > 0 && lengthMm > (isMadeWidth ? 0 : widthMm))) return null;
  const original =
    isNamed && matches.length === 1 && match.outline.offers.length === 1 ? offer : null;
  const all = isNamed ? matches.flatMap(({ outline }) => outline.offers) : [];
  const shared = <T>(trait: (each: Offer) => T): T | null =>
    all.length > 0 && all.every((each) => trait(each) === trait(offer)) ? trait(offer) : null;
  return {
    sizes: [{ profile: offer.belt.profile, widthMm, lengthMm }],
    original,
    variant: shared((each) => each.variant),
    cord: shared((each) => each.belt.cord),
    fabric: match.outline.fabric,
    isDoubleSided: false,
    doubts: [],
    words: [],
    ignored: [],
  };
}

function inMm(offer: Offer, placeholder: string, value: number): number {
  const { pitchMm } = offer.belt.profile;
  switch (placeholder) {
    case 'width:inch100':
      return widthOfCodeMm(value);
    case 'length:inch10':
      return lengthOfCodeMm(value, pitchMm);
    case 'teeth':
      return value * pitchMm;
    case 'length:floor': {
      const wholeMm = wholeAbove(value / pitchMm) * pitchMm;
      return wholeMm < value + 1 ? wholeMm : value;
    }
    default:
      return placeholder.startsWith('length') ? exactLengthMm(offer, value) : value;
  }
}
