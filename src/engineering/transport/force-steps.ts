import { GRAVITY_M_PER_S2 } from '../formulas.js';
import { rounded, step, type Step } from '../step.js';
import type { Motion } from './motion.js';
import { beltsMassKg, forcesOn, type Run, type TransportSetup } from './transport-setup.js';

type Mass = readonly [symbols: string, numbers: string];

function force(label: string, formula: string, numbers: string, valueN: number): Step {
  return step(label, formula, numbers, valueN, 'N', 'MECHANICS');
}

/** The terms of the load that are not zero, and their sum. */
export function forceSteps<R extends Run>({ request, size, run, load }: TransportSetup<R>): Step[] {
  const { motion } = request;
  const { massKg, pulleyMassKg, inclineDeg, accumulation, counterweightKg } = motion;
  // The mass, and what is added to it or taken from it.
  const withOther = (sign: string, symbol: string, otherKg: number): Mass =>
    otherKg > 0
      ? [`m ${sign} ${symbol}`, rounded`${massKg} ` + sign + rounded` ${otherKg}`]
      : ['m', rounded`${massKg}`];
  const within = (open: string, close: string, [symbols, numbers]: Mass): Mass =>
    symbols === 'm' ? [symbols, numbers] : [open + symbols + close, open + numbers + close];
  const forces = forcesOn(motion, size, run);
  const onBedKg = beltsMassKg(motion, size, run.onBedMm);
  const sliding = (friction: number): string =>
    rounded` · ${GRAVITY_M_PER_S2} · ${friction} · cos(${inclineDeg})`;
  const moved = withOther('+', 'm_c', counterweightKg);
  const lifted = within('|', '|', withOther('−', 'm_c', counterweightKg));
  const slid = within('(', ')', onBedKg > 0 ? withOther('+', 'm_bed', onBedKg) : moved);
  const terms = [
    force(
      'Acceleration',
      `F_acc = (${moved[0]} + m_belt + m_pulley) · acc`,
      `(${moved[1]}` +
        rounded` + ${beltsMassKg(motion, size, run.movingMm)} + ${pulleyMassKg})` +
        rounded` · ${motion.accelerationMPerS2}`,
      forces.loadInertiaN +
        forces.counterweightInertiaN +
        forces.beltInertiaN +
        forces.pulleyInertiaN,
    ),
    force(
      'Lifting',
      `F_lift = ${lifted[0]} · g · sin α`,
      lifted[1] + rounded` · ${GRAVITY_M_PER_S2} · sin(${inclineDeg})`,
      forces.gravityN,
    ),
    force(
      'Friction',
      `F_fric = ${slid[0]} · g · µ · cos α`,
      slid[1] + sliding(motion.frictionCoefficient),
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
    ...(counterweightKg > 0 ? [heavierSideStep(motion)] : []),
  ];
}

function heavierSideStep(motion: Motion): Step {
  const { massKg, counterweightKg, inclineDeg, frictionCoefficient, beltCount } = motion;
  return force(
    'Heavier side',
    'F_H = (max(m, m_c) · (g · (sin α + µ · cos α) + acc) + F_ext) / k',
    rounded`(max(${massKg}, ${counterweightKg}) · (${GRAVITY_M_PER_S2} · (sin(${inclineDeg}) + ` +
      rounded`${frictionCoefficient} · cos(${inclineDeg})) + ${motion.accelerationMPerS2}) + ` +
      rounded`${motion.externalForceN}) / ${beltCount}`,
    motion.heavierSideN / beltCount,
  );
}
