import type { Offer, Size } from '../../catalogue/belt.js';
import { inspectConditions } from '../checks/conditions.js';
import { Tally } from '../checks/tally.js';
import type { Conditions, Setup } from '../setup.js';
import { hasStockBetween } from '../stock.js';
import { suitsForm, type Job, type Plan, type Trial } from './job.js';
import { COMPARISONS, isOutranked } from './order.js';
import type { Scope } from './scope.js';

/** Finds the sizes in which one belt and variant does a job. */
export class Search<S extends Setup> {
  readonly plan: Plan<S>;

  constructor(
    private readonly job: Job<S>,
    readonly offer: Offer,
    private readonly conditions: Conditions,
  ) {
    this.plan = job.plan(offer, conditions);
  }

  /** False if it fails in every size. */
  get isPossible(): boolean {
    const tally = new Tally();
    inspectConditions(this.offer.belt, this.conditions, tally);
    return tally.passes && suitsForm(this.offer.variant, this.job.form);
  }

  /** Each allowed width on its smallest passing pulley, or only the best of those. */
  fits({ maxWidthMm, order, allWidths }: Scope): Trial<S>[] {
    if (!this.isPossible) return [];
    const { from, to } = this.plan.range;
    const found: Trial<S>[] = [];
    for (const size of this.offer.sizes) {
      if (size.widthMm > maxWidthMm) break;
      const best = allWidths ? undefined : found[0];
      if (isOutranked(order, size, best)) continue;
      const top = best && order === 'SMALLEST_PULLEY' ? best.setup.pulley.teeth : to;
      const fit = this.firstFit(size, from, top, 'smallest');
      if (!fit) continue;
      if (!best) found.push(fit);
      else if (COMPARISONS[order](fit, best) < 0) found[0] = fit;
    }
    return found;
  }

  /** Whether `fits` would find any. It starts from the widest belt, which passes most often. */
  hasFit({ maxWidthMm }: Scope): boolean {
    if (!this.isPossible) return false;
    const { from, to } = this.plan.range;
    const isSure = this.job.isBoundExact && !this.conditions.stockPulleysOnly;
    const { sizes } = this.offer;
    for (let index = sizes.length - 1; index >= 0; index--) {
      const size = sizes[index];
      if (!size || size.widthMm > maxWidthMm) continue;
      if (isSure ? this.mayPass(size, from, to) : this.firstFit(size, from, to, 'smallest'))
        return true;
    }
    return false;
  }

  /**
   * The smallest or largest passing pulley in a range. Halves that cannot pass are dropped whole,
   * so this is a bisection, yet it stays exact where a larger pulley is not always a better one.
   */
  firstFit(size: Size, from: number, to: number, end: 'smallest' | 'largest'): Trial<S> | null {
    if (!this.mayPass(size, from, to)) return null;
    if (from === to) return this.fitOn(size, from);
    const middle = (from + to) >> 1;
    return end === 'smallest'
      ? (this.firstFit(size, from, middle, end) ?? this.firstFit(size, middle + 1, to, end))
      : (this.firstFit(size, middle + 1, to, end) ?? this.firstFit(size, from, middle, end));
  }

  trial(setup: S): Trial<S> {
    const tally = new Tally();
    this.job.inspect(setup, tally);
    return { setup, tally };
  }

  private fitOn(size: Size, teeth: number): Trial<S> | null {
    for (const setup of this.plan.setUps(size, teeth)) {
      const trial = this.trial(setup);
      if (trial.tally.passes) return trial;
    }
    return null;
  }

  private mayPass(size: Size, from: number, to: number): boolean {
    const { stockPulleysOnly } = this.conditions;
    return (
      from <= to &&
      (!stockPulleysOnly || hasStockBetween(this.offer.belt.profile, size.widthMm, from, to)) &&
      this.plan.mayPass(size, from, to)
    );
  }
}
