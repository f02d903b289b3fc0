import { Checklist } from '../checks/checklist.js';
import type { Inspection } from '../checks/inspect-setup.js';
import type { Check, LimitedBy, LoadCase } from '../checks/rule.js';
import { figure } from '../figures.js';
import { minIdlerDiameterMm, printedMinIdlerDiameterMm } from '../limits.js';
import type { Notice } from '../notices.js';
import { orderCode } from '../order-code.js';
import { ratingNotices } from '../rating/rating-notices.js';
import { ratingOf, type Rating } from '../rating/rating.js';
import { contactsOf, nominalForceAtRestN, weakerContact, weakerContactAtRest } from '../setup.js';
import type { Setup } from '../setup.js';
import type { Step } from '../step.js';
import { stockStatus, type StockStatus } from '../stock.js';
import type { Trial } from './job.js';

/** The part that all results share. The getters build their words only when they are read. */
export abstract class Proposal<S extends Setup = Setup> {
  /** At the pulley that carries less. */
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
  readonly #setup: S;
  readonly #inspect: Inspection<S>;

  constructor(
    { setup, tally }: Trial<S>,
    readonly rank: number,
    inspect: Inspection<S>,
  ) {
    const { offer, size, load } = setup;
    this.#setup = setup;
    this.#inspect = inspect;
    this.rating = ratingOf(offer, size, weakerContact(setup));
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
      this.designForceN / this.rating.nominalForceN,
      load.startingN ? load.startingN / nominalForceAtRestN(size, weakerContactAtRest(setup)) : 0,
    );
    this.toothRequiredWidthMm = size.widthMm - size.toothWidthMm * (1 - shareOfTeeth);
    this.orderCode = orderCode(setup);
  }

  /** STOCK only if every pulley is. */
  get pulleyStock(): StockStatus {
    const { offer, size } = this.#setup;
    const statuses = contactsOf(this.#setup).map(({ teeth }) =>
      stockStatus(offer.belt.profile, size.widthMm, teeth),
    );
    return statuses.find((status) => status !== 'STOCK') ?? 'STOCK';
  }

  get checks(): readonly Check[] {
    const checklist = new Checklist('all');
    this.#inspect(this.#setup, checklist);
    return checklist.checks;
  }

  get notices(): readonly Notice[] {
    const setup = this.#setup;
    return [
      ...ratingNotices(setup.offer, setup.size, setup.pulley),
      ...idlerNotices(setup),
      ...this.ownNotices(setup),
    ];
  }

  get calculation(): readonly Step[] {
    return this.steps(this.#setup);
  }

  toJSON(): object {
    const { pulleyStock, checks, notices, calculation } = this;
    return Object.assign({}, this, { pulleyStock, checks, notices, calculation });
  }

  protected abstract ownNotices(setup: S): Notice[];
  protected abstract steps(setup: S): Step[];
}

function idlerNotices({ offer: { belt }, conditions }: Setup): Notice[] {
  return (['inside', 'outside'] as const)
    .filter((side) => conditions[`${side}IdlerDiameterMm`] !== null)
    .filter((side) => printedMinIdlerDiameterMm(belt, side) === null)
    .map((side) => ({
      code: 'NO_PUBLISHED_IDLER_LIMIT',
      message:
        `The sheet prints no minimum for an ${side} idler; ` +
        `${figure(minIdlerDiameterMm(belt, side))} mm is assumed. Confirm it with the maker.`,
    }));
}
