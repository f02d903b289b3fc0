import type { Offer, Size } from '../../catalogue/belt.js';
import type { Variant } from '../../catalogue/data.js';
import type { Inspection } from '../checks/inspect-setup.js';
import type { Reason } from '../checks/rule.js';
import type { Tally } from '../checks/tally.js';
import type { TeethRange } from '../input/pulley-range.js';
import type { Conditions, Setup } from '../setup.js';
import { stockTeethBetween } from '../stock.js';

/** What one kind of machine tells the search, which is the same for all. */
export interface Job<S extends Setup> {
  readonly form: BeltForm;
  plan(offer: Offer, conditions: Conditions): Plan<S>;
  readonly inspect: Inspection<S>;
  /** Whether `mayPass` is true only if some pulley does pass, stock and conditions aside. */
  readonly isBoundExact: boolean;
  readonly prefersStock: boolean;
  /** Whether a rejection looks for a size beyond the limits. */
  readonly suggests: boolean;
}

/** The job on one belt and variant. Pulleys are named by the teeth of the smaller one. */
export interface Plan<S extends Setup> {
  readonly range: TeethRange;
  /** False only if no pulley from `from` to `to` can pass. */
  mayPass(size: Size, from: number, to: number): boolean;
  /** The ways to build it on this pulley, sound or not, the preferred one first. */
  setUps(size: Size, teeth: number): S[];
  /** The pulleys in range among which the nearest miss is found. */
  bestPulleys(size: Size): number[];
}

/** A setup with its verdict. */
export interface Trial<S extends Setup> {
  readonly setup: S;
  readonly tally: Tally;
}

/** Whether the machine needs a closed loop, an open length, or is not known. */
export type BeltForm = 'ENDLESS' | 'OPEN' | 'ANY';

export function suitsForm(variant: Variant, form: BeltForm): boolean {
  return form === 'ANY' || (form === 'OPEN') === (variant === 'LINEAR');
}

export function wrongForm(variant: Variant): Reason {
  return {
    code: 'VARIANT_NOT_OFFERED',
    subject: 'variant',
    message:
      variant === 'LINEAR'
        ? 'A LINEAR belt is open-ended, but this machine needs an endless one.'
        : `A ${variant} belt is endless, but a linear axis clamps the ends of a LINEAR one.`,
    actual: null,
    limit: null,
    unit: null,
  };
}

/** The largest pulley from `from` to `top`, from stock if that is asked for and there is one. */
export function largestPulley(
  { belt }: Offer,
  size: Size,
  conditions: Conditions,
  from: number,
  top: number,
): number {
  const stock = conditions.stockPulleysOnly
    ? stockTeethBetween(belt.profile, size.widthMm, from, top)
    : [];
  return stock.at(-1) ?? Math.max(from, top);
}
