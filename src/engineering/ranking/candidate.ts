import { inspectSetup } from '../checks/inspect-setup.js';
import { figure, figuresApart, teethText } from '../figures.js';
import { isAtMost } from '../formulas.js';
import type { Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import type { Trial } from '../selection/job.js';
import { Proposal } from '../selection/proposal.js';
import { canClose, type Setup } from '../setup.js';
import { shaftLoadSteps, type ShaftLoad } from '../shaft-load.js';
import type { Step } from '../step.js';
import { PRETENSION_SHARES } from '../tension.js';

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

  protected ownNotices(setup: Setup): Notice[] {
    return [
      ...(setup.offer.variant === 'LINEAR' ? [OPEN_ENDED] : []),
      ...pretensionNotices(setup),
      ...closingNotices(setup),
    ];
  }

  protected steps(setup: Setup): Step[] {
    return [
      ...shaftLoadSteps(this.#shaft, setup.pulley.teeth, setup.offer.belt.profile.pitchMm),
      ...capacitySteps(setup, this.rating, this.utilisation),
    ];
  }
}

/** A ranking knows no layout, so it warns where the most pretensioned one would fail. */
function pretensionNotices({ offer, size, load }: Setup): Notice[] {
  const { runningN, serviceFactor, startingN } = load;
  const isAxis = offer.variant === 'LINEAR';
  const share = isAxis ? PRETENSION_SHARES.axis : PRETENSION_SHARES.conveyor;
  const tightN =
    share * Math.max(runningN, startingN ?? 0) + Math.max(serviceFactor * runningN, startingN ?? 0);
  if (isAtMost(tightN, size.allowableCordForceN)) return [];
  const [tight, allowed] = figuresApart(tightN, size.allowableCordForceN);
  const designer = isAxis ? 'designLinearAxis' : 'designDrive or designConveyor';
  const message =
    `Pretension is not included. With it the cords could carry ${tight} N, but allow ` +
    `${allowed} N: size the belt with ${designer}.`;
  return [{ code: 'PRETENSION_NOT_INCLUDED', message }];
}

function closingNotices(setup: Setup): Notice[] {
  if (setup.beltLengthMm === null || canClose(setup)) return [];
  const message =
    `A belt of ${figure(setup.beltLengthMm)} mm cannot go round two pulleys of ` +
    `${teethText(setup.pulley.teeth)}. Bound the pulley, or use designDrive.`;
  return [{ code: 'BELT_CANNOT_CLOSE', message }];
}
