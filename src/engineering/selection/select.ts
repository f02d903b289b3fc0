import type { Belt, Offer } from '../../catalogue/belt.js';
import { readPage, type Page } from '../input/page.js';
import { InputError } from '../input/values.js';
import type { Notice } from '../notices.js';
import type { ServiceFactorParts } from '../service-factor.js';
import type { Setup } from '../setup.js';
import { finish, SharedWork, type Work } from '../work.js';
import { bestTrials } from './best-trials.js';
import { Counts, type Census } from './counts.js';
import type { Job } from './job.js';
import { LazyRejection, type Rejection } from './rejection.js';
import { isConsidered, type Scope } from './scope.js';
import { conditionsTried, countResults } from './tiers.js';
import type { Trial } from './trial.js';

/** What every selection reports beside its page of results. The belts are counted only if asked. */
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

/** Each width before the page has its pulleys weighed too, and is held in memory. */
const DEEPEST_WEIGHED_WIDTH = 2000;
/** Counting one belt can take less time than a yield. */
const BELTS_A_STEP = 16;

const NOTHING_CONSIDERED: Notice = {
  code: 'NOTHING_CONSIDERED',
  message: 'No belt in the catalogue matches the filter in a variant that was asked for.',
};

/** Searches the considered belts and variants, and presents one page of those that pass. */
export function* select<S extends Setup, T>(
  job: Job<S>,
  scope: Scope,
  page: Page,
  present: (trial: Trial<S>, rank: number) => T,
): Work<[results: T[], selection: Selection]> {
  const [start, end] = readPage(page);
  if (scope.allWidths && scope.order.weighsPulleys && start > DEEPEST_WEIGHED_WIDTH) {
    const problem = `may be at most ${DEEPEST_WEIGHED_WIDTH} with allWidths in this order. Narrow the filter.`;
    throw new InputError('offset', problem);
  }
  const best = start < end ? yield* bestTrials(job, scope, end) : [];
  const census = new SharedWork(() => takeCensus(job, scope, best));
  const { value, parts, notices } = scope.serviceFactor;
  const isEmpty = !scope.belts.some(({ offers }) =>
    offers.some((each) => isConsidered(each, scope)),
  );
  return [
    best.slice(start).map((trial, index) => present(trial, start + index + 1)),
    Object.assign(new Counts(census), {
      catalogueRevision: scope.catalogue.revision.number,
      serviceFactor: value,
      serviceFactorParts: parts,
      rejected: (rejectedPage: Page = {}) =>
        finish(census.join())
          .rejected.slice(...readPage(rejectedPage))
          .map((offer) => new LazyRejection(job, scope, offer)),
      notices: isEmpty ? [...notices, NOTHING_CONSIDERED] : notices,
    }),
  ];
}

export function* selectDesigns<S extends Setup, T>(
  ...question: Parameters<typeof select<S, T>>
): Work<Designs<T>> {
  const [designs, selection] = yield* select(...question);
  // A spread would count the belts.
  return Object.assign(selection, { designs });
}

function* takeCensus<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  passing: readonly Trial<S>[],
): Work<Census> {
  const known = new Set(scope.allWidths ? [] : passing.map(({ setup }) => setup.offer));
  const tried = conditionsTried(job, scope);
  const rejected: Offer[] = [];
  let totalCount = 0;
  const countBelt = ({ offers }: Belt): void => {
    for (const offer of offers) {
      if (!isConsidered(offer, scope)) continue;
      const count = known.has(offer) ? 1 : countResults(job, scope, offer, tried);
      if (count === 0) rejected.push(offer);
      totalCount += count;
    }
  };
  for (let start = 0; start < scope.belts.length; start += BELTS_A_STEP) {
    scope.belts.slice(start, start + BELTS_A_STEP).forEach(countBelt);
    yield;
  }
  return { totalCount, rejected };
}
