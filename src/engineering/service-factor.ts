// The table and the additions are from Optibelt's manual for rubber timing belts.
import { isAtMost } from './formulas.js';
import { between, InputError, isGiven, oneOf, positive, type Maybe } from './input/values.js';
import { NO_SERVICE_FACTOR, SERVICE_FACTOR_FROM_DUTY, type Notice } from './notices.js';
import type { Conditions } from './setup.js';

export const DUTY_LOADS = ['LIGHT', 'MEDIUM', 'HEAVY', 'VERY_HEAVY'] as const;
export type DutyLoad = (typeof DUTY_LOADS)[number];

export const DUTY_DRIVERS = ['STEADY', 'UNEVEN'] as const;
export type DutyDriver = (typeof DUTY_DRIVERS)[number];

export interface DutyInput {
  readonly load: DutyLoad;
  readonly driver: DutyDriver;
  readonly hoursPerDay: number;
  /** True also whenever an idler diameter is given. */
  readonly idlers?: Maybe<boolean>;
}

export interface ServiceFactorInput {
  readonly serviceFactor?: Maybe<number>;
  readonly duty?: Maybe<DutyInput>;
}

export interface ServiceFactorParts {
  readonly base: number;
  readonly idlers: number;
  readonly speedUp: number;
  readonly source: string;
}

export interface ServiceFactor {
  readonly value: number;
  /** Null unless it comes from a duty. */
  readonly parts: ServiceFactorParts | null;
  readonly notices: readonly Notice[];
}

const MAX_SERVICE_FACTOR = 100;
const LONG_DAY_HOURS = 16;
const IDLER_ADDITION = 0.2;

const BASE: Record<DutyLoad, Record<DutyDriver, [shortDay: number, longDay: number]>> = {
  LIGHT: { STEADY: [1.3, 1.4], UNEVEN: [1.4, 1.5] },
  MEDIUM: { STEADY: [1.6, 1.7], UNEVEN: [1.8, 1.9] },
  HEAVY: { STEADY: [1.8, 1.9], UNEVEN: [2.0, 2.1] },
  VERY_HEAVY: { STEADY: [2.0, 2.1], UNEVEN: [2.2, 2.3] },
};

/** By n_driver / n_driven; the first that applies. */
const SPEED_UP = [
  { below: 0.28, addition: 0.4 },
  { below: 0.4, addition: 0.3 },
  { below: 0.57, addition: 0.2 },
  { below: 0.8, addition: 0.1 },
];

const SOURCE = "Optibelt's manual for rubber timing belts, not for polyurethane ones";

export function readServiceFactor(
  { serviceFactor, duty }: ServiceFactorInput,
  conditions: Conditions,
): ServiceFactor {
  if (!isGiven(duty)) {
    if (!isGiven(serviceFactor)) return { value: 1, parts: null, notices: [NO_SERVICE_FACTOR] };
    const value = between('serviceFactor', serviceFactor, 1, MAX_SERVICE_FACTOR);
    return { value, parts: null, notices: [] };
  }
  if (isGiven(serviceFactor)) {
    throw new InputError('duty', 'cannot go with serviceFactor: give one or the other.');
  }
  const row = BASE[oneOf('duty.load', duty.load, DUTY_LOADS)];
  const [shortDay, longDay] = row[oneOf('duty.driver', duty.driver, DUTY_DRIVERS)];
  const isLongDay = positive('duty.hoursPerDay', duty.hoursPerDay, 24) > LONG_DAY_HOURS;
  return sumOf({
    base: isLongDay ? longDay : shortDay,
    idlers: conditions.hasIdlers ? IDLER_ADDITION : 0,
    speedUp: 0,
    source: SOURCE,
  });
}

/** Raises a duty's factor for a speed-up drive, and never lowers it. The ratio is n_driver / n_driven. */
export function withSpeedUp(factor: ServiceFactor, speedRatio: number): ServiceFactor {
  if (!factor.parts) return factor;
  const speedUp = SPEED_UP.find(({ below }) => !isAtMost(below, speedRatio))?.addition ?? 0;
  return speedUp > factor.parts.speedUp ? sumOf({ ...factor.parts, speedUp }) : factor;
}

function sumOf(parts: ServiceFactorParts): ServiceFactor {
  // Every part is in tenths; rounding keeps 1.6 + 0.2 from showing as 1.8000000000000003.
  const value = Math.round(10 * (parts.base + parts.idlers + parts.speedUp)) / 10;
  return { value, parts, notices: [SERVICE_FACTOR_FROM_DUTY] };
}
