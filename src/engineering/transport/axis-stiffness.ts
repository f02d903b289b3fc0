import type { Offer, Size } from '../../catalogue/belt.js';
import type { Inspector, Rule } from '../checks/rule.js';
import { figure } from '../figures.js';
import { specificStiffnessN } from '../limits.js';
import type { Notice } from '../notices.js';
import { rounded, step, type Step } from '../step.js';
import type { AxisRun, AxisSetup } from './axis-track.js';
import type { Motion } from './motion.js';
import { acceleratedMassKg, forcesOn } from './transport-setup.js';

/** At the softest point of the travel, for all belts together. */
export interface Stiffness {
  readonly specificStiffnessN: number;
  readonly shortSpanMm: number;
  readonly longSpanMm: number;
  readonly stiffnessNPerMm: number;
  readonly positionErrorMm: number;
  readonly naturalFrequencyHz: number;
}

export interface StiffnessLimits {
  readonly maxPositionErrorMm: number | null;
  readonly minNaturalFrequencyHz: number | null;
}

/** c = k · c_spez · (1 / L₁ + 1 / L₂); null where the sheet gives no c_spez. */
export function stiffnessOf(
  motion: Motion,
  offer: Offer,
  size: Size,
  run: AxisRun,
): Stiffness | null {
  const specificN = specificStiffnessN(offer, size);
  if (specificN === null) return null;
  const { shortSpanMm, longSpanMm } = run;
  const stiffnessNPerMm = motion.beltCount * specificN * (1 / shortSpanMm + 1 / longSpanMm);
  const massKg = acceleratedMassKg(motion, size, run);
  return {
    specificStiffnessN: specificN,
    shortSpanMm,
    longSpanMm,
    stiffnessNPerMm,
    positionErrorMm: forcesOn(motion, size, run).totalN / stiffnessNPerMm,
    naturalFrequencyHz: Math.sqrt((1000 * stiffnessNPerMm) / massKg) / (2 * Math.PI),
  };
}

const KNOWN: Rule<Offer> = {
  code: 'NOT_STIFF_ENOUGH',
  unit: null,
  needs: [],
  subject: () => 'stiffness',
  explain: ({ belt }) =>
    `The sheet of ${belt.code} prints no spring rate or strain, so it cannot be held to a stiffness.`,
};

const POSITION_ERROR: Rule<Size> = {
  code: 'NOT_STIFF_ENOUGH',
  unit: 'mm',
  needs: ['allowedWidth', 'allowedPulley'],
  subject: () => 'position error',
  explain: ({ widthMm }, error, limit) =>
    `At ${figure(widthMm)} mm wide the belt lets the carriage yield by ${error} mm, but ${limit} mm is allowed.`,
};

const NATURAL_FREQUENCY: Rule<Size> = {
  ...POSITION_ERROR,
  unit: 'Hz',
  subject: () => 'natural frequency',
  explain: ({ widthMm }, frequency, limit) =>
    `At ${figure(widthMm)} mm wide the axis swings at ${frequency} Hz, but needs at least ${limit} Hz.`,
};

export function inspectStiffness(
  { maxPositionErrorMm: errorMm, minNaturalFrequencyHz: frequencyHz }: StiffnessLimits,
  motion: Motion,
  offer: Offer,
  size: Size,
  run: AxisRun,
  inspector: Inspector,
): void {
  // An axis with no room for its carriage has no spans, and fails for that.
  if ((errorMm === null && frequencyHz === null) || run.shortSpanMm <= 0) return;
  const stiffness = stiffnessOf(motion, offer, size, run);
  if (!stiffness) {
    inspector.holds(KNOWN, offer, false);
    return;
  }
  if (errorMm !== null) inspector.atMost(POSITION_ERROR, size, stiffness.positionErrorMm, errorMm);
  if (frequencyHz !== null) {
    inspector.atLeast(NATURAL_FREQUENCY, size, stiffness.naturalFrequencyHz, frequencyHz);
  }
}

/** Beyond either, an axis is too soft for most positioning (ours). */
const SOFT = { errorMm: 1, frequencyHz: 10 } as const;

export function softAxisNotices(limits: StiffnessLimits, stiffness: Stiffness): Notice[] {
  const { positionErrorMm: errorMm, naturalFrequencyHz: frequencyHz } = stiffness;
  if (limits.maxPositionErrorMm !== null || limits.minNaturalFrequencyHz !== null) return [];
  if (errorMm <= SOFT.errorMm && frequencyHz >= SOFT.frequencyHz) return [];
  const message =
    'No stiffness was asked for, so the belt is sized for strength alone. The axis yields by ' +
    `${figure(errorMm, 3)} mm and swings at ${figure(frequencyHz, 3)} Hz. If it must position, ` +
    'limit the position error or the natural frequency.';
  return [{ code: 'SOFT_AXIS', message }];
}

export function stiffnessSteps(
  { offer, size, run, load, request }: AxisSetup,
  stiffness: Stiffness,
): Step[] {
  const { shortSpanMm, longSpanMm, stiffnessNPerMm } = stiffness;
  const { beltCount } = request.motion;
  const [specific, numbers] =
    size.specificStiffnessN === null
      ? [
          'F_zul / ε',
          rounded`${size.allowableCordForceN} / ${(offer.allowableStrainPercent ?? 0) / 100}`,
        ]
      : ['c_spez', rounded`${size.specificStiffnessN}`];
  return [
    step(
      'Stiffness',
      `c = k · ${specific} · (1 / L_1 + 1 / L_2)`,
      `${beltCount} · ${numbers} · ` + rounded`(1 / ${shortSpanMm} + 1 / ${longSpanMm})`,
      stiffnessNPerMm,
      'N/mm',
      'SHEET',
    ),
    step(
      'Position error',
      'Δs = k · F_U / c',
      rounded`${beltCount} · ${load.runningN} / ${stiffnessNPerMm}`,
      stiffness.positionErrorMm,
      'mm',
      'MECHANICS',
    ),
    step(
      'Natural frequency',
      'f_0 = √(1000 · c / m_all) / (2 · π)',
      rounded`√(1000 · ${stiffnessNPerMm} / ${acceleratedMassKg(request.motion, size, run)}) / (2 · π)`,
      stiffness.naturalFrequencyHz,
      'Hz',
      'MECHANICS',
    ),
  ];
}
