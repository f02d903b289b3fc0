import type { Bulk } from '../../catalogue/belt.js';
import type { Setup } from '../setup.js';
import type { Trial } from './job.js';

export const RANK_ORDERS = ['LIGHTEST', 'NARROWEST', 'SMALLEST_PULLEY', 'BEST_FIT'] as const;
export type RankOrder = (typeof RANK_ORDERS)[number];

export type Comparison = (a: Trial<Setup>, b: Trial<Setup>) => number;

/** z · t stands for the diameter, so that equal pulleys of different pitch tie exactly. */
function circumferenceMm({ setup }: Trial<Setup>): number {
  return setup.pulley.teeth * setup.offer.belt.profile.pitchMm;
}

/** 50 mm on 51 teeth and 75 mm on 34 are used alike: rounding must not break such a tie. */
const byUtilisation: Comparison = (a, b) => {
  const difference = a.tally.utilisation - b.tally.utilisation;
  return Math.abs(difference) <= 1e-12 * a.tally.utilisation ? 0 : difference;
};

const byWeightThenTies: Comparison = (a, b) =>
  a.setup.size.weightKgPerM - b.setup.size.weightKgPerM ||
  circumferenceMm(a) - circumferenceMm(b) ||
  byUtilisation(a, b) ||
  a.setup.offer.position - b.setup.offer.position ||
  a.setup.size.widthMm - b.setup.size.widthMm;

export const COMPARISONS: Record<RankOrder, Comparison> = {
  LIGHTEST: byWeightThenTies,
  NARROWEST: (a, b) => a.setup.size.widthMm - b.setup.size.widthMm || byWeightThenTies(a, b),
  SMALLEST_PULLEY: (a, b) => circumferenceMm(a) - circumferenceMm(b) || byWeightThenTies(a, b),
  BEST_FIT: (a, b) => byUtilisation(b, a) || byWeightThenTies(a, b),
};

/** True if this size comes after the rival on any pulley. */
export function isOutranked(
  order: RankOrder,
  size: Bulk,
  rival: Trial<Setup> | undefined,
): boolean {
  if (!rival) return false;
  if (order === 'LIGHTEST') return size.weightKgPerM > rival.setup.size.weightKgPerM;
  return order === 'NARROWEST' && size.widthMm > rival.setup.size.widthMm;
}
