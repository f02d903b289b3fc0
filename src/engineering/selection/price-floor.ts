// A belt's prices as floats in minor units, for bounds alone. A champion's are the least of its group.
import type { Offer } from '../../catalogue/belt.js';
import type { Fabric } from '../../catalogue/data.js';
import type { PriceBook, Rate } from '../../catalogue/prices/price-book.js';
import { representedBy } from './groups.js';

interface Line {
  readonly perTooth: number;
  readonly perPiece: number;
}

export interface WidthFloor {
  /** For any length. None is dearer than another in both parts. */
  readonly lines: readonly Line[];
  /** The lengths with a price of their own, from short to long. */
  readonly listed: readonly (readonly [teeth: number, price: number])[];
}

export interface PriceFloor {
  readonly isOfGroup: boolean;
  readonly byWidthMm: ReadonlyMap<number, WidthFloor>;
  /** 1 + surcharge. */
  readonly factors: ReadonlyMap<Fabric, number>;
}

const floors = new WeakMap<PriceBook, Map<Offer, PriceFloor>>();

export function floorOf(prices: PriceBook, offer: Offer): PriceFloor {
  let known = floors.get(prices);
  if (!known) floors.set(prices, (known = new Map<Offer, PriceFloor>()));
  let floor = known.get(offer);
  if (!floor) {
    const members = representedBy(offer)?.map((member) => floorOf(prices, member));
    known.set(offer, (floor = members ? leastOf(members) : ownFloor(prices, offer)));
  }
  return floor;
}

function ownFloor(prices: PriceBook, offer: Offer): PriceFloor {
  const { byWidthMm, surcharges } = prices.ofOffer(offer);
  const unit = Number(prices.minorUnit);
  const lineOf = ({ perMetre, perPiece }: Rate): Line => ({
    perTooth: (Number(perMetre) * offer.belt.profile.pitchMm) / 1000 / unit,
    perPiece: Number(perPiece) / unit,
  });
  const widths = [...byWidthMm].map(([widthMm, { anyLength, byTeeth }]): [number, WidthFloor] => [
    widthMm,
    {
      lines: anyLength ? [lineOf(anyLength)] : [],
      listed: [...byTeeth].flatMap(([teeth, rate]) =>
        rate ? [[teeth, priceOn(lineOf(rate), teeth)] as const] : [],
      ),
    },
  ]);
  const factors = [...surcharges].map(([fabric, each]) => [fabric, 1 + Number(each) / 1e8] as const);
  return { isOfGroup: false, byWidthMm: new Map(widths), factors: new Map(factors) };
}

export function priceOn({ perTooth, perPiece }: Line, teeth: number): number {
  return perTooth * teeth + perPiece;
}

function leastOf(members: readonly PriceFloor[]): PriceFloor {
  const widthsMm = new Set(members.flatMap(({ byWidthMm }) => [...byWidthMm.keys()]));
  const widths = [...widthsMm].map((widthMm): [number, WidthFloor] => {
    const all = members.flatMap(({ byWidthMm }) => byWidthMm.get(widthMm) ?? []);
    const lines: Line[] = [];
    for (const line of all.flatMap((each) => each.lines).sort((a, b) => a.perTooth - b.perTooth)) {
      if (line.perPiece < (lines.at(-1)?.perPiece ?? Infinity)) lines.push(line);
    }
    const listed = [...leastByKey(all.flatMap((each) => each.listed))].sort(([a], [b]) => a - b);
    return [widthMm, { lines, listed }];
  });
  const factors = leastByKey(members.flatMap((member) => [...member.factors]));
  return { isOfGroup: true, byWidthMm: new Map(widths), factors };
}

export function leastByKey<Key>(pairs: Iterable<readonly [Key, number]>): Map<Key, number> {
  const least = new Map<Key, number>();
  for (const [key, value] of pairs) least.set(key, Math.min(value, least.get(key) ?? Infinity));
  return least;
}
