import type { Offer, Size } from '../../catalogue/belt.js';
import { figure, teethText } from '../figures.js';
import { beltSpeedMPerS, isAtMost, pitchDiameterMm } from '../formulas.js';
import { ASSUMED_MAX_BELT_SPEED_M_PER_S } from '../limits.js';
import type { Notice } from '../notices.js';
import type { Contact } from '../setup.js';

const NOTEWORTHY_SPEED_M_PER_S = 40;
const USUAL_TEETH_IN_MESH = 6;

export function ratingNotices(offer: Offer, size: Size, contact: Contact): Notice[] {
  const { belt } = offer;
  const notices: Notice[] = [];
  if (!offer.sizes.includes(size)) {
    notices.push({
      code: 'INTERMEDIATE_WIDTH',
      message:
        `${figure(size.widthMm)} mm is not a listed width. The cord force is that of the next ` +
        'narrower one, and the minimum length that of the next wider.',
    });
  }
  const speed = beltSpeedMPerS(contact.teeth, belt.profile.pitchMm, contact.speedRpm);
  if (belt.maxBeltSpeedMPerS === null && !isAtMost(speed, NOTEWORTHY_SPEED_M_PER_S)) {
    notices.push({
      code: 'NO_PUBLISHED_SPEED_LIMIT',
      message:
        `The belt runs at ${figure(speed)} m/s and its sheet prints no limit; ` +
        `${ASSUMED_MAX_BELT_SPEED_M_PER_S} m/s is assumed. Confirm the speed with the maker.`,
    });
  }
  if (contact.teethInMesh < USUAL_TEETH_IN_MESH) {
    notices.push({
      code: 'FEW_TEETH_IN_MESH',
      message:
        `The mesh is only ${teethText(contact.teethInMesh)}. With fewer than ` +
        `${USUAL_TEETH_IN_MESH}, the belt can jump under a shock.`,
    });
  }
  const diameterMm = pitchDiameterMm(contact.teeth, belt.profile.pitchMm);
  if (size.widthMm > diameterMm) {
    notices.push({
      code: 'WIDER_THAN_PULLEY',
      message:
        `The belt (${figure(size.widthMm)} mm) is wider than the pulley's diameter ` +
        `(${figure(diameterMm)} mm), so it needs stiff, well-aligned shafts.`,
    });
  }
  return notices;
}
