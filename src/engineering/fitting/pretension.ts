// How hard a belt is pretensioned, and what its cords then carry.
import type { Offer, Size } from '../../catalogue/belt.js';
import { figuresApart } from '../figures.js';
import { isAtMost } from '../formulas.js';
import type { Load, Setup } from '../setup.js';
import { rounded, step, type Step } from '../step.js';

/** Pretension in each span over the load: Optibelt's rubber manual for a drive, else Elatech's. */
export const PRETENSION_SHARES = { drive: 0.55, axis: 1, conveyor: 0.5 } as const;

/** A ranking knows no layout, so it goes by the most pretensioned one. */
function tightestSpanN({ variant }: Offer, { runningN, serviceFactor, startingN }: Load): number {
  const share = variant === 'LINEAR' ? PRETENSION_SHARES.axis : PRETENSION_SHARES.conveyor;
  return (
    share * Math.max(runningN, startingN ?? 0) + Math.max(serviceFactor * runningN, startingN ?? 0)
  );
}

export function overloadsOncePretensioned(offer: Offer, size: Size, load: Load): boolean {
  return !isAtMost(tightestSpanN(offer, load), size.allowableCordForceN);
}

export function bareCordsText({ offer, size, load }: Setup): string {
  const [tight, allowed] = figuresApart(tightestSpanN(offer, load), size.allowableCordForceN);
  const designer =
    offer.variant === 'LINEAR' ? 'designLinearAxis' : 'designDrive or designConveyor';
  return (
    `Pretension is not included. With it the cords could carry ${tight} N, but allow ` +
    `${allowed} N: size the belt with ${designer}.`
  );
}

/** The line of a calculation sheet for a pretension that the user gave. */
export function givenPretensionStep(label: string, pretensionN: number): Step {
  return step(label, 'T = T_given', rounded`${pretensionN}`, pretensionN, 'N', 'PITCHLINE');
}
