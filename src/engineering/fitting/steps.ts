// The lines of a calculation sheet that tell how to fit the belt.
import { specificStiffnessN } from '../limits.js';
import type { Setup } from '../setup.js';
import { rounded, step, type Step } from '../step.js';
import { TAKE_UP_SHARE, type Tension } from './tension.js';

export function frequencyStep({ size }: Setup, tension: Tension): Step {
  return step(
    'Span frequency',
    'f = √(T / (4 · m_m · s²))',
    rounded`√(${tension.spanTensionN} / (4 · ${size.weightKgPerM} · ${tension.spanMm / 1000}²))`,
    tension.spanFrequencyHz,
    'Hz',
    'MAKER',
  );
}

/** `lengthPerTravel` is null for a pulley that moves straight away from its partner. */
export function settingSteps(
  setup: Setup,
  tension: Tension,
  lengthPerTravel: number | null = null,
): Step[] {
  const stiffnessN = specificStiffnessN(setup.offer, setup.size);
  if (tension.settingMm === null || stiffnessN === null) return [];
  return [
    step(
      'Setting',
      `x_set = T · L / (${lengthPerTravel === null ? 2 : 'dL/dx'} · c_spez)`,
      rounded`${tension.spanTensionN} · ${setup.beltLengthMm ?? 0} / (${lengthPerTravel ?? 2} · ${stiffnessN})`,
      tension.settingMm,
      'mm',
      'MAKER',
    ),
  ];
}

export function staticShaftLoadStep({ spanTensionN, shaftLoadN }: Tension): Step {
  const numbers = rounded`2 · ${spanTensionN}`;
  return step('Static shaft load', 'F_a = 2 · T', numbers, shaftLoadN, 'N', 'MAKER');
}

/** `slackMm` is the belt beyond what the centre distance needs. */
export function twoPulleyFittingSteps(
  setup: Setup,
  tension: Tension,
  centreMm: number,
  slackMm = 0,
): Step[] {
  return [
    frequencyStep(setup, tension),
    step(
      'Take-up',
      `x = ${TAKE_UP_SHARE} · a${slackMm ? ' + l_slack / 2' : ''}`,
      rounded`${TAKE_UP_SHARE} · ${centreMm}` + (slackMm ? rounded` + ${slackMm} / 2` : ''),
      tension.takeUpMm,
      'mm',
      'MAKER',
    ),
    ...settingSteps(setup, tension),
  ];
}
