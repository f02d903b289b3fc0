import { figure, figuresApart } from '../figures.js';
import { beltSpeedMPerS, GRAVITY_M_PER_S2, isAtMost } from '../formulas.js';
import { specificStiffnessN } from '../limits.js';
import type { Notice } from '../notices.js';
import type { Setup } from '../setup.js';
import { proppedFrequencyHz, spanFrequencyHz } from './span-frequency.js';

/** Take-up travel as a share of the centre distance (Optibelt's rubber timing-belt manual). */
export const TAKE_UP_SHARE = 0.004;
/** A span that sags by more than this share of its length is slack. */
const NOTEWORTHY_SAG = 0.02;

/** The figures for fitting one belt. */
export interface Tension {
  readonly spanTensionN: number;
  /** The least that suits load, speed and span, rounded up; null where the pretension reaches it. */
  readonly advisedTensionN: number | null;
  readonly shaftLoadN: number;
  readonly runningShaftLoadN: number;
  readonly spanMm: number;
  readonly spanFrequencyHz: number;
  readonly proppedFrequencyHz: number | null;
  readonly takeUpMm: number;
  readonly settingMm: number | null;
  readonly clampSettingMm: number | null;
}

/** What a machine's layout settles about the fitting. */
export interface Mounting {
  /** The pretension that the load calls for. */
  readonly usualTensionN: number;
  readonly spanMm: number;
  /** The part of that span that is level, and so sags. */
  readonly levelSpanMm: number;
  readonly takeUpMm: number;
  /** Belt taken up by 1 mm of the tensioner's travel. */
  readonly lengthPerTravel: number;
  readonly shaftLoadN: number;
  readonly runningShaftLoadN: number;
}

export function tensionOf(setup: Setup, mounting: Mounting): Tension {
  const { offer, size, beltLengthMm, conditions } = setup;
  const { spanMm } = mounting;
  const tensionN = conditions.pretensionN ?? mounting.usualTensionN;
  const { neededN } = greatestNeed(setup, mounting);
  const stiffnessN = specificStiffnessN(offer, size);
  // The belt stretches by T · L / c_spez (ContiTech).
  const stretchMm = stiffnessN === null ? null : (tensionN * (beltLengthMm ?? 0)) / stiffnessN;
  return {
    spanTensionN: tensionN,
    advisedTensionN: isAtMost(neededN, tensionN) ? null : roundedUp(neededN),
    shaftLoadN: mounting.shaftLoadN,
    runningShaftLoadN: mounting.runningShaftLoadN,
    spanMm,
    spanFrequencyHz: spanFrequencyHz(tensionN, size.weightKgPerM, spanMm),
    proppedFrequencyHz: proppedFrequencyHz(tensionN, size.weightKgPerM, spanMm),
    takeUpMm: mounting.takeUpMm,
    settingMm: stretchMm === null ? null : stretchMm / mounting.lengthPerTravel,
    clampSettingMm: offer.variant === 'LINEAR' ? stretchMm : null,
  };
}

/** To whole newtons, or to tenths for a very light belt. */
function roundedUp(forceN: number): number {
  return forceN < 10 ? Math.ceil(10 * forceN) / 10 : Math.ceil(forceN);
}

/** The vector sum of two span forces on a wheel that the belt wraps by this angle. */
export function shaftLoadN(firstN: number, secondN: number, wrapAngleDeg: number): number {
  const halfRad = (wrapAngleDeg * Math.PI) / 360;
  return Math.hypot((firstN + secondN) * Math.sin(halfRad), (firstN - secondN) * Math.cos(halfRad));
}

interface Need {
  readonly neededN: number;
  cause(needs: string): string;
}

/** The makers' pretension follows the load alone, but the belt's speed and weight ask for some too. */
function greatestNeed({ offer, size, pulley }: Setup, mounting: Mounting): Need {
  const speed = beltSpeedMPerS(pulley.teeth, offer.belt.profile.pitchMm, pulley.speedRpm);
  const spanWeightN = (size.weightKgPerM * GRAVITY_M_PER_S2 * mounting.levelSpanMm) / 1000;
  const needs: Need[] = [
    { neededN: mounting.usualTensionN, cause: (force) => `the load calls for ${force} N` },
    {
      neededN: size.weightKgPerM * speed ** 2,
      cause: (force) =>
        `the belt's own mass pulls it off the pulleys with ${force} N at ${figure(speed)} m/s`,
    },
    {
      // A span of weight w sags by w · s / 8T.
      neededN: spanWeightN / (8 * NOTEWORTHY_SAG),
      cause: (force) =>
        `a level span needs ${force} N to sag by less than ${100 * NOTEWORTHY_SAG} %`,
    },
  ];
  return needs.reduce((most, need) => (need.neededN > most.neededN ? need : most));
}

export function lowPretensionNotices(setup: Setup, mounting: Mounting): Notice[] {
  const { spanTensionN, advisedTensionN } = tensionOf(setup, mounting);
  if (advisedTensionN === null) return [];
  const need = greatestNeed(setup, mounting);
  const [has, needs] = figuresApart(spanTensionN, need.neededN);
  const origin =
    setup.conditions.pretensionN === null
      ? `The load calls for a pretension of only ${has} N`
      : `The pretension given is ${has} N`;
  const message =
    `${origin}, but ${need.cause(needs)}. Use at least ${advisedTensionN} N, and give that as ` +
    'the pretension to have the cords checked with it.';
  return [{ code: 'LOW_PRETENSION', message }];
}

export const IDLERS_NOT_LAID_OUT: Notice = {
  code: 'IDLERS_NOT_LAID_OUT',
  message:
    'Idlers are checked for their size only. They lengthen the belt, and an inside idler can take ' +
    'teeth out of mesh.',
};
