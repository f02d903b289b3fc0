import type { Catalogue } from '../../catalogue/catalogue.js';
import { figure, listed } from '../figures.js';
import { readBelt } from '../input/codes.js';
import {
  exactlyOne,
  InputError,
  isGiven,
  MAX_DISTANCE_MM,
  positive,
  type Maybe,
} from '../input/values.js';
import { sizeOf } from '../rating/named-belt.js';
import { spanFrequencyHz, tensionOfFrequencyN } from './span-frequency.js';

/** A weight, or a belt and its width; and exactly one of tension and frequency. */
export interface SpanTensionInput {
  readonly spanMm: number;
  readonly weightKgPerM?: Maybe<number>;
  readonly belt?: Maybe<string>;
  readonly widthMm?: Maybe<number>;
  readonly tensionN?: Maybe<number>;
  readonly frequencyHz?: Maybe<number>;
}

export interface SpanTension {
  readonly spanMm: number;
  readonly weightKgPerM: number;
  readonly tensionN: number;
  readonly frequencyHz: number;
}

export function spanTension(catalogue: Catalogue, input: SpanTensionInput): SpanTension {
  const spanMm = positive('spanMm', input.spanMm, MAX_DISTANCE_MM);
  const weightKgPerM = readWeight(catalogue, input);
  const [field, value] = exactlyOne(input, ['tensionN', 'frequencyHz']);
  positive(field, value);
  return {
    spanMm,
    weightKgPerM,
    tensionN: field === 'tensionN' ? value : tensionOfFrequencyN(value, weightKgPerM, spanMm),
    frequencyHz: field === 'frequencyHz' ? value : spanFrequencyHz(value, weightKgPerM, spanMm),
  };
}

function readWeight(catalogue: Catalogue, input: SpanTensionInput): number {
  const advice = 'give weightKgPerM, or belt and widthMm.';
  if (isGiven(input.weightKgPerM)) {
    const other = (['belt', 'widthMm'] as const).find((field) => isGiven(input[field]));
    if (other) throw new InputError(other, `cannot go with weightKgPerM: ${advice}`);
    return positive('weightKgPerM', input.weightKgPerM);
  }
  if (!isGiven(input.belt)) throw new InputError('weightKgPerM', `is missing: ${advice}`);
  if (!isGiven(input.widthMm)) throw new InputError('widthMm', `is missing: ${advice}`);
  const belt = readBelt(catalogue, input.belt);
  const widthMm = positive('widthMm', input.widthMm);
  const [size] = belt.offers.flatMap((offer) => sizeOf(offer, widthMm) ?? []);
  if (size) return size.weightKgPerM;
  const widths = listed(
    belt.widths.map((width) => figure(width.widthMm)),
    'or',
  );
  throw new InputError('widthMm', `is ${widthMm}, but ${belt.code} is listed in ${widths} mm.`);
}
