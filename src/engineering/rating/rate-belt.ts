import type { Catalogue } from '../../catalogue/catalogue.js';
import { reasonsOf } from '../checks/checklist.js';
import { inspectBeltSpeed, inspectContact } from '../checks/pulley.js';
import type { Refusal } from '../checks/rule.js';
import { pulleyTeeth, wrapAngleDeg, zeroOrMore, type Maybe } from '../input/values.js';
import { contactOf, seatOf } from '../setup.js';
import { readNamedBelt, type NamedBelt, type NamedBeltInput } from './named-belt.js';
import { ratingOf, type Rating } from './rating.js';

export const ANY_PULLEY = seatOf('pulley');

export interface BeltOnPulleyInput extends NamedBeltInput {
  readonly pulleyTeeth: number;
  /** 180 by default. */
  readonly wrapAngleDeg?: Maybe<number>;
}

export interface RateBeltInput extends BeltOnPulleyInput {
  readonly speedRpm: number;
}

export function rateBelt(catalogue: Catalogue, input: RateBeltInput): Rating | Refusal {
  return rateAt(readNamedBelt(catalogue, input), input, zeroOrMore('speedRpm', input.speedRpm));
}

export function rateAt(
  { offer, size, reasons: notMade }: NamedBelt,
  input: BeltOnPulleyInput,
  speedRpm: number,
): Rating | Refusal {
  const teeth = pulleyTeeth('pulleyTeeth', input.pulleyTeeth);
  const contact = contactOf(offer, ANY_PULLEY, teeth, speedRpm, wrapAngleDeg(input.wrapAngleDeg));
  const broken = reasonsOf((inspector) => {
    inspectContact(contact, false, inspector);
    inspectBeltSpeed(contact, inspector);
  });
  const reasons = [...notMade, ...broken];
  return reasons.length > 0 ? { reasons } : ratingOf(offer, size, contact);
}
