import { isMadeSo, type Cut } from '../checks/length.js';
import { figure } from '../figures.js';
import { minIdlerDiameterMm, printedMinIdlerDiameterMm } from '../limits.js';
import { isWelded } from '../machine.js';
import type { Notice } from '../notices.js';
import { ratingNotices } from '../rating/rating-notices.js';
import { leastMeshed, type IdlerSide, type Setup } from '../setup.js';
import { isOnRequest } from '../supply/lengths.js';

import { boreNotices } from '../supply/pulleys.js';
import { CONCERNS } from './concerns.js';

/** The notices that do not depend on the kind of result. */
export function setupNotices(setup: Setup): Notice[] {
  const { offer, size, pulley, conditions } = setup;
  const sides = new Set(conditions.idlers.map(({ side }) => side));
  const notices = [
    ...ratingNotices(offer, size, pulley, leastMeshed(setup)),
    ...[...sides].flatMap((side) => idlerNotices(setup, side)),
    ...boreNotices(setup),
    ...lengthNotices(setup),
  ];
  if (isWelded(offer.variant) && conditions.machine === 'POWER_DRIVE') {
    const message = CONCERNS.MADE_FOR_ANOTHER_JOB.explain(setup);
    notices.push({ code: 'MADE_FOR_ANOTHER_JOB', message });
  }
  return notices;
}

export function lengthNotices(cut: Cut): Notice[] {
  const { offer, beltLengthMm } = cut;
  if (beltLengthMm === null || !isOnRequest(offer, beltLengthMm) || !isMadeSo(cut)) return [];
  return [{ code: 'LENGTH_ON_REQUEST', message: CONCERNS.SPECIAL_LENGTH.explain(cut) }];
}

export function idlerNotices({ offer: { belt } }: Setup, side: IdlerSide): Notice[] {
  if (printedMinIdlerDiameterMm(belt, side) !== null) return [];
  const message =
    `The sheet prints no minimum for an ${side} idler; ` +
    `${figure(minIdlerDiameterMm(belt, side))} mm is assumed. Confirm it with the maker.`;
  return [{ code: 'NO_PUBLISHED_IDLER_LIMIT', message }];
}
