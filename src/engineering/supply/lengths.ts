// The lengths in which a belt is made.
import type { Offer, Size } from '../../catalogue/belt.js';
import type { Fabric } from '../../catalogue/data.js';
import { unroundedMm, wholeTeethOf } from '../../catalogue/whole-teeth.js';
import { clamp, isAtMost, wholeAbove, wholeBelow } from '../formulas.js';

/** Counts of belt teeth, both ends included. It may be empty. */
export interface BeltTeethRange {
  readonly fewest: number;
  readonly most: number;
}

/** A length that was rounded from whole teeth, as it is made. */
export function exactLengthMm({ belt: { profile } }: Offer, lengthMm: number): number {
  return unroundedMm(lengthMm, profile.pitchMm);
}

/** The longer of the width's and the fabric's minimum; 0 where neither has one. */
export function minLengthMm(offer: Offer, size: Size, fabric: Fabric | null): number {
  const option =
    fabric === null ? undefined : offer.belt.fabrics.find((row) => row.fabric === fabric);
  return exactLengthMm(offer, Math.max(size.minLengthMm ?? 0, option?.minLengthMm ?? 0));
}

/** The shortest of the variant's limit, the width's, and the end of a closed list; or Infinity. */
export function maxLengthMm(offer: Offer, size: Size): number {
  const listEndMm = offer.anyLengthFromMm === null ? offer.listedLengthsMm.at(-1) : undefined;
  const limitMm = Math.min(offer.maxLengthMm ?? Infinity, size.maxLengthMm ?? Infinity);
  return exactLengthMm(offer, Math.min(limitMm, listEndMm ?? Infinity));
}

export function madeRange(offer: Offer, size: Size, fabric: Fabric | null): BeltTeethRange {
  const { pitchMm } = offer.belt.profile;
  return {
    fewest: Math.max(1, wholeAbove(minLengthMm(offer, size, fabric) / pitchMm)),
    most: wholeBelow(maxLengthMm(offer, size) / pitchMm),
  };
}

/** From this many teeth on, a belt need not be listed. */
function freeFromTeeth(offer: Offer): number {
  if (offer.listedLengthsMm.length === 0) return 0;
  const fromMm = exactLengthMm(offer, offer.anyLengthFromMm ?? Infinity);
  return wholeAbove(fromMm / offer.belt.profile.pitchMm);
}

function mostStandardTeeth(offer: Offer): number {
  const limitMm = exactLengthMm(offer, offer.maxStandardLengthMm ?? Infinity);
  return wholeBelow(limitMm / offer.belt.profile.pitchMm);
}

/** The listed belts on either side of these teeth; both are that belt if it is listed. */
function listedAround(offer: Offer, teeth: number): [shorter: number, longer: number] {
  const { listedLengthsMm: list } = offer;
  const teethAt = (index: number): number =>
    Math.round((list[index] ?? (index < 0 ? -Infinity : Infinity)) / offer.belt.profile.pitchMm);
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (teethAt(middle) < teeth) low = middle + 1;
    else high = middle;
  }
  const longer = teethAt(low);
  return [longer === teeth ? longer : teethAt(low - 1), longer];
}

/** The first belt of these teeth or more that the list allows; Infinity beyond a closed list. */
export function nextMadeTeeth(offer: Offer, teeth: number): number {
  const free = Math.max(wholeAbove(teeth), freeFromTeeth(offer));
  return Math.min(free, listedAround(offer, wholeAbove(teeth))[1]);
}

/** The shortest belt that is made, whether a minimum or the list decides it. */
export function shortestMadeMm(offer: Offer, size: Size, fabric: Fabric | null): number {
  const { pitchMm } = offer.belt.profile;
  return nextMadeTeeth(offer, minLengthMm(offer, size, fabric) / pitchMm) * pitchMm;
}

/** The made belts next to a length that is not made, the shorter first. */
export function nearestMadeTeeth(offer: Offer, made: BeltTeethRange, teeth: number): number[] {
  const below = Math.min(wholeBelow(teeth), made.most);
  const shorter = below >= freeFromTeeth(offer) ? below : listedAround(offer, below)[0];
  const longer = nextMadeTeeth(offer, Math.max(teeth, made.fewest));
  return [...new Set([shorter, longer])].filter(
    (each) => Number.isFinite(each) && each >= made.fewest && each <= made.most,
  );
}

function isListed(offer: Offer, lengthMm: number): boolean {
  const teeth = wholeTeethOf(lengthMm, offer.belt.profile.pitchMm);
  return teeth !== null && listedAround(offer, teeth)[1] === teeth;
}

/** True where there is no list. The shortest and longest lengths are checked apart. */
export function listAllows(offer: Offer, lengthMm: number): boolean {
  const teeth = exactLengthMm(offer, lengthMm) / offer.belt.profile.pitchMm;
  return isAtMost(freeFromTeeth(offer), teeth) || isListed(offer, lengthMm);
}

export function isOnRequest(offer: Offer, lengthMm: number): boolean {
  const teeth = exactLengthMm(offer, lengthMm) / offer.belt.profile.pitchMm;
  return !isAtMost(teeth, mostStandardTeeth(offer));
}

function isUnlisted(offer: Offer, lengthMm: number): boolean {
  return offer.listedLengthsMm.length > 0 && !isListed(offer, lengthMm);
}

/** On request, or unlisted where there is a list. */
export function isSpecialLength(offer: Offer, lengthMm: number): boolean {
  return isOnRequest(offer, lengthMm) || isUnlisted(offer, lengthMm);
}

/** False only if every length between the two is special. */
export function mayBeUsualLength(offer: Offer, shortestMm: number, longestMm: number): boolean {
  if (isOnRequest(offer, shortestMm)) return false;
  if (offer.listedLengthsMm.length === 0) return true;
  const { pitchMm } = offer.belt.profile;
  const teethOf = (lengthMm: number): number => exactLengthMm(offer, lengthMm) / pitchMm;
  return isAtMost(listedAround(offer, wholeAbove(teethOf(shortestMm)))[1], teethOf(longestMm));
}

/** The belts that a machine has room for. */
export interface BeltRoom extends BeltTeethRange {
  /** The teeth at the middle of the room; fractional. */
  readonly ideal: number;
  /** Of two belts in the room, the one nearer to its middle; the shorter on a tie. */
  nearer(shorter: number, longer: number): number;
}

/**
 * The made belt nearest to the middle of the room: a listed one before an unlisted one, and a
 * standard one before one on request. Where none is made, it is the belt that misses by least.
 */
export function chooseBeltTeeth(offer: Offer, made: BeltTeethRange, room: BeltRoom): number {
  const fewest = Math.max(room.fewest, made.fewest);
  const most = Math.min(room.most, made.most);
  if (fewest > most) return made.fewest > room.most ? room.most : room.fewest;
  const standard = Math.min(most, mostStandardTeeth(offer));
  const free = Math.max(fewest, freeFromTeeth(offer));
  return (
    nearestListed(offer, room, fewest, standard) ??
    nearestListed(offer, room, fewest, most) ??
    nearestWhole(room, free, standard) ??
    nearestWhole(room, free, most) ??
    nearestWhole(room, fewest, most) ??
    fewest
  );
}

/** The same preference as a number: 0 is the best, and 4 is not made. */
export function lengthRank(offer: Offer, made: BeltTeethRange, teeth: number): number {
  const lengthMm = teeth * offer.belt.profile.pitchMm;
  if (teeth < made.fewest || teeth > made.most || !listAllows(offer, lengthMm)) return 4;
  return 2 * Number(isUnlisted(offer, lengthMm)) + Number(isOnRequest(offer, lengthMm));
}

function nearestListed(offer: Offer, room: BeltRoom, fewest: number, most: number): number | null {
  if (offer.listedLengthsMm.length === 0 || fewest > most) return null;
  const [shorter, longer] = listedAround(offer, clamp(room.ideal, fewest, most));
  if (shorter < fewest) return longer <= most ? longer : null;
  return longer > most ? shorter : room.nearer(shorter, longer);
}

function nearestWhole(room: BeltRoom, fewest: number, most: number): number | null {
  if (fewest > most) return null;
  const ideal = clamp(room.ideal, fewest, most);
  return room.nearer(Math.floor(ideal), Math.ceil(ideal));
}
