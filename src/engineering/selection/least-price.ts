// The least that a prospect could cost, in minor units; Infinity if it can have no price. Like the
// rest of a prospect this may be too hopeful, but never too strict.
import { EPSILON } from '../formulas.js';
import { hasStockBetween } from '../supply/stock.js';
import type { BestCase } from './job.js';
import { floorOf, leastBetween, priceOn, type PriceFloor } from './price-floor.js';
import type { Prospect } from './prospect.js';

export function leastPrice(prospect: Prospect, { lengthsMm, pulleys, shaftMm }: BestCase): number {
  const { offer, size, conditions, from, to } = prospect;
  if (!conditions.prices || lengthsMm === null) return Infinity;
  const floor = floorOf(conditions.prices, offer, size);
  // A pulley that cannot be bored for its shaft is no article, and has no price.
  if (shaftMm !== null && !hasStockBetween(offer.belt.profile, size.widthMm, from, to, shaftMm))
    return Infinity;
  let total = leastBeltPrice(floor, prospect, lengthsMm);
  for (const teeth of pulleys) total += leastBetween(floor.pulleys, teeth[0], teeth[1]);
  return total;
}

function leastBeltPrice(
  floor: PriceFloor,
  { offer, conditions: { fabric, machine } }: Prospect,
  lengthsMm: readonly [number, number],
): number {
  const factor = fabric === null ? 1 : floor.factors[fabric];
  if (factor === Infinity) return Infinity;
  // A length may be rounded, and is priced as its whole teeth.
  const { pitchMm } = offer.belt.profile;
  const fewest = Math.round(lengthsMm[0] / pitchMm);
  // A champion is made in every length, but a machine may take a longer belt of its members.
  const isOpen = floor.isOfGroup && machine !== 'UNKNOWN';
  const most = isOpen ? Infinity : Math.round(lengthsMm[1] / pitchMm);
  let least = leastBetween(floor.listed, fewest, most);
  for (const line of floor.lines) least = Math.min(least, priceOn(line, fewest));
  return Math.round(least * factor * (1 - EPSILON));
}
