import type { Catalogue } from '../../catalogue/catalogue.js';
import { isRefusal, type Refusal } from '../checks/rule.js';
import { pulleySpeedRpm } from '../formulas.js';
import { optionalPositive, type Maybe } from '../input/values.js';
import { maxBeltSpeedMPerS } from '../limits.js';
import type { Notice } from '../notices.js';
import { contactOf } from '../setup.js';
import { readNamedBelt } from './named-belt.js';
import { ANY_PULLEY, rateAt, type BeltOnPulleyInput } from './rate-belt.js';
import { ratingOf, type Rating } from './rating.js';

export interface CapacityCurveInput extends BeltOnPulleyInput {
  readonly maxSpeedRpm?: Maybe<number>;
}

const CURVE_ENDS = ['SPEED_TABLE', 'BELT_SPEED', 'MAX_SPEED_ASKED'] as const;
export type CurveEnd = (typeof CURVE_ENDS)[number];

export interface CapacityCurve {
  /** In order of speed. Force and torque are straight lines between them. */
  readonly points: readonly Rating[];
  readonly endsAt: CurveEnd;
  readonly notices: readonly Notice[];
}

export function capacityCurve(
  catalogue: Catalogue,
  input: CapacityCurveInput,
): CapacityCurve | Refusal {
  const named = readNamedBelt(catalogue, input);
  const { offer, size } = named;
  const { belt } = offer;
  const askedRpm = optionalPositive('maxSpeedRpm', input.maxSpeedRpm) ?? Infinity;
  const first = rateAt(named, input, Math.min(belt.curve.minSpeedRpm, askedRpm));
  if (isRefusal(first)) return first;

  const { pulleyTeeth: teeth, wrapAngleDeg } = first;
  const ends: Record<CurveEnd, number> = {
    SPEED_TABLE: belt.curve.maxSpeedRpm,
    BELT_SPEED: pulleySpeedRpm(teeth, belt.profile.pitchMm, maxBeltSpeedMPerS(belt)),
    MAX_SPEED_ASKED: askedRpm,
  };
  const endsAt = CURVE_ENDS.reduce((soonest, end) => (ends[end] < ends[soonest] ? end : soonest));
  const rows = belt.speedRatings.map((row) => row.speedRpm).filter((rpm) => rpm < ends[endsAt]);
  const rate = (speedRpm: number): Rating =>
    ratingOf(offer, size, contactOf(offer, ANY_PULLEY, teeth, speedRpm, wrapAngleDeg));

  const points = [...rows, ends[endsAt]].map(rate).flatMap((point, index, all) => {
    const kneeRpm = kneeBetween(all[index - 1], point);
    return kneeRpm === null ? [point] : [rate(kneeRpm), point];
  });
  return { points, endsAt, notices: points.at(-1)?.notices ?? [] };
}

/** The speed at which teeth and cords carry the same, if it lies between two points. */
function kneeBetween(before: Rating | undefined, after: Rating): number | null {
  if (!before) return null;
  const share =
    (before.allowableCordForceN - before.nominalForceN) /
    (after.nominalForceN - before.nominalForceN);
  return share > 0 && share < 1
    ? before.speedRpm + share * (after.speedRpm - before.speedRpm)
    : null;
}
