import type { Offer, Size } from '../../catalogue/belt.js';
import type { Inspection } from '../checks/inspect-setup.js';
import type { TeethRange } from '../input/pulley-range.js';
import type { Conditions, Load, Setup } from '../setup.js';
import { stockTeethBetween } from '../supply/stock.js';

/** What one kind of machine tells the search, which is the same for all. */
export interface Job<S extends Setup> {
  plan(offer: Offer, conditions: Conditions): Plan<S>;
  readonly inspect: Inspection<S>;
  /** Whether `mayPass` is true only if some pulley does pass, stock and conditions aside. */
  readonly isBoundExact: boolean;
  readonly prefersStock: boolean;
  /** Whether a rejection looks for a size beyond the limits. */
  readonly suggests: boolean;
}

/** The job on one belt and variant. Pulleys are named by the teeth of the smallest one. */
export interface Plan<S extends Setup> {
  readonly range: TeethRange;
  /** The ways to build it on this pulley, sound or not, the preferred one first. */
  setUps(size: Size, teeth: number): S[];
  /** The pulleys in range among which the nearest miss is found. */
  bestPulleys(size: Size): number[];
  /** False only if no pulley from `from` to `to` can pass. */
  mayPass(size: Size, from: number, to: number): boolean;
  bestCase(size: Size, from: number, to: number): BestCase;
}

/** Figures that no passing setup in a range of pulleys can better. */
export interface BestCase {
  readonly teethInMesh: number;
  /** Null where no length is known. */
  readonly lengthsMm: readonly [shortest: number, longest: number] | null;
  /** One for each pulley. */
  readonly pulleys: readonly (readonly [fewestTeeth: number, mostTeeth: number])[];
  /** Of the smallest pulley. */
  readonly shaftMm: number | null;
  /** Given only where the pretension is not known. */
  readonly bareLoad: Load | null;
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
