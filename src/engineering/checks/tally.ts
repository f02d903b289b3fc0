import { isAtMost } from '../formulas.js';
import type { Capacity, Inspector } from './rule.js';

/** Keeps the verdict and no words, so that a search can afford it. */
export class Tally implements Inspector {
  /** Failed checks other than capacity. */
  limitsBroken = 0;
  /** How far those are missed, each as a share between 0 and 1. */
  shortfall = 0;
  /** The highest demand over capacity. */
  utilisation = 0;
  governing: Capacity | null = null;

  get passes(): boolean {
    return this.limitsBroken === 0 && this.carriesLoad;
  }

  get carriesLoad(): boolean {
    return isAtMost(this.utilisation, 1);
  }

  atLeast(_rule: unknown, _on: unknown, actual: number, limit: number): void {
    if (!isAtMost(limit, actual)) this.miss(1 - actual / limit);
  }

  atMost(_rule: unknown, _on: unknown, actual: number, limit: number): void {
    if (!isAtMost(actual, limit)) this.miss(1 - limit / actual);
  }

  holds(_rule: unknown, _on: unknown, isTrue: boolean): void {
    if (!isTrue) this.miss(1);
  }

  carries(rule: Capacity, _on: unknown, demandN: number, capacityN: number): void {
    const utilisation = demandN / capacityN;
    if (this.governing && utilisation <= this.utilisation) return;
    this.utilisation = utilisation;
    this.governing = rule;
  }

  private miss(share: number): void {
    this.limitsBroken++;
    this.shortfall += share;
  }
}
