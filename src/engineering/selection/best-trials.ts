// Walks the catalogue for the results up to the end of a page.
import type { Setup } from '../setup.js';
import type { Work } from '../work.js';
import { groupsOf, offerOf, type Member } from './groups.js';
import type { Job } from './job.js';
import { isConsidered, type Scope } from './scope.js';
import { Search, type Widths } from './search.js';
import { Shortlist } from './shortlist.js';
import { tiersOf, type Tier } from './tiers.js';
import type { Trial } from './trial.js';

/** In order. A tier is searched only if those before it leave room. */
export function* bestTrials<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  wanted: number,
): Work<Trial<S>[]> {
  const considered = yield* membersOf(job, scope);
  let best: Trial<S>[] = [];
  for (const tier of tiersOf(job, scope)) {
    if (best.length === wanted) break;
    const list = new Shortlist<Trial<S>>(wanted - best.length, scope.order.compare);
    yield* searchMembers(job, scope, tier, list, considered, [0, scope.maxWidthMm]);
    best = [...best, ...list.best];
  }
  return best;
}

/** A group's belts are tried only in the widths in which its champion could make the list. */
function* searchMembers<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  tier: Tier,
  list: Shortlist<Trial<S>>,
  members: readonly Member[],
  widths: Widths,
): Work<void> {
  for (const member of members) {
    const { cutOff } = list;
    const offer = offerOf(member);
    if (!isConsidered(offer, scope) || (cutOff && scope.order.outranksOffer(cutOff, offer)))
      continue;
    if ('members' in member) {
      const open = new Search(job, offer, tier.conditions).openWidths(scope, widths, cutOff);
      if (open) yield* searchMembers(job, scope, tier, list, member.members, open);
      continue;
    }
    if (tier.admits(offer)) {
      const fits = new Search(job, offer, tier.conditions).fits(scope, widths, cutOff);
      for (const fit of fits) list.offer(fit);
    }
    yield;
  }
}

/** Groups stand for the whole catalogue, so a part of it is searched belt by belt. */
function* membersOf<S extends Setup>(job: Job<S>, scope: Scope): Work<readonly Member[]> {
  const { order, catalogue, belts } = scope;
  if (belts !== catalogue.belts) return belts.flatMap(({ offers }) => offers);
  if (!order.judgesChampions) return catalogue.offers;
  const groups = yield* groupsOf(catalogue);
  // They come lightest first, which suits an order by the belt alone.
  if (!order.weighsPulleys || groups.length === catalogue.offers.length) return groups;
  if (order.prepare) yield* order.prepare(groups, scope.conditions);
  return yield* promisingFirst(job, scope, groups);
}

/**
 * The group whose champion does best goes first, so that the others meet a strong rival. This
 * decides no answer.
 */
function* promisingFirst<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  groups: readonly Member[],
): Work<Member[]> {
  const bestOnly = { ...scope, allWidths: false };
  const sorted: Member[] = [];
  let rival: Trial<S> | undefined;
  for (const group of groups) {
    const [better] =
      'champion' in group && isConsidered(group.champion, scope)
        ? new Search(job, group.champion, scope.conditions).fits(
            bestOnly,
            [0, scope.maxWidthMm],
            rival,
          )
        : [];
    rival = better ?? rival;
    if (better) sorted.unshift(group);
    else sorted.push(group);
    yield;
  }
  return sorted;
}
