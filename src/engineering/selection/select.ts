import type { Offer } from '../../catalogue/belt.js';
import { readPage, type Page } from '../input/page.js';
import type { Notice } from '../notices.js';
import type { ServiceFactorParts } from '../service-factor.js';
import type { Setup } from '../setup.js';
import { suitsForm, type Job, type Trial } from './job.js';
import { COMPARISONS } from './order.js';
import { LazyRejection, type Rejection } from './rejection.js';
import type { Scope } from './scope.js';
import { Search } from './search.js';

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
  const { tiers, rejected } = searchAll(job, scope);
  const ranked = tiers.flatMap((tier) => tier.sort(COMPARISONS[scope.order]));
  const { value, parts, notices } = scope.serviceFactor;
  const isEmpty = ranked.length + rejected.length === 0;
  return [
    ranked.slice(start, end).map((trial, index) => present(trial, start + index + 1)),
    {
      catalogueRevision: scope.catalogueRevision,
      serviceFactor: value,
      serviceFactorParts: parts,
      totalCount: ranked.length,
      rejectedCount: rejected.length,
      rejected: (rejectedPage = {}) =>
        rejected
          .slice(...readPage(rejectedPage))
          .map((offer) => new LazyRejection(job, scope, offer)),
      notices: isEmpty ? [...notices, NOTHING_CONSIDERED] : notices,
    },
  ];
}

/** The tiers rank in turn: on stock pulleys, on others, then the same for needless short joints. */
function searchAll<S extends Setup>(
  job: Job<S>,
  scope: Scope,
): { tiers: Trial<S>[][]; rejected: Offer[] } {
  const tiers: Trial<S>[][] = [[], [], [], []];
  const rejected: Offer[] = [];
  const passes =
    job.prefersStock && !scope.conditions.stockPulleysOnly
      ? [{ ...scope.conditions, stockPulleysOnly: true }, scope.conditions]
      : [scope.conditions];

  for (const belt of scope.belts) {
    let fullJointPasses = false;
    for (const offer of belt.offers) {
      const { variant } = offer;
      if (!(scope.variants?.has(variant) ?? suitsForm(variant, job.form))) continue;
      let tier = job.form === 'ENDLESS' && variant === 'V_SHORT_JOINT' && fullJointPasses ? 2 : 0;
      let fits: Trial<S>[] = [];
      for (const conditions of passes) {
        fits = new Search(job, offer, conditions).fits(scope);
        if (fits.length > 0) break;
        tier++;
      }
      if (fits.length === 0) rejected.push(offer);
      for (const fit of fits) tiers[tier]?.push(fit);
      if (variant === 'V') fullJointPasses = fits.length > 0;
    }
  }
  return { tiers, rejected };
}
