import type { Bulk, Offer } from '../../catalogue/belt.js';
import type { Conditions } from '../setup.js';
import type { Work } from '../work.js';
import type { Member } from './groups.js';
import { leastPrice } from './least-price.js';
import { layFloors } from './price-floor.js';
import { fewestConcerns, leastMassKg, variantConcerns, type Prospect } from './prospect.js';
import type { Trial } from './trial.js';

export const RANK_ORDERS = [
  'LIGHTEST',
  'NARROWEST',
  'SMALLEST_PULLEY',
  'BEST_FIT',
  'RECOMMENDED',
  'CHEAPEST',
] as const;
export type RankOrder = (typeof RANK_ORDERS)[number];

export type Compare = (a: Trial, b: Trial) => number;

export interface Order {
  readonly compare: Compare;
  /**
   * Whether it chooses among all passing pulleys. Otherwise each width takes its smallest, and
   * tiers come before the comparison.
   */
  readonly weighsPulleys: boolean;
  /** Whether a group may be skipped where its champion is outranked. */
  readonly judgesChampions?: true;
  /** Builds what its bounds need, unless that is done. */
  readonly prepare?: (groups: readonly Member[], conditions: Conditions) => Work<void>;
  /** True only if the whole offer, or the prospect, comes after the rival. */
  outranksOffer(rival: Trial, offer: Offer): boolean;
  outranks(rival: Trial, prospect: Prospect): boolean;
}

/** z · t stands for the diameter, so that equal pulleys of different pitch tie exactly. */
function circumferenceMm({ setup }: Trial): number {
  return setup.pulley.teeth * setup.offer.belt.profile.pitchMm;
}

/** 50 mm on 51 teeth and 75 mm on 34 are used alike: rounding must not break such a tie. */
function realDifference(a: number, b: number): number {
  return Math.abs(a - b) <= 1e-12 * a ? 0 : a - b;
}

const byUtilisation: Compare = (a, b) => realDifference(a.tally.utilisation, b.tally.utilisation);

const byWeightThenTies: Compare = (a, b) =>
  a.setup.size.weightKgPerM - b.setup.size.weightKgPerM ||
  circumferenceMm(a) - circumferenceMm(b) ||
  byUtilisation(a, b) ||
  a.setup.offer.position - b.setup.offer.position ||
  a.setup.size.widthMm - b.setup.size.widthMm;

function byBulk(figure: (size: Bulk) => number): Order {
  return {
    compare: (a, b) => figure(a.setup.size) - figure(b.setup.size) || byWeightThenTies(a, b),
    weighsPulleys: false,
    judgesChampions: true,
    outranksOffer: (rival, { least }) => figure(least) > figure(rival.setup.size),
    outranks: (rival, { size }) => figure(size) > figure(rival.setup.size),
  };
}

const RECOMMENDED: Order = {
  compare: (a, b) =>
    a.concernCount - b.concernCount || realDifference(a.massKg, b.massKg) || byWeightThenTies(a, b),
  weighsPulleys: true,
  judgesChampions: true,
  outranksOffer: (rival, offer) =>
    variantConcerns(offer, rival.setup.conditions.purpose) > rival.concernCount,
  outranks: (rival, prospect) => {
    const best = prospect.plan.bestCase(prospect.size, prospect.from, prospect.to);
    const more = fewestConcerns(prospect, best) - rival.concernCount;
    return more > 0 || (more === 0 && leastMassKg(prospect, best) > rival.massKg);
  },
};

/** Equal prices, and the unpriced, go as RECOMMENDED. All results of a question have as many belts. */
const CHEAPEST: Order = {
  compare: (a, b) => (a.price === b.price ? RECOMMENDED.compare(a, b) : a.price - b.price),
  weighsPulleys: true,
  judgesChampions: true,
  prepare: layFloors,
  outranksOffer: () => false,
  outranks: (rival, prospect) => {
    const { plan, size, from, to } = prospect;
    const least = leastPrice(prospect, plan.bestCase(size, from, to));
    return least === rival.price ? RECOMMENDED.outranks(rival, prospect) : least > rival.price;
  },
};

export const ORDERS: Record<RankOrder, Order> = {
  LIGHTEST: byBulk((size) => size.weightKgPerM),
  NARROWEST: byBulk((size) => size.widthMm),
  SMALLEST_PULLEY: {
    compare: (a, b) => circumferenceMm(a) - circumferenceMm(b) || byWeightThenTies(a, b),
    weighsPulleys: false,
    outranksOffer: () => false,
    outranks: (rival, { offer, from }) =>
      from * offer.belt.profile.pitchMm > circumferenceMm(rival),
  },
  BEST_FIT: {
    compare: (a, b) => byUtilisation(b, a) || byWeightThenTies(a, b),
    weighsPulleys: false,
    outranksOffer: () => false,
    outranks: () => false,
  },
  RECOMMENDED,
  CHEAPEST,
};
