// The least that a prospect could cost, in minor units; Infinity if it can have no price. Like the
// rest of a prospect this may be too hopeful but never too strict, so floats will do.
import type { ProfileData } from '../../catalogue/data.js';
import type { PriceBook } from '../../catalogue/prices/price-book.js';
import { EPSILON } from '../formulas.js';
import type { BestCase } from './job.js';
import { floorOf, leastByKey, priceOn } from './price-floor.js';
import type { Prospect } from './prospect.js';

/** The cheapest article of each size that suits a belt, from small to large. */
type Cheapest = readonly (readonly [teeth: number, price: number])[];

const cheapestByWidth = new WeakMap<object, Map<number, Cheapest>>();

export function leastPrice(prospect: Prospect, best: BestCase): number {
  const { offer, size, conditions, from, to } = prospect;
  if (!conditions.prices) return Infinity;
  let total = leastBeltPrice(prospect, conditions.prices, best);
  if (total === Infinity) return total;
  const cheapest = cheapestPulleys(conditions.prices, offer.belt.profile, size.widthMm);
  // One pulley is within the range; of the others only the fewest teeth are known.
  const ranged = best.pulleyTeeth.indexOf(from);
  best.pulleyTeeth.forEach((teeth, index) => {
    total += leastBetween(cheapest, teeth, index === ranged ? to : Infinity);
  });
  return total;
}

function leastBeltPrice(
  { offer, size, conditions: { fabric, machine } }: Prospect,
  prices: PriceBook,
  { lengthsMm }: BestCase,
): number {
  const { isOfGroup, byWidthMm, factors } = floorOf(prices, offer);
  const floor = byWidthMm.get(size.widthMm);
  const factor = fabric === null ? 1 : factors.get(fabric);
  if (!floor || factor === undefined || lengthsMm === null) return Infinity;
  // A length may be rounded, and is priced as its whole teeth.
  const { pitchMm } = offer.belt.profile;
  const fewest = Math.round(lengthsMm[0] / pitchMm);
  // A champion is made in every length, but a machine may take a longer belt of its members.
  const most = isOfGroup && machine !== 'UNKNOWN' ? Infinity : Math.round(lengthsMm[1] / pitchMm);
  let least = leastBetween(floor.listed, fewest, most);
  for (const line of floor.lines) least = Math.min(least, priceOn(line, fewest));
  return Math.round(least * factor * (1 - EPSILON));
}

function cheapestPulleys(prices: PriceBook, profile: ProfileData, widthMm: number): Cheapest {
  const articles = prices.ofArticles(profile);
  let byWidth = cheapestByWidth.get(articles);
  if (!byWidth) cheapestByWidth.set(articles, (byWidth = new Map<number, Cheapest>()));
  let cheapest = byWidth.get(widthMm);
  if (!cheapest) {
    const byTeeth = leastByKey(
      [...articles]
        .filter(([{ beltWidthMm }]) => beltWidthMm >= widthMm)
        .map(([{ teeth }, price]) => [teeth, Number(price)]),
    );
    byWidth.set(widthMm, (cheapest = [...byTeeth].sort(([a], [b]) => a - b)));
  }
  return cheapest;
}

function leastBetween(cheapest: Cheapest, from: number, to: number): number {
  let least = Infinity;
  for (const [teeth, price] of cheapest) {
    if (teeth > to) break;
    if (teeth >= from && price < least) least = price;
  }
  return least;
}
