import type { Bulk, Offer, Size } from '../../catalogue/belt.js';
import { figure, teethText } from '../figures.js';
import { beltSpeedMPerS, isAtMost, pitchDiameterMm } from '../formulas.js';
import { ASSUMED_MAX_BELT_SPEED_M_PER_S } from '../limits.js';
import type { Notice } from '../notices.js';
import type { Contact } from '../setup.js';

const NOTEWORTHY_SPEED_M_PER_S = 40;
const USUAL_TEETH_IN_MESH = 6;

/** `meshed` is the pulley with the fewest teeth in mesh, where that is another. */
export function ratingNotices(
  offer: Offer,
  size: Size,
  contact: Contact,
  meshed = contact,
): Notice[] {
  const { belt } = offer;
  const notices = widthNotices(offer, size);
  const speed = beltSpeedMPerS(contact.teeth, belt.profile.pitchMm, contact.speedRpm);
  if (belt.maxBeltSpeedMPerS === null && !isAtMost(speed, NOTEWORTHY_SPEED_M_PER_S)) {
    notices.push({
      code: 'NO_PUBLISHED_SPEED_LIMIT',
      message:
        `The belt runs at ${figure(speed)} m/s and its sheet prints no limit; ` +
        `${ASSUMED_MAX_BELT_SPEED_M_PER_S} m/s is assumed. Confirm the speed with the maker.`,
    });
  }
  if (hasFewTeethInMesh(meshed.teethInMesh)) {
    notices.push({ code: 'FEW_TEETH_IN_MESH', message: fewTeethText(meshed) });
  }
  if (isWiderThanPulley(size, contact.teeth, belt.profile.pitchMm)) {
    notices.push({ code: 'WIDER_THAN_PULLEY', message: widerThanPulleyText(size, contact) });
  }
  return notices;
}

export function widthNotices(offer: Offer, size: Size): Notice[] {
  if (offer.sizes.includes(size)) return [];
  const message =
    `${figure(size.widthMm)} mm is not a listed width. The cord force is that of the next ` +
    'narrower one, and the minimum length that of the next wider.';
  return [{ code: 'INTERMEDIATE_WIDTH', message }];
}

export function hasFewTeethInMesh(teethInMesh: number): boolean {
  return teethInMesh < USUAL_TEETH_IN_MESH;
}

export function fewTeethText({ teethInMesh, seat }: Contact): string {
  const place = seat.wheel === null ? '' : ` on the ${seat.name}`;
  return (
    `The mesh${place} is only ${teethText(teethInMesh)}. With fewer than ` +
    `${USUAL_TEETH_IN_MESH}, the belt can jump under a shock.`
  );
}

export function isWiderThanPulley({ widthMm }: Bulk, teeth: number, pitchMm: number): boolean {
  return widthMm > pitchDiameterMm(teeth, pitchMm);
}

export function widerThanPulleyText({ widthMm }: Size, { belt, teeth }: Contact): string {
  return (
    `The belt (${figure(widthMm)} mm) is wider than the pulley's diameter ` +
    `(${figure(pitchDiameterMm(teeth, belt.profile.pitchMm))} mm), so it needs stiff, ` +
    'well-aligned shafts.'
  );
}
