import type { Offer, Size } from '../../catalogue/belt.js';
import type { ProfileData } from '../../catalogue/data.js';
import { mayCarry } from '../checks/capacity.js';
import { beltSpeedMPerS, clamp, isAtMost } from '../formulas.js';
import { USUAL_MAX_TEETH, type PulleyRange, type TeethRange } from '../input/pulley-range.js';
import { maxBeltSpeedMPerS, minPulleyTeeth } from '../limits.js';
import type { BestCase, Plan } from '../selection/job.js';
import type { Conditions } from '../setup.js';
import { madeRange } from '../supply/lengths.js';
import { mayTakeShaft } from '../supply/stock.js';
import type { CentreRange } from './belts-in-range.js';
import { driveLoad } from './drive-load.js';
import { DriveSetup, type DriveDuty } from './drive-setup.js';
import { PulleyPairs, type Partnering } from './pulley-pairs.js';
import { MAX_PARTNER_TEETH, type SpeedRatio } from './speed-ratio.js';

export interface DriveRequest extends CentreRange {
  readonly duty: DriveDuty;
  readonly ratio: SpeedRatio;
  /** The bounds on both pulleys. */
  readonly pulleys: PulleyRange;
  /** Unless only stock pulleys are allowed. */
  readonly partnering: Partnering;
  /** Filled as the search goes. */
  readonly pairs: Record<Partnering, Map<ProfileData, PulleyPairs>>;
}

export class DrivePlan implements Plan<DriveSetup> {
  readonly range: TeethRange;
  private readonly pairs: PulleyPairs;

  constructor(
    private readonly request: DriveRequest,
    private readonly offer: Offer,
    private readonly conditions: Conditions,
  ) {
    const { belt } = offer;
    const { from, to } = request.pulleys(belt, conditions.bendsBack);
    // A belt whose minimum is above the usual teeth is still tried on that minimum.
    const top = clamp(
      minPulleyTeeth(belt, conditions.bendsBack),
      USUAL_MAX_TEETH,
      MAX_PARTNER_TEETH,
    );
    this.range = { from, to: Math.min(to, top), isExact: false };
    const partnering = conditions.stockPulleysOnly ? 'stock' : request.partnering;
    const known = request.pairs[partnering];
    this.pairs =
      known.get(belt.profile) ??
      new PulleyPairs(
        belt.profile,
        request.ratio,
        Math.min(to, MAX_PARTNER_TEETH),
        request,
        partnering,
      );
    known.set(belt.profile, this.pairs);
  }

  setUps(size: Size, teeth: number): DriveSetup[] {
    const { offer, conditions, pairs } = this;
    const made = madeRange(offer, size, conditions.fabric);
    return pairs.partnersOf(teeth, size.widthMm).map((larger) => {
      const fit = pairs.beltsFor(teeth, larger).best(offer, made);
      return new DriveSetup(offer, size, conditions, this.request.duty, fit);
    });
  }

  bestPulleys(): number[] {
    const { from, to } = this.range;
    return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  }

  /** Takes the best case of everything: the least load, the slowest pulley, a wrap of 180°. */
  mayPass(size: Size, from: number, to: number): boolean {
    const { offer, pairs, conditions } = this;
    const { belt } = offer;
    const { shaft, serviceFactor, driver, driven } = this.request.duty;
    const { isSpeedUp } = this.request.ratio;
    const { pitchMm } = belt.profile;
    const smallestDriver = isSpeedUp ? pairs.fewest(from) : from;
    const largestDriver = isSpeedUp ? pairs.most(to) : to;
    const slowestRpm = shaft.speedRpm * Math.max(smallestDriver / to, 1);
    const leastLoad = driveLoad(shaft, serviceFactor.value, largestDriver, pitchMm, conditions);
    return (
      mayCarry(offer, size, leastLoad, belt.curve.peakFrom(slowestRpm), to >> 1) &&
      isAtMost(beltSpeedMPerS(smallestDriver, pitchMm, shaft.speedRpm), maxBeltSpeedMPerS(belt)) &&
      mayTakeShaft(belt.profile, to, (isSpeedUp ? driven : driver).shaftMm) &&
      mayTakeShaft(belt.profile, pairs.most(to), (isSpeedUp ? driver : driven).shaftMm) &&
      pairs.admits(from, to, madeRange(offer, size, conditions.fabric))
    );
  }

  bestCase(_size: Size, from: number, to: number): BestCase {
    const { pitchMm } = this.offer.belt.profile;
    const { minCentreMm, maxCentreMm, ratio, duty } = this.request;
    const [fewest, most] = [this.pairs.fewest(from), this.pairs.most(to)];
    return {
      teethInMesh: to >> 1,
      // Two centre distances, and no less than half of each pulley or more than all of the larger.
      lengthsMm: [
        2 * minCentreMm + ((from + fewest) * pitchMm) / 2,
        2 * maxCentreMm + most * pitchMm,
      ],
      pulleys: [
        [from, to],
        [fewest, most],
      ],
      shaftMm: (ratio.isSpeedUp ? duty.driven : duty.driver).shaftMm,
      bareLoad: null,
    };
  }
}
