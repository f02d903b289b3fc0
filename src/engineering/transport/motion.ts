// The forces that move a mass in a straight line, on an axis or on a conveyor.
import { GRAVITY_M_PER_S2 } from '../formulas.js';
import type { PretensionInput } from '../input/conditions.js';
import type { PulleyInput } from '../input/pulley-range.js';
import { between, positive, whole, zeroOrMore, type Maybe } from '../input/values.js';
import type { SelectionInput } from '../selection/scope.js';

export const MAX_FRICTION_COEFFICIENT = 5;
const MAX_BELT_COUNT = 100;

export interface MotionInput extends SelectionInput, PretensionInput {
  readonly massKg: number;
  readonly speedMPerS: number;
  readonly frictionCoefficient: number;
  /** From the horizontal; 0 by default. */
  readonly inclineDeg?: Maybe<number>;
  readonly externalForceN?: Maybe<number>;
  /** The pulleys' inertia as a mass at the pitch circle, all together. */
  readonly pulleyMassKg?: Maybe<number>;
  /** Belts side by side; 1 by default. */
  readonly beltCount?: Maybe<number>;
  readonly pulley?: Maybe<PulleyInput>;
  readonly shaftMm?: Maybe<number>;
  /** False by default. */
  readonly preferStockPulleys?: Maybe<boolean>;
}

export interface Motion {
  readonly massKg: number;
  readonly speedMPerS: number;
  readonly accelerationMPerS2: number;
  /** Uphill: a machine that lowers a load also stops and holds it. */
  readonly inclineDeg: number;
  readonly frictionCoefficient: number;
  readonly externalForceN: number;
  readonly pulleyMassKg: number;
  readonly beltCount: number;
  readonly accumulation: Accumulation | null;
  readonly counterweightKg: number;
  /** The terms that are the same for every belt. */
  readonly gravityN: number;
  readonly frictionN: number;
  readonly accumulationN: number;
  /** The weight of load and counterweight along the slope, which the belts hold at rest. */
  readonly hangingN: number;
  /** What the heavier of load and counterweight pulls with; 0 with no counterweight. */
  readonly heavierSideN: number;
}

/** Goods held back while the belt slides under them. */
export interface Accumulation {
  readonly massKg: number;
  readonly frictionCoefficient: number;
}

/** On all belts together, before the service factor. */
export interface ForceTerms {
  readonly loadInertiaN: number;
  readonly counterweightInertiaN: number;
  readonly beltInertiaN: number;
  readonly pulleyInertiaN: number;
  readonly gravityN: number;
  readonly frictionN: number;
  readonly beltFrictionN: number;
  readonly accumulationN: number;
  readonly externalN: number;
  readonly totalN: number;
}

export function readMotion(
  input: MotionInput,
  accelerationMPerS2: number,
  accumulation: Accumulation | null,
  counterweightKg = 0,
): Motion {
  const massKg = positive('massKg', input.massKg);
  const inclineDeg = Math.abs(between('inclineDeg', input.inclineDeg ?? 0, -90, 90));
  const frictionCoefficient = zeroOrMore(
    'frictionCoefficient',
    input.frictionCoefficient,
    MAX_FRICTION_COEFFICIENT,
  );
  // sin(90° − α) is exactly 0 for a vertical axis, where cos α is 6e-17.
  const pressing = GRAVITY_M_PER_S2 * sinDeg(90 - inclineDeg);
  const lifting = GRAVITY_M_PER_S2 * sinDeg(inclineDeg);
  const externalForceN = zeroOrMore('externalForceN', input.externalForceN ?? 0);
  const pullPerKg = lifting + accelerationMPerS2 + pressing * frictionCoefficient;
  return {
    massKg,
    speedMPerS: positive('speedMPerS', input.speedMPerS),
    accelerationMPerS2,
    inclineDeg,
    frictionCoefficient,
    externalForceN,
    pulleyMassKg: zeroOrMore('pulleyMassKg', input.pulleyMassKg ?? 0),
    beltCount: whole('beltCount', input.beltCount ?? 1, 1, MAX_BELT_COUNT),
    accumulation,
    counterweightKg,
    gravityN: Math.abs(massKg - counterweightKg) * lifting,
    frictionN: (massKg + counterweightKg) * pressing * frictionCoefficient,
    accumulationN: accumulation
      ? accumulation.massKg * pressing * accumulation.frictionCoefficient
      : 0,
    hangingN: (massKg + counterweightKg) * lifting,
    heavierSideN:
      counterweightKg > 0 ? Math.max(massKg, counterweightKg) * pullPerKg + externalForceN : 0,
  };
}

/**
 * F_U = m · a + m_load · g · (sin α + µ · cos α) + accumulation + outside force. The
 * belt that lies on a bed adds its own friction. A counterweight adds its inertia and friction, and
 * takes its weight from the load's.
 */
export function forceTerms(motion: Motion, beltMassKg: number, onBedKg: number): ForceTerms {
  const { accelerationMPerS2, gravityN, frictionN, accumulationN, externalForceN } = motion;
  const loadInertiaN = motion.massKg * accelerationMPerS2;
  const counterweightInertiaN = motion.counterweightKg * accelerationMPerS2;
  const beltInertiaN = beltMassKg * accelerationMPerS2;
  const pulleyInertiaN = motion.pulleyMassKg * accelerationMPerS2;
  const beltFrictionN = (frictionN * onBedKg) / motion.massKg;
  const inertiaN = loadInertiaN + counterweightInertiaN + beltInertiaN + pulleyInertiaN;
  return {
    loadInertiaN,
    counterweightInertiaN,
    beltInertiaN,
    pulleyInertiaN,
    gravityN,
    frictionN,
    beltFrictionN,
    accumulationN,
    externalN: externalForceN,
    totalN: inertiaN + gravityN + frictionN + beltFrictionN + accumulationN + externalForceN,
  };
}

function sinDeg(angleDeg: number): number {
  return Math.sin((angleDeg * Math.PI) / 180);
}
