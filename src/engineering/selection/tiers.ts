import type { Offer } from '../../catalogue/belt.js';
import type { Conditions, Setup } from '../setup.js';
import type { Job } from './job.js';
import { isConsidered, type Scope } from './scope.js';
import { Search } from './search.js';

/** Results that rank together. All of one tier come before any of the next. */
export interface Tier {
  readonly conditions: Conditions;
  admits(offer: Offer): boolean;
}

/** The conditions under which a belt is tried, the preferred first. */
export function conditionsTried<S extends Setup>(
  job: Job<S>,
  { conditions, order }: Scope,
): Conditions[] {
  const triesStock = job.prefersStock && !order.weighsPulleys && !conditions.stockPulleysOnly;
  return triesStock ? [{ ...conditions, stockPulleysOnly: true }, conditions] : [conditions];
}

/** How many results a belt has under the first of these conditions that gives any. */
export function countResults<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  offer: Offer,
  tried: readonly Conditions[],
): number {
  for (const conditions of tried) {
    const count = new Search(job, offer, conditions).count(scope);
    if (count > 0) return count;
  }
  return 0;
}

/** Stock pulleys first where they are preferred, and a needless short joint last. */
export function tiersOf<S extends Setup>(job: Job<S>, scope: Scope): Tier[] {
  const { conditions, order } = scope;
  // Such an order weighs stock and joints itself, and a ranking prefers neither.
  if (order.weighsPulleys || conditions.machine === 'UNKNOWN') {
    return [{ conditions, admits: () => true }];
  }
  const tried = conditionsTried(job, scope);
  const isNeedless = ({ variant, belt }: Offer): boolean =>
    variant === 'V_SHORT_JOINT' &&
    belt.offers.some(
      (full) =>
        full.variant === 'V' &&
        isConsidered(full, scope) &&
        countResults(job, scope, full, tried) > 0,
    );
  const byPulleys = (needless: boolean): Tier[] =>
    tried.map((each, index) => {
      const preferred = tried.slice(0, index);
      return {
        conditions: each,
        admits: (offer) =>
          isNeedless(offer) === needless && countResults(job, scope, offer, preferred) === 0,
      };
    });
  const [usual, needlessShortJoints] = [byPulleys(false), byPulleys(true)];
  return [...usual, ...needlessShortJoints];
}
