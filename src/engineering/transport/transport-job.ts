// An axis and a conveyor are one job: a belt on two equal pulleys that moves a mass at a set speed.
import type { Offer, Size } from '../../catalogue/belt.js';
import { mayCarry } from '../checks/capacity.js';
import { inspectSetup, type Inspection } from '../checks/inspect-setup.js';
import { isAtMost, pulleySpeedRpm, teethOfDiameter, wholeBelow } from '../formulas.js';
import { readPulley, type PulleyRange, type TeethRange } from '../input/pulley-range.js';
import { maxBeltSpeedMPerS, minLengthMm } from '../limits.js';
import { largestPulley, type BeltForm, type Job, type Plan } from '../selection/job.js';
import type { Scope } from '../selection/scope.js';
import { contactOf, type Conditions, type Load, type Setup } from '../setup.js';
import { forceTerms, type ForceTerms, type Motion, type MotionInput } from './motion.js';

export interface Run {
  readonly beltLengthMm: number;
  readonly centreDistanceMm: number;
  /** The part of the belt that slides on a bed. */
  readonly onBedMm: number;
  /** Belt beyond what the centre distance needs. */
  readonly slackMm: number;
}

/** How the belt is laid. */
export interface Track<R extends Run> {
  readonly form: BeltForm;
  /** Pretension in each span, as a share of the load. */
  readonly pretensionShare: number;
  /** A larger pulley never gives a shorter belt. */
  lay(offer: Offer, teeth: number, minLengthMm: number): R;
  /** The largest pitch diameter that there is room for. */
  roomMm(offer: Offer): number;
  readonly inspect: Inspection<TransportSetup<R>>;
}

export interface TransportRequest<R extends Run> {
  readonly motion: Motion;
  readonly track: Track<R>;
  readonly pulleys: PulleyRange;
  readonly serviceFactor: number;
}

export interface TransportSetup<R extends Run> extends Setup {
  readonly request: TransportRequest<R>;
  readonly run: R;
}

/** Of this much of all belts together. */
export function beltMassKg(motion: Motion, size: Size, lengthMm: number): number {
  return (motion.beltCount * size.weightKgPerM * lengthMm) / 1000;
}

export function forcesOn(motion: Motion, size: Size, { beltLengthMm, onBedMm }: Run): ForceTerms {
  return forceTerms(
    motion,
    beltMassKg(motion, size, beltLengthMm),
    beltMassKg(motion, size, onBedMm),
  );
}

export function transportJob<R extends Run>(
  input: MotionInput,
  scope: Scope,
  motion: Motion,
  track: Track<R>,
): Job<TransportSetup<R>> {
  const serviceFactor = scope.serviceFactor.value;
  const request = { motion, track, pulleys: readPulley(input.pulley), serviceFactor };
  return {
    form: track.form,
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
    this.range = request.pulleys(offer.belt);
    const roomMm = request.track.roomMm(offer);
    this.mostTeeth = wholeBelow(teethOfDiameter(roomMm, offer.belt.profile.pitchMm));
  }

  mayPass(size: Size, from: number, to: number): boolean {
    const { offer } = this;
    const { belt } = offer;
    const top = Math.min(to, this.mostTeeth);
    if (top < from || !isAtMost(belt.curve.minSpeedRpm, this.speedRpm(from))) return false;
    const leastLoad = this.loadOn(size, this.lay(size, from));
    return (
      mayCarry(offer, size, leastLoad, belt.curve.peakFrom(this.speedRpm(top)), top >> 1) &&
      isAtMost(this.request.motion.speedMPerS, maxBeltSpeedMPerS(belt)) &&
      isAtMost(minLengthMm(belt, size, this.conditions.fabric), this.lay(size, top).beltLengthMm)
    );
  }

  setUps(size: Size, teeth: number): TransportSetup<R>[] {
    const { offer, conditions, request } = this;
    const run = this.lay(size, teeth);
    const pulley = contactOf(offer, 'pulley', teeth, this.speedRpm(teeth), 180);
    const load = this.loadOn(size, run);
    const { beltLengthMm } = run;
    return [{ offer, size, pulley, partner: null, load, beltLengthMm, conditions, request, run }];
  }

  bestPulleys(size: Size): number[] {
    const { from, to } = this.range;
    const top = Math.min(to, this.mostTeeth);
    return [from, largestPulley(this.offer, size, this.conditions, from, top)];
  }

  private speedRpm(teeth: number): number {
    return pulleySpeedRpm(teeth, this.offer.belt.profile.pitchMm, this.request.motion.speedMPerS);
  }

  private lay(size: Size, teeth: number): R {
    const shortestMm = minLengthMm(this.offer.belt, size, this.conditions.fabric);
    return this.request.track.lay(this.offer, teeth, shortestMm);
  }

  private loadOn(size: Size, run: R): Load {
    const { motion, track, serviceFactor } = this.request;
    const runningN = forcesOn(motion, size, run).totalN / motion.beltCount;
    return {
      runningN,
      serviceFactor,
      // On a slope the belt takes the whole force from standstill.
      startingN: motion.inclineDeg > 0 ? runningN : null,
      tightSpanN: (track.pretensionShare + serviceFactor) * runningN,
    };
  }
}
