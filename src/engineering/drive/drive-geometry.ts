import type { Refusal } from '../checks/rule.js';
import { figuresApart } from '../figures.js';
import { between, exactlyOne, positive, pulleyTeeth, whole, type Maybe } from '../input/values.js';
import { closingLengthMm, DriveGeometry, touchingDistanceMm, type PulleyPair } from './geometry.js';

/** A kilometre. Beyond it, rounding errors grow to a visible share of a tooth. */
export const MAX_DISTANCE_MM = 1e6;
const MAX_BELT_TEETH = 1e7;

/** Exactly one of the centre distance and the belt's teeth. */
export interface LayoutInput {
  readonly driverTeeth: number;
  readonly drivenTeeth: number;
  readonly centreDistanceMm?: Maybe<number>;
  readonly beltTeeth?: Maybe<number>;
}

export interface DriveGeometryInput extends LayoutInput {
  readonly pitchMm: number;
}

export function driveGeometry(input: DriveGeometryInput): DriveGeometry | Refusal {
  const pair: PulleyPair = {
    pitchMm: between('pitchMm', input.pitchMm, 0.1, 100),
    driverTeeth: pulleyTeeth('driverTeeth', input.driverTeeth),
    drivenTeeth: pulleyTeeth('drivenTeeth', input.drivenTeeth),
  };
  const [field, value] = exactlyOne(input, ['centreDistanceMm', 'beltTeeth']);
  if (field === 'centreDistanceMm') {
    const centreMm = positive(field, value, MAX_DISTANCE_MM);
    const limitMm = touchingDistanceMm(pair);
    return centreMm > limitMm
      ? DriveGeometry.atDistance(pair, centreMm)
      : overlap('centre distance', centreMm, limitMm, 'to keep the pulleys apart');
  }
  const lengthMm = whole(field, value, 1, MAX_BELT_TEETH) * pair.pitchMm;
  const limitMm = closingLengthMm(pair);
  return lengthMm > limitMm
    ? DriveGeometry.withBelt(pair, value)
    : overlap('belt length', lengthMm, limitMm, 'to close round both pulleys');
}

function overlap(subject: string, actual: number, limit: number, purpose: string): Refusal {
  const [has, needs] = figuresApart(actual, limit);
  const message = `The ${subject} is ${has} mm, but must be more than ${needs} mm ${purpose}.`;
  return { reasons: [{ code: 'PULLEYS_OVERLAP', subject, message, actual, limit, unit: 'mm' }] };
}
