import type { Offer, Size } from '../../catalogue/belt.js';
import { mayCarry } from '../checks/capacity.js';
import { inspectSetup } from '../checks/inspect-setup.js';
import { isAtMost, pulleySpeedRpm, teethOfDiameter, wholeBelow } from '../formulas.js';
import { readSeat } from '../input/conditions.js';
import { readPulley, type TeethRange } from '../input/pulley-range.js';
import { maxBeltSpeedMPerS } from '../limits.js';
import { largestPulley, type BestCase, type Job, type Plan } from '../selection/job.js';
import type { Scope } from '../selection/scope.js';
import type { Conditions } from '../setup.js';
import { maxLengthMm, minLengthMm } from '../supply/lengths.js';
import { mayTakeShaft } from '../supply/stock.js';
import type { Motion, MotionInput } from './motion.js';
import { transportLoad, TransportSetup } from './transport-setup.js';
import type { Run, Track, TransportRequest } from './transport-setup.js';

export function transportJob<R extends Run>(
  input: MotionInput,
  scope: Scope,
  motion: Motion,
  track: Track<R>,
): Job<TransportSetup<R>> {
  const request: TransportRequest<R> = {
    motion,
    track,
    pulleys: readPulley(input.pulley),
    seat: readSeat('pulley', 'shaftMm', input.shaftMm, track.pulleyCount),
    serviceFactor: scope.serviceFactor.value,
  };
  return {
    plan: (offer, conditions) => new TransportPlan(request, offer, conditions),
    inspect: (setup, inspector) => {
      track.inspect(setup, inspector);
      inspectSetup(setup, inspector);
    },
    isBoundExact: false,
    prefersStock: input.preferStockPulleys ?? false,
    suggests: true,
  };
}

/** A larger pulley turns slower and meshes more, but its longer belt is more mass to move. */
class TransportPlan<R extends Run> implements Plan<TransportSetup<R>> {
  readonly range: TeethRange;
  private readonly mostTeeth: number;

  constructor(
    private readonly request: TransportRequest<R>,
    private readonly offer: Offer,
    private readonly conditions: Conditions,
  ) {
    this.range = request.pulleys(offer.belt, conditions.bendsBack);
    const roomMm = request.track.roomMm(offer, conditions);
    this.mostTeeth = wholeBelow(teethOfDiameter(roomMm, offer.belt.profile.pitchMm));
  }

  setUps(size: Size, teeth: number): TransportSetup<R>[] {
    return [new TransportSetup(this.offer, size, this.conditions, this.request, teeth)];
  }

  bestPulleys(size: Size): number[] {
    const { from, to } = this.range;
    const top = Math.min(to, this.mostTeeth);
    return [from, largestPulley(this.offer, size, this.conditions, from, top)];
  }

  mayPass(size: Size, from: number, to: number): boolean {
    const { offer, request, conditions } = this;
    const { belt } = offer;
    const { track, motion, seat } = request;
    const top = Math.min(to, this.mostTeeth);
    if (top < from || !isAtMost(belt.curve.minSpeedRpm, this.speedRpm(from))) return false;
    const smallest = this.lay(size, from);
    const masses = { movingMm: smallest.movingMm, onBedMm: track.leastOnBedMm };
    const leastLoad = transportLoad(request, size, masses, conditions);
    const peak = belt.curve.peakFrom(this.speedRpm(top), this.speedRpm(from));
    if (!mayCarry(offer, size, leastLoad, peak, top >> 1)) return false;
    const largest = this.lay(size, top);
    return (
      isAtMost(motion.speedMPerS, maxBeltSpeedMPerS(belt)) &&
      mayTakeShaft(belt.profile, top, seat.shaftMm) &&
      isAtMost(minLengthMm(offer, size, conditions.fabric), largest.beltLengthMm) &&
      isAtMost(smallest.beltLengthMm, maxLengthMm(offer, size)) &&
      (track.mayPass?.(offer, size, smallest, largest) ?? true)
    );
  }

  bestCase(size: Size, from: number, to: number): BestCase {
    const pulley = [from, to] as const;
    return {
      teethInMesh: to >> 1,
      lengthsMm: [this.lay(size, from).beltLengthMm, this.lay(size, to).beltLengthMm],
      pulleys: this.request.seat.count === 1 ? [pulley] : [pulley, pulley],
      shaftMm: this.request.seat.shaftMm,
      bareLoad: null,
    };
  }

  private speedRpm(teeth: number): number {
    return pulleySpeedRpm(teeth, this.offer.belt.profile.pitchMm, this.request.motion.speedMPerS);
  }

  private lay(size: Size, teeth: number): R {
    return this.request.track.lay(this.offer, size, teeth, this.conditions);
  }
}
