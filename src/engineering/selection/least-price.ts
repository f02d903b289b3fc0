// The least that a prospect could cost, in minor units; Infinity if it can have no price. Like the
// rest of a prospect this may be too hopeful but never too strict, so floats will do.
import type { ProfileData } from '../../catalogue/data.js';
import type { PriceBook, Rate, Tariff } from '../../catalogue/prices/price-book.js';
import { EPSILON } from '../formulas.js';
import type { BestCase } from './job.js';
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
  { offer, size, conditions: { fabric } }: Prospect,
  prices: PriceBook,
  { lengthsMm }: BestCase,
): number {
  const { byWidthMm, surcharges } = prices.ofOffer(offer);
  const tariff = byWidthMm.get(size.widthMm);
  const surcharge = fabric === null ? 0n : surcharges.get(fabric);
  if (!tariff || surcharge === undefined || lengthsMm === null) return Infinity;
  const plain = leastOfTariff(tariff, offer.belt.profile.pitchMm, lengthsMm);
  const amount = (plain * (1 + Number(surcharge) / 1e8)) / Number(prices.minorUnit);
  return Math.round(amount * (1 - EPSILON));
}

function leastOfTariff(
  { anyLength, byTeeth }: Tariff,
  pitchMm: number,
  [shortestMm, longestMm]: readonly [number, number],
): number {
  // A length may be rounded, and is priced as its whole teeth.
  const [fewest, most] = [Math.round(shortestMm / pitchMm), Math.round(longestMm / pitchMm)];
  const priceOf = (rate: Rate | null, teeth: number): number =>
    rate ? (Number(rate.perMetre) * teeth * pitchMm) / 1000 + Number(rate.perPiece) : Infinity;
  let least = priceOf(anyLength, fewest);
  for (const [teeth, rate] of byTeeth) {
    if (teeth > most) break;
    if (teeth >= fewest) least = Math.min(least, priceOf(rate, teeth));
  }
  return least;
}

function cheapestPulleys(prices: PriceBook, profile: ProfileData, widthMm: number): Cheapest {
  const articles = prices.ofArticles(profile);
  let byWidth = cheapestByWidth.get(articles);
  if (!byWidth) cheapestByWidth.set(articles, (byWidth = new Map<number, Cheapest>()));
  let cheapest = byWidth.get(widthMm);
  if (!cheapest) {
    const byTeeth = new Map<number, number>();
    for (const [{ teeth, beltWidthMm }, price] of articles) {
      if (beltWidthMm < widthMm) continue;
      byTeeth.set(teeth, Math.min(Number(price), byTeeth.get(teeth) ?? Infinity));
    }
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
