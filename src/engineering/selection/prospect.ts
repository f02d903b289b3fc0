// The best that a range of pulleys could do, by which a search skips it. None of this decides an
// answer: it may be too hopeful, but never too strict.
import type { Offer, Size } from '../../catalogue/belt.js';
import { overloadsOncePretensioned } from '../fitting/pretension.js';
import { EPSILON } from '../formulas.js';
import { isMadeForAnotherJob, type Machine } from '../machine.js';
import { hasFewTeethInMesh, isWiderThanPulley } from '../rating/rating-notices.js';
import { reachesRound, type Conditions, type Setup } from '../setup.js';
import { mayBeUsualLength } from '../supply/lengths.js';
import { hasStockBetween } from '../supply/stock.js';
import { beltMassKg, pulleyMassKg } from './drive-mass.js';
import { needsLargePulleys } from './filled-length.js';
import type { BestCase, Plan } from './job.js';

/** One width of a belt, on any pulley from `from` to `to`. */
export interface Prospect {
  readonly offer: Offer;
  readonly conditions: Conditions;
  readonly plan: Plan<Setup>;
  readonly size: Size;
  readonly from: number;
  readonly to: number;
}

/** Those that hold in every size. */
export function variantConcerns({ variant }: Offer, purpose: Machine): number {
  return Number(variant === 'V_SHORT_JOINT') + Number(isMadeForAnotherJob(variant, purpose));
}

export function fewestConcerns(prospect: Prospect, best: BestCase): number {
  const { offer, conditions, size, from, to } = prospect;
  const { profile } = offer.belt;
  return (
    variantConcerns(offer, conditions.purpose) +
    Number(!mayBeStock(prospect, best)) +
    Number(mustFillLength(prospect, best)) +
    Number(isWiderThanPulley(size, to, profile.pitchMm)) +
    Number(hasFewTeethInMesh(best.teethInMesh)) +
    Number(best.bareLoad !== null && overloadsOncePretensioned(offer, size, best.bareLoad)) +
    Number(
      conditions.machine === 'UNKNOWN' &&
        !reachesRound(offer, from, best.lengthsMm?.[1] ?? Infinity),
    ) +
    Number(best.lengthsMm !== null && !mayBeUsualLength(offer, ...best.lengthsMm))
  );
}

/** Only the smallest pulley's shaft is known. A pulley in the same range needs no second look. */
function mayBeStock({ offer, size, from, to }: Prospect, best: BestCase): boolean {
  const { profile } = offer.belt;
  return (
    hasStockBetween(profile, size.widthMm, from, to, best.shaftMm) &&
    best.pulleys.every(
      (teeth) => teeth[1] === to || hasStockBetween(profile, size.widthMm, teeth[0], teeth[1]),
    )
  );
}

/** The smallest pulleys on the longest belt. */
function mustFillLength(prospect: Prospect, { pulleys, lengthsMm }: BestCase): boolean {
  const { from } = prospect;
  return needsLargePulleys(prospect, from, pulleys[1]?.[0] ?? from, lengthsMm?.[1] ?? Infinity);
}

export function leastMassKg({ offer, size }: Prospect, best: BestCase): number {
  const { pitchMm } = offer.belt.profile;
  const massKg = best.pulleys.reduce(
    (sum, teeth) => sum + pulleyMassKg(size, teeth[0], pitchMm),
    beltMassKg(size, best.lengthsMm?.[0] ?? null),
  );
  return massKg * (1 - EPSILON);
}
