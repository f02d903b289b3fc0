import { clamp, EPSILON, wholeAbove, wholeBelow } from '../formulas.js';
import type { PulleyPair } from './length-and-distance.js';

export const MAX_PARTNER_TEETH = 200;

export interface SpeedTarget {
  readonly driverSpeedRpm: number;
  readonly drivenSpeedRpm: number;
  readonly tolerancePercent: number;
}

export function speedErrorPercent(target: SpeedTarget, drivenSpeedRpm: number): number {
  const error = Math.abs(drivenSpeedRpm / target.drivenSpeedRpm - 1);
  // A tolerance of 0 must admit a ratio that is exact but for rounding.
  return error < EPSILON ? 0 : 100 * error;
}

/** The speed ratio asked for, as the larger pulley that goes with a smaller one. */
export class SpeedRatio {
  /** The driven pulley is the smaller. */
  readonly isSpeedUp: boolean;
  /** Larger teeth over smaller: as asked, and the lowest and highest within the tolerance. */
  private readonly ratio: number;
  private readonly lowestRatio: number;
  private readonly highestRatio: number;

  constructor(private readonly target: SpeedTarget) {
    const gain = target.drivenSpeedRpm / target.driverSpeedRpm;
    const slowest = gain * (1 - target.tolerancePercent / 100);
    const fastest = gain * (1 + target.tolerancePercent / 100);
    this.isSpeedUp = gain > 1;
    this.ratio = this.isSpeedUp ? gain : 1 / gain;
    this.lowestRatio = this.isSpeedUp ? slowest : 1 / fastest;
    this.highestRatio = this.isSpeedUp ? fastest : 1 / slowest;
  }

  /** The fewest teeth within the tolerance. */
  fewest(smaller: number): number {
    return Math.max(smaller, wholeAbove(smaller * this.lowestRatio * (1 - EPSILON)));
  }

  /** The most teeth within the tolerance. */
  most(smaller: number): number {
    return wholeBelow(smaller * this.highestRatio * (1 + EPSILON));
  }

  /** The count up to `largest` that comes nearest to the driven speed; the smaller on a tie. */
  nearest(smaller: number, largest: number): number {
    const ideal = smaller * this.ratio;
    const top = Math.max(smaller, largest);
    const below = clamp(Math.floor(ideal), smaller, top);
    const above = clamp(Math.ceil(ideal), smaller, top);
    return this.errorPercent(smaller, above) < this.errorPercent(smaller, below) - EPSILON
      ? above
      : below;
  }

  pair(pitchMm: number, smaller: number, larger: number): PulleyPair {
    return this.isSpeedUp
      ? { pitchMm, driverTeeth: larger, drivenTeeth: smaller }
      : { pitchMm, driverTeeth: smaller, drivenTeeth: larger };
  }

  private errorPercent(smaller: number, larger: number): number {
    const gain = this.isSpeedUp ? larger / smaller : smaller / larger;
    return speedErrorPercent(this.target, this.target.driverSpeedRpm * gain);
  }
}
