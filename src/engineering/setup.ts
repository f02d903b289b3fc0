import type { Belt, Offer, Size } from '../catalogue/belt.js';
import type { Fabric } from '../catalogue/data.js';
import type { PriceBook } from '../catalogue/prices/price-book.js';
import { teethInMesh } from './formulas.js';
import type { Machine } from './machine.js';

/** One belt, fitted and loaded. Every query describes its question as this, and is checked as this. */
export interface Setup {
  readonly offer: Offer;
  readonly size: Size;
  /** The smallest pulley that carries load. */
  readonly pulley: Contact;
  /** Every toothed pulley, that one included. */
  readonly contacts: readonly Contact[];
  readonly load: Load;
  readonly beltLengthMm: number | null;
  /** The share by which the next made belt lengthens a conveyor. */
  readonly overrun?: number;
  readonly conditions: Conditions;
}

/** A pulley's place in the machine, whatever its size. */
export interface Seat {
  /** As a sentence names it after "the". */
  readonly name: string;
  readonly shaftMm: number | null;
  /** The part of the load that its teeth pass on; 0 for a toothed idler. */
  readonly share: number;
  /** 2 where the belt returns round a second pulley of the same size. */
  readonly count: number;
  /** Its index among the wheels of a layout. */
  readonly wheel: number | null;
}

/** Where a belt meets a toothed pulley. */
export interface Contact {
  readonly belt: Belt;
  readonly seat: Seat;
  readonly teeth: number;
  readonly speedRpm: number;
  readonly wrapAngleDeg: number;
  readonly teethInMesh: number;
  /** Teeth in mesh, after the variant's cap. */
  readonly loadedTeeth: number;
  /** Null outside the speed table. */
  readonly specificForceNPerMm: number | null;
}

/** Forces on one belt. */
export interface Load {
  /** Before the service factor. */
  readonly runningN: number;
  readonly serviceFactor: number;
  /** Carried at 0 1/min, without the service factor. */
  readonly startingN: number | null;
  /** Pretension and load together; null where the pretension is unknown. */
  readonly tightSpanN: number | null;
}

export type IdlerSide = 'inside' | 'outside';

/** A plain idler of known size. */
export interface Idler extends Pick<Seat, 'name' | 'wheel'> {
  readonly side: IdlerSide;
  readonly diameterMm: number;
}

/** What the machine asks of any belt, whatever its size. */
export interface Conditions {
  readonly machine: Machine;
  /** The machine, or the one that a ranking most likely serves. It weighs belts, but fails none. */
  readonly purpose: Machine;
  readonly idlers: readonly Idler[];
  /** True also for toothed idlers, and for those of unknown size. */
  readonly hasIdlers: boolean;
  /** Something runs on the belt's back. */
  readonly bendsBack: boolean;
  readonly fabric: Fabric | null;
  /** The user's own; null for the one that the load calls for. */
  readonly pretensionN: number | null;
  readonly stockPulleysOnly: boolean;
  /** Null where the caller may not see them. They decide no verdict. */
  readonly prices: PriceBook | null;
}

/** A seat that passes on the whole load. */
export function seatOf(name: string, shaftMm: number | null = null, count = 1): Seat {
  return { name, shaftMm, share: 1, count, wheel: null };
}

export function contactOf(
  offer: Offer,
  seat: Seat,
  teeth: number,
  speedRpm: number,
  wrapAngleDeg: number,
): Contact {
  const meshed = teethInMesh(teeth, wrapAngleDeg);
  return {
    belt: offer.belt,
    seat,
    teeth,
    speedRpm,
    wrapAngleDeg,
    teethInMesh: meshed,
    loadedTeeth: Math.min(meshed, offer.maxLoadedTeeth),
    specificForceNPerMm: offer.belt.curve.at(speedRpm),
  };
}

/** F_N = F_spez · z_e · (b − g) (data sheets); 0 outside the speed table. */
export function nominalForceN(size: Size, contact: Contact): number {
  return (contact.specificForceNPerMm ?? 0) * contact.loadedTeeth * size.toothWidthMm;
}

/** The same at 0 1/min. */
export function nominalForceAtRestN(size: Size, contact: Contact): number {
  return (contact.belt.curve.atRest ?? 0) * contact.loadedTeeth * size.toothWidthMm;
}

/** The pulley whose teeth give out first, running or at rest; the smallest on a tie. */
export function weakestContact(
  { size, pulley, contacts }: Setup,
  carriesN = nominalForceN,
): Contact {
  let weakest = pulley;
  for (const contact of contacts) {
    if (contact === pulley) continue;
    const isWeaker =
      carriesN(size, contact) * weakest.seat.share < carriesN(size, weakest) * contact.seat.share;
    if (isWeaker) weakest = contact;
  }
  return weakest;
}

/** The loaded pulley with the fewest teeth in mesh; the smallest on a tie. */
export function leastMeshed({ pulley, contacts }: Setup): Contact {
  return contacts.reduce(
    (least, each) => (each.seat.share > 0 && each.teethInMesh < least.teethInMesh ? each : least),
    pulley,
  );
}

/** Whether the belt, if its length is known, reaches round two touching pulleys of the smaller size. */
export function canClose({ offer, pulley, beltLengthMm, conditions }: Setup): boolean {
  // A design knows its real layout, and has closed it.
  return (
    conditions.machine !== 'UNKNOWN' || reachesRound(offer, pulley.teeth, beltLengthMm ?? Infinity)
  );
}

export function reachesRound({ belt }: Offer, teeth: number, lengthMm: number): boolean {
  return lengthMm > teeth * belt.profile.pitchMm * (1 + 2 / Math.PI);
}
