import type { Offer, Size } from '../../catalogue/belt.js';
import type { ProfileData } from '../../catalogue/data.js';
import { mayCarry } from '../checks/capacity.js';
import { beltSpeedMPerS, clamp, isAtMost } from '../formulas.js';
import { USUAL_MAX_TEETH, type PulleyRange, type TeethRange } from '../input/pulley-range.js';
import { maxBeltSpeedMPerS, minLengthMm } from '../limits.js';
import type { Plan } from '../selection/job.js';
import type { Conditions } from '../setup.js';
import { driveLoad, driveSetup, type DriveDuty, type DriveSetup } from './drive-setup.js';
import { Pairings, type Room } from './pairings.js';
import { MAX_PARTNER_TEETH, type Partners } from './partners.js';

export interface DriveRequest extends Room {
  readonly duty: DriveDuty;
  readonly partners: Partners;
  /** The bounds on both pulleys. */
  readonly pulleys: PulleyRange;
  /** Filled as the search goes. */
  readonly pairings: Record<'stock' | 'any', Map<ProfileData, Pairings>>;
}

export class DrivePlan implements Plan<DriveSetup> {
  readonly range: TeethRange;
  private readonly pairings: Pairings;

  constructor(
    private readonly request: DriveRequest,
    private readonly offer: Offer,
    private readonly conditions: Conditions,
  ) {
    const { profile, minPulleyTeeth } = offer.belt;
    const { from, to } = request.pulleys(offer.belt);
    // A belt whose minimum is above the usual teeth is still tried on that minimum.
    const top = clamp(minPulleyTeeth, USUAL_MAX_TEETH, MAX_PARTNER_TEETH);
    this.range = { from, to: Math.min(to, top), isExact: false };
    const { stockPulleysOnly } = conditions;
    const known = request.pairings[stockPulleysOnly ? 'stock' : 'any'];
    this.pairings =
      known.get(profile) ??
      new Pairings(
        profile,
        request.partners,
        Math.min(to, MAX_PARTNER_TEETH),
        request,
        stockPulleysOnly,
      );
    known.set(profile, this.pairings);
  }

  /** Takes the best case of everything: the least load, the slowest pulley, a wrap of 180°. */
  mayPass(size: Size, from: number, to: number): boolean {
    const { offer, pairings } = this;
    const { belt } = offer;
    if (!pairings.admits(from, to, minLengthMm(belt, size, this.conditions.fabric))) return false;

    const { shaft, serviceFactor } = this.request.duty;
    const { isSpeedUp } = this.request.partners;
    const { pitchMm } = belt.profile;
    const smallestDriver = isSpeedUp ? pairings.fewest(from) : from;
    const largestDriver = isSpeedUp ? pairings.most(to) : to;
    const slowestRpm = shaft.speedRpm * Math.max(smallestDriver / to, 1);
    const leastLoad = driveLoad(shaft, serviceFactor.value, largestDriver, pitchMm);
    return (
      mayCarry(offer, size, leastLoad, belt.curve.peakFrom(slowestRpm), to >> 1) &&
      isAtMost(beltSpeedMPerS(smallestDriver, pitchMm, shaft.speedRpm), maxBeltSpeedMPerS(belt))
    );
  }

  setUps(size: Size, teeth: number): DriveSetup[] {
    const { offer, conditions, pairings } = this;
    const shortestMm = minLengthMm(offer.belt, size, conditions.fabric);
    return pairings.partnersOf(teeth, size.widthMm).map((larger) => {
      const layout = pairings.layoutsOf(teeth, larger).best(shortestMm);
      return driveSetup(offer, size, conditions, this.request.duty, layout);
    });
  }

  bestPulleys(): number[] {
    const { from, to } = this.range;
    return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  }
}
