// An axis and a conveyor are one machine: a belt that moves a mass at a set speed, on some track.
import type { Offer, Size } from '../../catalogue/belt.js';
import type { Inspection } from '../checks/inspect-setup.js';
import { pulleySpeedRpm } from '../formulas.js';
import type { PulleyRange } from '../input/pulley-range.js';
import { contactOf } from '../setup.js';
import type { Conditions, Contact, Load, Seat, Setup } from '../setup.js';
import { forceTerms, type ForceTerms, type Motion } from './motion.js';

export interface Run {
  readonly beltLengthMm: number;
  /** Between the pulleys, or between the clamps of an omega drive. */
  readonly centreDistanceMm: number;
  /** The longest free span that has the pretension alone. */
  readonly spanMm: number;
  /** The part of the belt that is accelerated. */
  readonly movingMm: number;
  /** The part that slides on a bed. */
  readonly onBedMm: number;
  /** Belt beyond what the centre distance needs. */
  readonly slackMm: number;
}

/** How the belt is laid. */
export interface Track<R extends Run> {
  /** Pretension in each span, as a share of the load. */
  readonly pretensionShare: number;
  readonly pulleyCount: 1 | 2;
  readonly laysOutBackIdlers: boolean;
  readonly leastOnBedMm: number;
  /** A larger pulley never gives a shorter belt. */
  lay(offer: Offer, size: Size, teeth: number, conditions: Conditions): R;
  /** No larger pitch diameter has room. */
  roomMm(offer: Offer, conditions: Conditions): number;
  readonly inspect: Inspection<TransportSetup<R>>;
  /** False only if its own checks fail on every pulley between those of the two runs. */
  mayPass?(offer: Offer, size: Size, smallest: R, largest: R): boolean;
}

export interface TransportRequest<R extends Run> {
  readonly motion: Motion;
  readonly track: Track<R>;
  readonly pulleys: PulleyRange;
  readonly seat: Seat;
  readonly serviceFactor: number;
}

export class TransportSetup<R extends Run> implements Setup {
  readonly run: R;
  readonly pulley: Contact;
  readonly contacts: readonly Contact[];
  readonly load: Load;
  readonly beltLengthMm: number;

  constructor(
    readonly offer: Offer,
    readonly size: Size,
    readonly conditions: Conditions,
    readonly request: TransportRequest<R>,
    teeth: number,
  ) {
    const speedRpm = pulleySpeedRpm(teeth, offer.belt.profile.pitchMm, request.motion.speedMPerS);
    this.run = request.track.lay(offer, size, teeth, conditions);
    this.pulley = contactOf(offer, request.seat, teeth, speedRpm, 180);
    this.contacts = [this.pulley];
    this.load = transportLoad(request, size, this.run, conditions);
    this.beltLengthMm = this.run.beltLengthMm;
  }

  /** Rounding up to a whole tooth does not count. */
  get overrun(): number {
    const askedMm = this.request.track.leastOnBedMm;
    const extraMm = this.run.onBedMm - askedMm;
    return extraMm >= this.offer.belt.profile.pitchMm / 2 ? extraMm / askedMm : 0;
  }

  centreDistanceFor(lengthMm: number): number | null {
    // An open belt can always be cut shorter, so another length suggests no other frame.
    if (this.offer.variant === 'LINEAR') return null;
    const centreMm = this.run.centreDistanceMm + (lengthMm - this.beltLengthMm) / 2;
    return centreMm * Math.PI > this.pulley.teeth * this.offer.belt.profile.pitchMm
      ? centreMm
      : null;
  }
}

type Masses = Pick<Run, 'movingMm' | 'onBedMm'>;

/** Of this much of all belts together. */
export function beltsMassKg(motion: Motion, size: Size, lengthMm: number): number {
  return (motion.beltCount * size.weightKgPerM * lengthMm) / 1000;
}

export function acceleratedMassKg(motion: Motion, size: Size, { movingMm }: Masses): number {
  const { massKg, counterweightKg, pulleyMassKg } = motion;
  return massKg + counterweightKg + beltsMassKg(motion, size, movingMm) + pulleyMassKg;
}

export function forcesOn(motion: Motion, size: Size, { movingMm, onBedMm }: Masses): ForceTerms {
  return forceTerms(
    motion,
    beltsMassKg(motion, size, movingMm),
    beltsMassKg(motion, size, onBedMm),
  );
}

/** What one belt's cords carry beyond the pretension. A counterweight eases the teeth, not them. */
export function pullN(motion: Motion, runningN: number): number {
  return Math.max(runningN, motion.heavierSideN / motion.beltCount);
}

export function transportLoad<R extends Run>(
  { motion, track, serviceFactor }: TransportRequest<R>,
  size: Size,
  masses: Masses,
  { pretensionN }: Conditions,
): Load {
  const runningN = forcesOn(motion, size, masses).totalN / motion.beltCount;
  return {
    runningN,
    serviceFactor,
    // On a slope the belt takes the whole force from standstill.
    startingN: motion.inclineDeg > 0 ? runningN : null,
    tightSpanN:
      (pretensionN ?? track.pretensionShare * runningN) + serviceFactor * pullN(motion, runningN),
  };
}
