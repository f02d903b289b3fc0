// What the weight on a sloping belt, or a mass on both runs, means for the shafts and the fitter.
import { figure } from '../figures.js';
import type { Tension } from '../fitting/tension.js';
import { GRAVITY_M_PER_S2 } from '../formulas.js';
import type { Notice } from '../notices.js';
import { rounded, step, type Step } from '../step.js';
import type { Motion } from './motion.js';

export function slopeShaftLoadStep(motion: Motion, { spanTensionN, shaftLoadN }: Tension): Step {
  const { massKg, counterweightKg, inclineDeg, beltCount } = motion;
  const [mass, masses] =
    counterweightKg > 0
      ? ['(m + m_c)', rounded`(${massKg} + ${counterweightKg})`]
      : ['m', rounded`${massKg}`];
  return step(
    'Static shaft load',
    `F_a = 2 · T + ${mass} · g · sin α / k`,
    rounded`2 · ${spanTensionN} + ` +
      masses +
      rounded` · ${GRAVITY_M_PER_S2} · sin(${inclineDeg}) / ${beltCount}`,
    shaftLoadN,
    'N',
    'MECHANICS',
  );
}

export function hangingWeightNotices(motion: Motion, tension: Tension): Notice[] {
  const advice = fittingAdvice(motion, tension);
  return advice === null ? [] : [{ code: 'WEIGHT_ON_BELT', message: advice }];
}

function fittingAdvice(motion: Motion, { spanMm }: Tension): string | null {
  const { counterweightKg, hangingN, gravityN, beltCount } = motion;
  const span = `${figure(spanMm)} mm`;
  const weight = `${figure(hangingN / beltCount)} N of weight`;
  if (counterweightKg === 0) {
    return hangingN === 0
      ? null
      : 'Tension the belt with the load propped or taken off: the frequency and the setting are ' +
          `for the pretension alone. The shaft load at rest includes ${weight}.`;
  }
  if (hangingN === 0) {
    return `Both runs hold a mass. Move the load to one end, and measure the span of ${span} behind it.`;
  }
  const lowDrive =
    gravityN > 0 ? ` With the drive at the bottom, add ${figure(gravityN / beltCount)} N.` : '';
  return (
    'Tension the belt with both masses hanging and the heavier at the top, and measure the span ' +
    `of ${span} below it: the spans above carry the weights too. The shaft loads are those of ` +
    `the top pulley, with ${weight}.${lowDrive}`
  );
}
