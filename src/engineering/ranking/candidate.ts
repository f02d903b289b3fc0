import { wholeTeethOf } from '../../catalogue/whole-teeth.js';
import { inspectSetup } from '../checks/inspect-setup.js';
import { lengthText, listed } from '../figures.js';
import { OPEN_ENDED, type Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import { CONCERNS } from '../selection/concerns.js';
import { Proposal } from '../selection/proposal.js';
import type { Trial } from '../selection/trial.js';
import type { Setup } from '../setup.js';
import { shaftLoadSteps, type ShaftLoad } from '../shaft-load.js';
import type { Step } from '../step.js';
import { madeRange, nearestMadeTeeth } from '../supply/lengths.js';

export class Candidate extends Proposal {
  readonly #shaft: ShaftLoad;

  constructor(trial: Trial, rank: number, shaft: ShaftLoad) {
    super(trial, rank, inspectSetup);
    this.#shaft = shaft;
  }

  protected longestCentresMm(): number {
    return 0;
  }

  protected ownNotices(setup: Setup): Notice[] {
    return [
      ...(setup.offer.variant === 'LINEAR' ? [OPEN_ENDED] : []),
      ...unsettledNotices(setup),
      ...offPitchNotices(setup),
    ];
  }

  protected steps(setup: Setup): Step[] {
    return [
      ...shaftLoadSteps(this.#shaft, setup.pulley.teeth, setup.offer.belt.profile.pitchMm),
      ...capacitySteps(setup, this.rating, this.utilisation),
    ];
  }
}

/** What a ranking cannot settle is both a concern and a notice. */
function unsettledNotices(setup: Setup): Notice[] {
  return (['PRETENSION_NOT_INCLUDED', 'BELT_CANNOT_CLOSE'] as const)
    .filter((code) => CONCERNS[code].applies(setup))
    .map((code) => ({ code, message: CONCERNS[code].explain(setup) }));
}

/** One length is asked of belts of every pitch, so a miss by part of a tooth fails none. */
function offPitchNotices({ offer, size, beltLengthMm, conditions }: Setup): Notice[] {
  const { pitchMm } = offer.belt.profile;
  if (beltLengthMm === null || wholeTeethOf(beltLengthMm, pitchMm) !== null) return [];
  const made = madeRange(offer, size, conditions.fabric);
  const nearest = nearestMadeTeeth(offer, made, beltLengthMm / pitchMm).map(
    (teeth) => `${lengthText(teeth * pitchMm)} mm`,
  );
  const advice = nearest.length > 0 ? ` Order ${listed(nearest, 'or')}.` : '';
  const message = `${lengthText(beltLengthMm)} mm is no whole number of this belt's teeth.${advice}`;
  return [{ code: 'LENGTH_NOT_WHOLE_TEETH', message }];
}
