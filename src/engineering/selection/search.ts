import type { Offer, Size } from '../../catalogue/belt.js';
import { inspectConditions } from '../checks/conditions.js';
import { Tally } from '../checks/tally.js';
import { fitsMachine } from '../machine.js';
import type { Conditions, Setup } from '../setup.js';
import { hasStockBetween } from '../supply/stock.js';
import type { Job, Plan } from './job.js';
import type { Order } from './order.js';
import type { Scope } from './scope.js';
import { Trial } from './trial.js';

/** Both ends included. */
export type Widths = readonly [narrowestMm: number, widestMm: number];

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
    return tally.passes && fitsMachine(this.offer.variant, this.conditions.machine);
  }

  /** The fit of each allowed width, or only the best; none that comes after the cut-off. */
  fits({ order, allWidths }: Scope, widths: Widths, cutOff?: Trial<S>): Trial<S>[] {
    if (!this.isPossible) return [];
    const { from, to } = this.plan.range;
    const found: Trial<S>[] = [];
    for (const size of this.offer.sizes) {
      if (!isAmong(size, widths)) continue;
      const rival = (allWidths ? undefined : found[0]) ?? cutOff;
      const fit = order.weighsPulleys
        ? this.bestFit(size, from, to, order, rival)
        : this.smallestFit(size, order, rival);
      if (fit) found[allWidths ? found.length : 0] = fit;
    }
    return found;
  }

  /** Outside these, `fits` would find nothing. It goes by the bounds alone, so it suits a champion. */
  openWidths({ order }: Scope, widths: Widths, cutOff?: Trial<S>): Widths | null {
    // A whole range is a loose bound where pulleys are weighed, or where few of them are stocked.
    const needsEachPulley = order.weighsPulleys || this.conditions.stockPulleysOnly;
    const mayRank = (size: Size, from: number, to: number): boolean => {
      if (this.isOutranked(size, from, to, order, cutOff) || !this.mayPass(size, from, to))
        return false;
      if (from === to || !needsEachPulley) return true;
      const middle = (from + to) >> 1;
      return mayRank(size, from, middle) || mayRank(size, middle + 1, to);
    };
    const { from, to } = this.plan.range;
    const isOpen = (size: Size): boolean =>
      isAmong(size, widths) && from <= to && mayRank(size, from, to);
    const { sizes } = this.offer;
    const narrowest = sizes.find(isOpen);
    const widest = narrowest && sizes.findLast((size) => size === narrowest || isOpen(size));
    return narrowest && widest ? [narrowest.widthMm, widest.widthMm] : null;
  }

  /** How many results it has: its passing widths, or 1 if only the best is kept. */
  count({ maxWidthMm, allWidths }: Scope): number {
    if (!this.isPossible) return 0;
    const { from, to } = this.plan.range;
    const isSure = this.job.isBoundExact && !this.conditions.stockPulleysOnly;
    const { sizes } = this.offer;
    let count = 0;
    // The widest belt passes most often.
    for (let index = sizes.length - 1; index >= 0 && (allWidths || count === 0); index--) {
      const size = sizes[index];
      if (!size || size.widthMm > maxWidthMm) continue;
      if (isSure ? this.mayPass(size, from, to) : this.firstFit(size, from, to, 'smallest'))
        count++;
    }
    return count;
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
    return new Trial(setup, this.job.inspect);
  }

  /** This width on its smallest passing pulley, if that comes before the rival. */
  private smallestFit(size: Size, order: Order, rival?: Trial<S>): Trial<S> | null {
    const { from, to } = this.plan.range;
    if (this.isOutranked(size, from, to, order, rival)) return null;
    const fit = this.firstFit(size, from, to, 'smallest');
    return fit && (!rival || order.compare(fit, rival) < 0) ? fit : null;
  }

  /** This width on its best pulleys in a range, if that comes before the rival. */
  private bestFit(
    size: Size,
    from: number,
    to: number,
    order: Order,
    rival?: Trial<S>,
  ): Trial<S> | undefined {
    if (!this.mayPass(size, from, to) || this.isOutranked(size, from, to, order, rival))
      return undefined;
    if (from < to) {
      const middle = (from + to) >> 1;
      const lower = this.bestFit(size, from, middle, order, rival);
      return this.bestFit(size, middle + 1, to, order, lower ?? rival) ?? lower;
    }
    let best = rival;
    for (const setup of this.plan.setUps(size, from)) {
      const trial = this.trial(setup);
      if (trial.tally.passes && (!best || order.compare(trial, best) < 0)) best = trial;
    }
    return best === rival ? undefined : best;
  }

  private fitOn(size: Size, teeth: number): Trial<S> | null {
    for (const setup of this.plan.setUps(size, teeth)) {
      const trial = this.trial(setup);
      if (trial.tally.passes) return trial;
    }
    return null;
  }

  private isOutranked(
    size: Size,
    from: number,
    to: number,
    order: Order,
    rival?: Trial<S>,
  ): boolean {
    const { offer, conditions, plan } = this;
    return (
      rival !== undefined && order.outranks(rival, { offer, conditions, plan, size, from, to })
    );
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

function isAmong({ widthMm }: Size, widths: Widths): boolean {
  return widthMm >= widths[0] && widthMm <= widths[1];
}
