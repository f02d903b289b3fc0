import { isAtMost } from '../formulas.js';
import type { Capacity, Inspector, Rule } from './rule.js';

type Weighed = Pick<Rule<unknown>, 'gravity' | 'voidsRating'>;

/** Keeps the verdict and no words, so that a search can afford it. */
export class Tally implements Inspector {
  /** Failed checks other than capacity. */
  limitsBroken = 0;
  /** How far those are missed, each as a share between 0 and 1. */
  shortfall = 0;
  /** Failed checks of capacity. */
  overloads = 0;
  /** The highest demand over capacity. */
  utilisation = 0;
  governing: Capacity | null = null;
  isRated = true;

  get passes(): boolean {
    return this.limitsBroken === 0 && this.carriesLoad;
  }

  get carriesLoad(): boolean {
    return this.overloads === 0;
  }

  atLeast(rule: Weighed, _on: unknown, actual: number, limit: number): void {
    if (!isAtMost(limit, actual)) this.miss(rule, 1 - actual / limit);
  }

  atMost(rule: Weighed, _on: unknown, actual: number, limit: number): void {
    if (!isAtMost(actual, limit)) this.miss(rule, 1 - limit / actual);
  }

  holds(rule: Weighed, _on: unknown, isTrue: boolean): void {
    if (!isTrue) this.miss(rule, 1);
  }

  carries(rule: Capacity, _on: unknown, demandN: number, capacityN: number): void {
    const utilisation = demandN / capacityN;
    if (!isAtMost(utilisation, 1)) this.overloads++;
    if (this.governing && utilisation <= this.utilisation) return;
    this.utilisation = utilisation;
    this.governing = rule;
  }

  private miss(rule: Weighed, share: number): void {
    this.limitsBroken += rule.gravity ?? 1;
    this.shortfall += share;
    if (rule.voidsRating) this.isRated = false;
  }
}
