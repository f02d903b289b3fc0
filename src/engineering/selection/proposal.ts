import { Checklist } from '../checks/checklist.js';
import type { Inspection } from '../checks/inspect-setup.js';
import type { Check, LimitedBy, LoadCase } from '../checks/rule.js';
import type { Notice } from '../notices.js';
import { ratingOf, type Rating } from '../rating/rating.js';
import { canClose, nominalForceAtRestN, weakestContact, type Setup } from '../setup.js';
import type { Step } from '../step.js';
import { orderCode } from '../supply/order-code.js';
import { partsListOf, type PartsList } from '../supply/parts-list.js';
import { pulleysOf, stockOfAll, type PulleyChoice } from '../supply/pulleys.js';
import type { StockStatus } from '../supply/stock.js';
import { concernsOf, type Concern } from './concerns.js';
import { setupNotices } from './setup-notices.js';
import type { Trial } from './trial.js';

/**
 * The part that all results share. The getters work when first read, and keep their answer:
 * a compiled query reads one again for each field below it.
 */
export abstract class Proposal<S extends Setup = Setup> {
  /** At the pulley whose teeth give out first. */
  readonly rating: Rating;
  readonly loadForceN: number;
  readonly serviceFactor: number;
  readonly designForceN: number;
  readonly startForceN: number | null;
  readonly utilisation: number;
  readonly governingCase: LoadCase;
  readonly limitedBy: LimitedBy;
  readonly toothRequiredWidthMm: number;
  readonly orderCode: string | null;
  readonly driveMassKg: number;
  readonly #setup: S;
  readonly #inspect: Inspection<S>;
  #pulleys?: readonly PulleyChoice[];
  #partsList?: PartsList;
  #concerns?: readonly Concern[];
  #checks?: readonly Check[];
  #notices?: readonly Notice[];
  #calculation?: readonly Step[];

  constructor(
    { setup, tally, massKg }: Trial<S>,
    readonly rank: number,
    inspect: Inspection<S>,
  ) {
    const { offer, size, load } = setup;
    this.#setup = setup;
    this.#inspect = inspect;
    const weakest = weakestContact(setup);
    const weakestAtRest = weakestContact(setup, nominalForceAtRestN);
    this.rating = ratingOf(offer, size, weakest);
    this.loadForceN = load.runningN;
    this.serviceFactor = load.serviceFactor;
    this.designForceN = load.serviceFactor * load.runningN;
    this.startForceN = load.startingN;
    this.utilisation = tally.carriesLoad ? Math.min(tally.utilisation, 1) : tally.utilisation;
    this.governingCase =
      tally.governing?.loadCase ??
      ((load.startingN ?? 0) > this.designForceN ? 'STARTING' : 'RUNNING');
    this.limitedBy = tally.governing?.limitedBy ?? 'TEETH';
    const shareOfTeeth = Math.max(
      (weakest.seat.share * this.designForceN) / this.rating.nominalForceN,
      load.startingN
        ? (weakestAtRest.seat.share * load.startingN) / nominalForceAtRestN(size, weakestAtRest)
        : 0,
    );
    this.toothRequiredWidthMm = size.widthMm - size.toothWidthMm * (1 - shareOfTeeth);
    this.orderCode = canClose(setup) ? orderCode(setup) : null;
    this.driveMassKg = massKg;
  }

  /** STOCK only if every pulley is. */
  get pulleyStock(): StockStatus {
    return stockOfAll(this.#setup);
  }

  /** Those of one belt. */
  get pulleys(): readonly PulleyChoice[] {
    return (this.#pulleys ??= pulleysOf(this.#setup, this.longestCentresMm(this.#setup)));
  }

  get partsList(): PartsList {
    return (this.#partsList ??= partsListOf(this.#setup, this.beltsInAll()));
  }

  get concerns(): readonly Concern[] {
    return (this.#concerns ??= concernsOf(this.#setup));
  }

  get checks(): readonly Check[] {
    if (this.#checks) return this.#checks;
    const checklist = new Checklist('all');
    this.#inspect(this.#setup, checklist);
    return (this.#checks = checklist.checks);
  }

  get notices(): readonly Notice[] {
    return (this.#notices ??= [...setupNotices(this.#setup), ...this.ownNotices(this.#setup)]);
  }

  get calculation(): readonly Step[] {
    return (this.#calculation ??= this.steps(this.#setup));
  }

  toJSON(): object {
    const { pulleyStock, pulleys, partsList, concerns, checks, notices, calculation } = this;
    return Object.assign({}, this, {
      pulleyStock,
      pulleys,
      partsList,
      concerns,
      checks,
      notices,
      calculation,
    });
  }

  protected beltsInAll(): number {
    return 1;
  }

  /** The longest way from one pulley to the next; 0 where it is not known. */
  protected abstract longestCentresMm(setup: S): number;
  protected abstract ownNotices(setup: S): Notice[];
  protected abstract steps(setup: S): Step[];
}
