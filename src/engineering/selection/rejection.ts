import type { Belt, Offer } from '../../catalogue/belt.js';
import type { Variant } from '../../catalogue/data.js';
import type { Reason } from '../checks/rule.js';
import { minPulleyTeeth } from '../limits.js';
import { ratingOf, type Rating } from '../rating/rating.js';
import type { Setup } from '../setup.js';
import type { Job } from './job.js';
import { rejectionReasons } from './reasons.js';
import type { Scope } from './scope.js';
import { Search } from './search.js';

const MAX_SUGGESTED_TEETH = 120;

export interface Rejection {
  readonly belt: Belt;
  readonly variant: Variant;
  readonly reasons: readonly Reason[];
  /** The nearest size that passes once the limits on pulley and width are lifted. */
  readonly wouldPassWith: Rating | null;
}

/** Works out the reasons and the suggestion only if they are read. */
export class LazyRejection<S extends Setup> implements Rejection {
  readonly belt: Belt;
  readonly variant: Variant;
  readonly #job: Job<S>;
  readonly #scope: Scope;
  readonly #offer: Offer;
  #reasons: readonly Reason[] | undefined;
  #wouldPassWith: Rating | null | undefined;

  constructor(job: Job<S>, scope: Scope, offer: Offer) {
    this.belt = offer.belt;
    this.variant = offer.variant;
    this.#job = job;
    this.#scope = scope;
    this.#offer = offer;
  }

  get reasons(): readonly Reason[] {
    return (this.#reasons ??= rejectionReasons(this.#job, this.#scope, this.#offer));
  }

  get wouldPassWith(): Rating | null {
    if (this.#wouldPassWith === undefined) {
      this.#wouldPassWith = nearestPassing(this.#job, this.#scope, this.#offer);
    }
    return this.#wouldPassWith;
  }

  toJSON(): object {
    const { belt, variant, reasons, wouldPassWith } = this;
    return { belt, variant, reasons, wouldPassWith };
  }
}

function nearestPassing<S extends Setup>(job: Job<S>, scope: Scope, offer: Offer): Rating | null {
  const search = new Search(job, offer, scope.conditions);
  if (!job.suggests || !search.isPossible) return null;
  const { from, to } = search.plan.range;
  const fewest = minPulleyTeeth(offer.belt, scope.conditions.bendsBack);
  const below = Math.min(from - 1, MAX_SUGGESTED_TEETH);
  const distance = ({ pulley }: Setup): number =>
    Math.max(from - pulley.teeth, pulley.teeth - to, 0);
  // The sort is stable, so of equal pulleys the narrowest belt stays first.
  const [nearest] = offer.sizes
    .flatMap((size) => [
      search.firstFit(size, fewest, below, 'largest'),
      search.firstFit(size, from, MAX_SUGGESTED_TEETH, 'smallest'),
    ])
    .flatMap((fit) => (fit ? [fit.setup] : []))
    .sort((a, b) => distance(a) - distance(b) || a.pulley.teeth - b.pulley.teeth);
  return nearest ? ratingOf(offer, nearest.size, nearest.pulley) : null;
}
