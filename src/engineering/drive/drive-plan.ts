import type { Offer, Size } from '../../catalogue/belt.js';
import { mayCarry } from '../checks/capacity.js';
import { CLEARANCE_MM } from '../checks/clearance.js';
import { beltSpeedMPerS, clamp, isAtMost, pitchDiameterMm } from '../formulas.js';
import { USUAL_MAX_TEETH, type PulleyRange, type TeethRange } from '../input/pulley-range.js';
import { maxBeltSpeedMPerS, minLengthMm } from '../limits.js';
import type { Plan } from '../selection/job.js';
import type { Conditions } from '../setup.js';
import { stockTeethBetween } from '../stock.js';
import { driveLoad, driveSetup, type DriveDuty, type DriveSetup } from './drive-setup.js';
import { Layouts } from './layouts.js';
import { MAX_PARTNER_TEETH, type Partners } from './partners.js';

export interface DriveRequest {
  readonly duty: DriveDuty;
  readonly partners: Partners;
  /** The bounds on both pulleys. */
  readonly pulleys: PulleyRange;
  readonly minCentreMm: number;
  readonly maxCentreMm: number;
  /** By pitch, then by pair: all belts of one pitch share their geometry. */
  readonly layouts: Map<number, Map<number, Layouts>>;
}

export class DrivePlan implements Plan<DriveSetup> {
  readonly range: TeethRange;
  private readonly largestPartner: number;
  private readonly pitchMm: number;
  private readonly layouts: Map<number, Layouts>;

  constructor(
    private readonly request: DriveRequest,
    private readonly offer: Offer,
    private readonly conditions: Conditions,
  ) {
    const { from, to } = request.pulleys(offer.belt);
    // A belt whose minimum is above the usual teeth is still tried on that minimum.
    const top = clamp(offer.belt.minPulleyTeeth, USUAL_MAX_TEETH, MAX_PARTNER_TEETH);
    this.range = { from, to: Math.min(to, top), isExact: false };
    this.largestPartner = Math.min(to, MAX_PARTNER_TEETH);
    this.pitchMm = offer.belt.profile.pitchMm;
    this.layouts = request.layouts.get(this.pitchMm) ?? new Map<number, Layouts>();
    request.layouts.set(this.pitchMm, this.layouts);
  }

  /** Takes the best case of everything: the least load, the slowest pulley, a wrap of 180°. */
  mayPass(size: Size, from: number, to: number): boolean {
    const { offer, pitchMm } = this;
    const { partners, duty, maxCentreMm } = this.request;
    const fewest = partners.fewest(from);
    const most = Math.min(partners.most(to), this.largestPartner);
    if (fewest > most) return false;

    const { shaft, serviceFactor } = duty;
    const load = driveLoad(shaft, serviceFactor.value, partners.isSpeedUp ? most : to, pitchMm);
    const slowestRpm = partners.isSpeedUp ? (shaft.speedRpm * fewest) / to : shaft.speedRpm;
    const specificForce = offer.belt.curve.peakFrom(slowestRpm);
    if (!mayCarry(offer, size, load, specificForce, to >> 1)) return false;

    const beltSpeed = beltSpeedMPerS(partners.isSpeedUp ? fewest : from, pitchMm, shaft.speedRpm);
    const nearestMm = pitchDiameterMm(from + fewest, pitchMm) / 2 + CLEARANCE_MM;
    const shortestMm = minLengthMm(offer.belt, size, this.conditions.fabric);
    return (
      isAtMost(beltSpeed, maxBeltSpeedMPerS(offer.belt)) &&
      isAtMost(nearestMm, maxCentreMm) &&
      isAtMost(shortestMm, 2 * maxCentreMm + most * pitchMm) &&
      (from < to ||
        this.partnersOf(size, from).some((larger) =>
          this.layoutsOf(from, larger).admits(shortestMm),
        ))
    );
  }

  setUps(size: Size, teeth: number): DriveSetup[] {
    const { offer, conditions } = this;
    const shortestMm = minLengthMm(offer.belt, size, conditions.fabric);
    return this.partnersOf(size, teeth).map((larger) => {
      const layout = this.layoutsOf(teeth, larger).best(shortestMm);
      return driveSetup(offer, size, conditions, this.request.duty, layout);
    });
  }

  bestPulleys(): number[] {
    const { from, to } = this.range;
    return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  }

  /** Every stock partner within the tolerance if stock is asked for, or else the nearest of all. */
  private partnersOf(size: Size, smaller: number): number[] {
    const { partners } = this.request;
    if (this.conditions.stockPulleysOnly) {
      const most = Math.min(partners.most(smaller), this.largestPartner);
      const { profile } = this.offer.belt;
      const stock = stockTeethBetween(profile, size.widthMm, partners.fewest(smaller), most);
      if (stock.length > 0) return stock;
    }
    return [partners.nearest(smaller, this.largestPartner)];
  }

  private layoutsOf(smaller: number, larger: number): Layouts {
    const key = smaller * (MAX_PARTNER_TEETH + 1) + larger;
    let layouts = this.layouts.get(key);
    if (!layouts) {
      const { partners, minCentreMm, maxCentreMm } = this.request;
      layouts = new Layouts(partners.pair(this.pitchMm, smaller, larger), minCentreMm, maxCentreMm);
      this.layouts.set(key, layouts);
    }
    return layouts;
  }
}
