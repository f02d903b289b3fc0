import type { Belt, Offer, Size } from '../catalogue/belt.js';
import type { Fabric } from '../catalogue/data.js';
import { teethInMesh } from './formulas.js';

/** One belt, fitted and loaded. Every query describes its question as this, and is checked as this. */
export interface Setup {
  readonly offer: Offer;
  readonly size: Size;
  /** The smaller pulley. */
  readonly pulley: Contact;
  /** The larger pulley, where there is one to rate. */
  readonly partner: Contact | null;
  readonly load: Load;
  readonly beltLengthMm: number | null;
  readonly conditions: Conditions;
}

/** Where a belt meets a toothed pulley. */
export interface Contact {
  readonly belt: Belt;
  readonly name: 'pulley' | 'driver pulley' | 'driven pulley';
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

/** What the machine asks of any belt, whatever its size. */
export interface Conditions {
  readonly insideIdlerDiameterMm: number | null;
  readonly outsideIdlerDiameterMm: number | null;
  readonly fabric: Fabric | null;
  readonly stockPulleysOnly: boolean;
}

export function contactOf(
  offer: Offer,
  name: Contact['name'],
  teeth: number,
  speedRpm: number,
  wrapAngleDeg: number,
): Contact {
  const meshed = teethInMesh(teeth, wrapAngleDeg);
  return {
    belt: offer.belt,
    name,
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

/** The pulley that carries less at its running speed. */
export function weakerContact({ size, pulley, partner }: Setup): Contact {
  return partner && nominalForceN(size, partner) < nominalForceN(size, pulley) ? partner : pulley;
}

/** The pulley that carries less at rest. */
export function weakerContactAtRest({ pulley, partner }: Setup): Contact {
  return partner && partner.loadedTeeth < pulley.loadedTeeth ? partner : pulley;
}

export function contactsOf({ pulley, partner }: Setup): Contact[] {
  return partner ? [pulley, partner] : [pulley];
}

/** Whether the belt, if its length is known, reaches round two touching pulleys of the smaller size. */
export function canClose({ offer, pulley, beltLengthMm }: Setup): boolean {
  const circumferenceMm = pulley.teeth * offer.belt.profile.pitchMm;
  return (beltLengthMm ?? Infinity) > circumferenceMm * (1 + 2 / Math.PI);
}
