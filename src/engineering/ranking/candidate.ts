import { inspectSetup } from '../checks/inspect-setup.js';
import { figuresApart } from '../figures.js';
import { isAtMost } from '../formulas.js';
import type { Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import type { Trial } from '../selection/job.js';
import { Proposal } from '../selection/proposal.js';
import type { Setup } from '../setup.js';
import { shaftLoadSteps, type ShaftLoad } from '../shaft-load.js';
import type { Step } from '../step.js';

const OPEN_ENDED: Notice = {
  code: 'OPEN_ENDED',
  message: 'A LINEAR belt is open-ended and clamped: it cannot run as a closed loop.',
};

export class Candidate extends Proposal {
  readonly #shaft: ShaftLoad;

  constructor(trial: Trial<Setup>, rank: number, shaft: ShaftLoad) {
    super(trial, rank, inspectSetup);
    this.#shaft = shaft;
  }

  protected ownNotices({ offer, size, load }: Setup): Notice[] {
    if (offer.variant !== 'LINEAR') return [];
    // An axis is pretensioned to its largest force, and the cords carry that and the load.
    const startingN = load.startingN ?? 0;
    const tightN = Math.max(load.runningN, startingN) + Math.max(this.designForceN, startingN);
    if (isAtMost(tightN, size.allowableCordForceN)) return [OPEN_ENDED];
    const [tight, allowed] = figuresApart(tightN, size.allowableCordForceN);
    const message =
      `Pretension is not included. In a linear axis the cords would carry ${tight} N, but allow ` +
      `${allowed} N: size it with designLinearAxis.`;
    return [OPEN_ENDED, { code: 'PRETENSION_NOT_INCLUDED', message }];
  }

  protected steps(setup: Setup): Step[] {
    return [
      ...shaftLoadSteps(this.#shaft, setup.pulley.teeth, setup.offer.belt.profile.pitchMm),
      ...capacitySteps(setup, this.rating, this.utilisation),
    ];
  }
}
