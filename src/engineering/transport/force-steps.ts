import { GRAVITY_M_PER_S2 } from '../formulas.js';
import { rounded, step, type Step } from '../step.js';
import { beltMassKg, forcesOn, type Run, type TransportSetup } from './transport-job.js';

function force(label: string, formula: string, numbers: string, valueN: number): Step {
  return step(label, formula, numbers, valueN, 'N', 'MECHANICS');
}

/** The terms of the load that are not zero, and their sum. */
export function forceSteps<R extends Run>({ request, size, run, load }: TransportSetup<R>): Step[] {
  const { motion } = request;
  const { massKg, pulleyMassKg, inclineDeg, accumulation } = motion;
  const forces = forcesOn(motion, size, run);
  const onBedKg = beltMassKg(motion, size, run.onBedMm);
  const sliding = (friction: number): string =>
    rounded` · ${GRAVITY_M_PER_S2} · ${friction} · cos(${inclineDeg})`;
  const terms = [
    force(
      'Acceleration',
      'F_acc = (m + m_belt + m_pulley) · acc',
      rounded`(${massKg} + ${beltMassKg(motion, size, run.beltLengthMm)} + ${pulleyMassKg})` +
        rounded` · ${motion.accelerationMPerS2}`,
      forces.loadInertiaN + forces.beltInertiaN + forces.pulleyInertiaN,
    ),
    force(
      'Lifting',
      'F_lift = m · g · sin α',
      rounded`${massKg} · ${GRAVITY_M_PER_S2} · sin(${inclineDeg})`,
      forces.gravityN,
    ),
    force(
      'Friction',
      `F_fric = ${onBedKg > 0 ? '(m + m_bed)' : 'm'} · g · µ · cos α`,
      (onBedKg > 0 ? rounded`(${massKg} + ${onBedKg})` : rounded`${massKg}`) +
        sliding(motion.frictionCoefficient),
      forces.frictionN + forces.beltFrictionN,
    ),
    force(
      'Accumulation',
      'F_held = m_held · g · µ_held · cos α',
      rounded`${accumulation?.massKg ?? 0}` + sliding(accumulation?.frictionCoefficient ?? 0),
      forces.accumulationN,
    ),
  ].filter((term) => term.value > 0);
  const symbols = [...terms.map(({ formula }) => formula.split(' ')[0]), 'F_ext'].join(' + ');
  const values = [...terms.map(({ value }) => value), forces.externalN];
  return [
    ...terms,
    force(
      'Load on each belt',
      `F_U = ${load.startingN === null ? '' : 'F_A = '}(${symbols}) / k`,
      `(${values.map((value) => rounded`${value}`).join(' + ')}) / ${motion.beltCount}`,
      load.runningN,
    ),
  ];
}
