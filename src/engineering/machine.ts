// Which variants suit which machine.
import type { Variant } from '../catalogue/data.js';
import { plainReason, type Reason } from './checks/rule.js';

/** A ranking does not know its machine. */
export type Machine = 'POWER_DRIVE' | 'AXIS' | 'CONVEYOR' | 'UNKNOWN';

/** An axis needs an open belt, and the others a closed loop. */
export function fitsMachine(variant: Variant, machine: Machine): boolean {
  return machine === 'UNKNOWN' || (machine === 'AXIS') === (variant === 'LINEAR');
}

export function isWelded(variant: Variant): boolean {
  return variant === 'V' || variant === 'V_SHORT_JOINT';
}

/** Optibelt's ALPHA manual gives unjointed belts to power drives, and the others to axes and transport. */
export function isMadeForAnotherJob(variant: Variant, purpose: Machine): boolean {
  return purpose === 'POWER_DRIVE'
    ? variant !== 'FLEX'
    : purpose === 'CONVEYOR' && variant === 'FLEX';
}

export function wrongForm(variant: Variant): Reason {
  return plainReason(
    'VARIANT_NOT_OFFERED',
    'variant',
    variant === 'LINEAR'
      ? 'A LINEAR belt is open-ended, but this machine needs an endless one.'
      : `A ${variant} belt is endless, but a linear axis clamps the ends of a LINEAR one.`,
  );
}
