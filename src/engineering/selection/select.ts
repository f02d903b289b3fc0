import type { Offer } from '../../catalogue/belt.js';
import { readPage, type Page } from '../input/page.js';
import { InputError } from '../input/values.js';
import type { Notice } from '../notices.js';
import type { ServiceFactorParts } from '../service-factor.js';
import type { Setup } from '../setup.js';
import { Counts, type Census } from './counts.js';
import { groupsOf, type Member } from './groups.js';
import type { Job } from './job.js';
import { LazyRejection, type Rejection } from './rejection.js';
import { isConsidered, type Scope } from './scope.js';
import { Search } from './search.js';
import { Shortlist } from './shortlist.js';
import { conditionsTried, countResults, tiersOf } from './tiers.js';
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

/** Each width before the page has its pulleys weighed too, and a search cannot be interrupted. */
const DEEPEST_WEIGHED_WIDTH = 2000;

const NOTHING_CONSIDERED: Notice = {
  code: 'NOTHING_CONSIDERED',
  message: 'No belt in the catalogue matches the filter in a variant that was asked for.',
};

/** Searches the considered belts and variants, and presents one page of those that pass. */
export function select<S extends Setup, T>(
  job: Job<S>,
  scope: Scope,
  page: Page,
  present: (trial: Trial<S>, rank: number) => T,
): [results: T[], selection: Selection] {
  const [start, end] = readPage(page);
  if (scope.allWidths && scope.order.weighsPulleys && start > DEEPEST_WEIGHED_WIDTH) {
    const problem = `may be at most ${DEEPEST_WEIGHED_WIDTH} with allWidths in this order. Narrow the filter.`;
    throw new InputError('offset', problem);
  }
  const best = start < end ? bestTrials(job, scope, end) : [];
  let census: Census | undefined;
  const counted = (): Census => (census ??= takeCensus(job, scope, best));
  const { value, parts, notices } = scope.serviceFactor;
  const isEmpty = !scope.belts.some(({ offers }) =>
    offers.some((each) => isConsidered(each, scope)),
  );
  return [
    best.slice(start).map((trial, index) => present(trial, start + index + 1)),
    Object.assign(new Counts(counted), {
      catalogueRevision: scope.catalogue.revision.number,
      serviceFactor: value,
      serviceFactorParts: parts,
      rejected: (rejectedPage: Page = {}) =>
        counted()
          .rejected.slice(...readPage(rejectedPage))
          .map((offer) => new LazyRejection(job, scope, offer)),
      notices: isEmpty ? [...notices, NOTHING_CONSIDERED] : notices,
    }),
  ];
}

export function selectDesigns<S extends Setup, T>(
  ...question: Parameters<typeof select<S, T>>
): Designs<T> {
  const [designs, selection] = select(...question);
  // A spread would count the belts.
  return Object.assign(selection, { designs });
}

/** In order. A tier is searched only if those before it leave room. */
function bestTrials<S extends Setup>(job: Job<S>, scope: Scope, wanted: number): Trial<S>[] {
  const { order } = scope;
  const considered = membersOf(scope);
  let best: Trial<S>[] = [];
  for (const tier of tiersOf(job, scope)) {
    if (best.length === wanted) break;
    const list = new Shortlist<Trial<S>>(wanted - best.length, order.compare);
    const visit = (member: Member): void => {
      const { cutOff } = list;
      const isGroup = 'champion' in member;
      const offer = isGroup ? member.champion : member;
      if (!isConsidered(offer, scope) || (cutOff && order.outranksOffer(cutOff, offer))) return;
      if (!isGroup && !tier.admits(offer)) return;
      const search = new Search(job, offer, tier.conditions);
      if (!isGroup) for (const fit of search.fits(scope, cutOff)) list.offer(fit);
      else if (search.mayFit(scope, cutOff)) member.members.forEach(visit);
    };
    considered.forEach(visit);
    best = [...best, ...list.best];
  }
  return best;
}

/** Groups stand for the whole catalogue, so a part of it is searched belt by belt. */
function membersOf(scope: Scope): readonly Member[] {
  const { order, catalogue, belts } = scope;
  if (belts !== catalogue.belts) return belts.flatMap(({ offers }) => offers);
  return order.judgesChampions ? promisingFirst(groupsOf(catalogue), scope) : catalogue.offers;
}

function promisingFirst(members: readonly Member[], scope: Scope): readonly Member[] {
  const { isPromising } = scope.order;
  if (!isPromising) return members;
  const [early, late]: [Member[], Member[]] = [[], []];
  for (const member of members) {
    const offer = 'champion' in member ? member.champion : member;
    (isPromising(offer, scope.conditions) ? early : late).push(member);
  }
  return [...early, ...late];
}

function takeCensus<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  passing: readonly Trial<S>[],
): Census {
  const known = new Set(scope.allWidths ? [] : passing.map(({ setup }) => setup.offer));
  const tried = conditionsTried(job, scope);
  const rejected: Offer[] = [];
  let totalCount = 0;
  for (const belt of scope.belts) {
    for (const offer of belt.offers) {
      if (!isConsidered(offer, scope)) continue;
      const count = known.has(offer) ? 1 : countResults(job, scope, offer, tried);
      if (count === 0) rejected.push(offer);
      totalCount += count;
    }
  }
  return { totalCount, rejected };
}
