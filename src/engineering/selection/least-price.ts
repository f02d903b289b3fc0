// The least that a prospect could cost, in minor units; Infinity if it can have no price. Like the
// rest of a prospect this may be too hopeful, but never too strict.
import type { Offer } from '../../catalogue/belt.js';
import { EPSILON } from '../formulas.js';
import type { Conditions } from '../setup.js';
import { hasStockBetween } from '../supply/stock.js';
import type { BestCase } from './job.js';
import { floorOf, leastBetween, priceOn, type PriceFloor } from './price-floor.js';
import type { Prospect } from './prospect.js';

export function leastPrice(
  prospect: Prospect,
  { lengthsMm, pulleyTeeth, shaftMm }: BestCase,
): number {
  const { offer, size, conditions, from, to } = prospect;
  if (!conditions.prices || lengthsMm === null) return Infinity;
  const floor = floorOf(conditions.prices, offer, size);
  // A pulley that cannot be bored for its shaft is no article, and has no price.
  if (shaftMm !== null && !hasStockBetween(offer.belt.profile, size.widthMm, from, to, shaftMm))
    return Infinity;
  let total = leastBeltPrice(floor, prospect, lengthsMm);
  // One pulley is within the range; of the others only the fewest teeth are known.
  let isRangeTaken = false;
  for (const teeth of pulleyTeeth) {
    const isRanged: boolean = !isRangeTaken && teeth === from;
    total += leastBetween(floor.pulleys, teeth, isRanged ? to : Infinity);
    isRangeTaken ||= isRanged;
  }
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

/** Whether its narrowest width and some pulley for it have a price. */
export function seemsPriced(offer: Offer, { prices }: Conditions): boolean {
  const floor = prices && offer.sizes[0] && floorOf(prices, offer, offer.sizes[0]);
  return !!floor && floor.pulleys.length > 0 && floor.lines.length + floor.listed.length > 0;
}
