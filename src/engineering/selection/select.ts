import type { Offer } from '../../catalogue/belt.js';
import { readPage, type Page } from '../input/page.js';
import type { Notice } from '../notices.js';
import type { ServiceFactorParts } from '../service-factor.js';
import type { Setup } from '../setup.js';
import { suitsForm, type Job, type Trial } from './job.js';
import { COMPARISONS, isOutranked } from './order.js';
import { LazyRejection, type Rejection } from './rejection.js';
import type { Scope } from './scope.js';
import { Search } from './search.js';
import { Shortlist } from './shortlist.js';

/** What every selection reports beside its page of results. */
export interface Selection {
  readonly catalogueRevision: number;
  readonly serviceFactor: number;
  readonly serviceFactorParts: ServiceFactorParts | null;
  readonly totalCount: number;
  readonly rejectedCount: number;
  /** In order of belt code and variant. */
  readonly rejected: (page?: Page) => Rejection[];
  readonly notices: readonly Notice[];
}

export interface Designs<T> extends Selection {
  readonly designs: readonly T[];
}

/** Each ranks before the next. Without a preference for stock, all pulleys count as preferred. */
const TIERS = [
  'preferred pulleys',
  'other pulleys',
  'needless short joint',
  'that, on other pulleys',
];

const NOTHING_CONSIDERED: Notice = {
  code: 'NOTHING_CONSIDERED',
  message: 'No belt in the catalogue matches the filter in a variant that was asked for.',
};

/** Searches every considered belt and variant, and presents one page of those that pass. */
export function select<S extends Setup, T>(
  job: Job<S>,
  scope: Scope,
  page: Page,
  present: (trial: Trial<S>, rank: number) => T,
): [results: T[], selection: Selection] {
  const [start, end] = readPage(page);
  const tiers = TIERS.map(() => new Shortlist<Trial<S>>(end, COMPARISONS[scope.order]));
  const rejected = searchAll(job, scope, tiers);
  const ranked = tiers.flatMap((tier) => tier.best());
  const totalCount = tiers.reduce((sum, tier) => sum + tier.count, 0);
  const { value, parts, notices } = scope.serviceFactor;
  const isEmpty = totalCount + rejected.length === 0;
  return [
    ranked.slice(start, end).map((trial, index) => present(trial, start + index + 1)),
    {
      catalogueRevision: scope.catalogueRevision,
      serviceFactor: value,
      serviceFactorParts: parts,
      totalCount,
      rejectedCount: rejected.length,
      rejected: (rejectedPage = {}) =>
        rejected
          .slice(...readPage(rejectedPage))
          .map((offer) => new LazyRejection(job, scope, offer)),
      notices: isEmpty ? [...notices, NOTHING_CONSIDERED] : notices,
    },
  ];
}

/** Offers what passes to its tier, and gives the rest. */
function searchAll<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  tiers: Shortlist<Trial<S>>[],
): Offer[] {
  const rejected: Offer[] = [];
  const { conditions } = scope;
  const preferred =
    job.prefersStock && !conditions.stockPulleysOnly
      ? { ...conditions, stockPulleysOnly: true }
      : conditions;

  for (const belt of scope.belts) {
    let fullJointPasses = false as boolean;
    for (const offer of belt.offers) {
      const { variant } = offer;
      if (!(scope.variants?.has(variant) ?? suitsForm(variant, job.form))) continue;
      const isNeedless = job.form === 'ENDLESS' && variant === 'V_SHORT_JOINT' && fullJointPasses;
      const tier = isNeedless ? 2 : 0;
      const passes =
        enter(new Search(job, offer, preferred), scope, tiers[tier]) ||
        (preferred !== conditions &&
          enter(new Search(job, offer, conditions), scope, tiers[tier + 1]));
      if (!passes) rejected.push(offer);
      if (variant === 'V') fullJointPasses = passes;
    }
  }
  return rejected;
}

/** True if it passes. A belt that ranks beyond the page in every width is only counted. */
function enter<S extends Setup>(
  search: Search<S>,
  scope: Scope,
  tier: Shortlist<Trial<S>> | undefined,
): boolean {
  if (!tier) return false;
  if (!scope.allWidths && isOutranked(scope.order, search.offer.least, tier.cutOff)) {
    const passes = search.hasFit(scope);
    tier.count += Number(passes);
    return passes;
  }
  const fits = search.fits(scope);
  for (const fit of fits) tier.offer(fit);
  return fits.length > 0;
}
