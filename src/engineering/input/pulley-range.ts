import type { Belt } from '../../catalogue/belt.js';
import { teethOfDiameter, wholeAbove, wholeBelow } from '../formulas.js';
import { minPulleyTeeth } from '../limits.js';
import {
  inOrder,
  InputError,
  isGiven,
  MAX_PULLEY_DIAMETER_MM,
  optionalPositive,
  positive,
  pulleyTeeth,
  type Maybe,
} from './values.js';

/** Sheets print rounded diameters: a maximum of 31.83 mm must admit the pulley of 31.831 mm. */
const BOUND_ALLOWANCE_MM = 0.01;

/** Where a range with no upper bound ends. */
export const USUAL_MAX_TEETH = 60;

export interface DiameterBounds {
  readonly minPitchDiameterMm?: Maybe<number>;
  readonly maxPitchDiameterMm?: Maybe<number>;
}

/** Teeth, or a pitch diameter, or one or both bounds. */
export interface PulleyInput extends DiameterBounds {
  readonly teeth?: Maybe<number>;
  readonly pitchDiameterMm?: Maybe<number>;
}

/** The tooth counts to try. It starts at the belt's minimum or above, and may be empty. */
export interface TeethRange {
  readonly from: number;
  readonly to: number;
  /** One pulley was asked for, not a range. */
  readonly isExact: boolean;
}

export type PulleyRange = (belt: Belt, bendsBack: boolean) => TeethRange;

/** With no upper bound, the range ends at Infinity. */
export function readDiameterBounds(bounds: DiameterBounds, prefix = ''): PulleyRange {
  const [minField, maxField] = [`${prefix}minPitchDiameterMm`, `${prefix}maxPitchDiameterMm`];
  const min = optionalPositive(minField, bounds.minPitchDiameterMm, MAX_PULLEY_DIAMETER_MM) ?? 0;
  const max =
    optionalPositive(maxField, bounds.maxPitchDiameterMm, MAX_PULLEY_DIAMETER_MM) ?? Infinity;
  inOrder(minField, min, maxField, max);
  return (belt, bendsBack) => {
    const { pitchMm } = belt.profile;
    const fewest = wholeAbove(teethOfDiameter(min - BOUND_ALLOWANCE_MM, pitchMm));
    return {
      from: Math.max(minPulleyTeeth(belt, bendsBack), fewest),
      to: wholeBelow(teethOfDiameter(max + BOUND_ALLOWANCE_MM, pitchMm)),
      isExact: false,
    };
  };
}

export function readPulley(input: Maybe<PulleyInput>): PulleyRange {
  const pulley = input ?? {};
  refuseContradiction(pulley);
  if (isGiven(pulley.teeth)) {
    const teeth = pulleyTeeth('pulley.teeth', pulley.teeth);
    return (belt, bendsBack) => exactly(teeth, belt, bendsBack);
  }
  if (isGiven(pulley.pitchDiameterMm)) {
    const size = positive('pulley.pitchDiameterMm', pulley.pitchDiameterMm, MAX_PULLEY_DIAMETER_MM);
    return (belt, bendsBack) =>
      exactly(Math.round(teethOfDiameter(size, belt.profile.pitchMm)), belt, bendsBack);
  }
  const bounded = readDiameterBounds(pulley, 'pulley.');
  if (isGiven(pulley.maxPitchDiameterMm)) return bounded;
  return (belt, bendsBack) => {
    const { from } = bounded(belt, bendsBack);
    return { from, to: Math.max(from, USUAL_MAX_TEETH), isExact: false };
  };
}

function exactly(teeth: number, belt: Belt, bendsBack: boolean): TeethRange {
  return { from: Math.max(teeth, minPulleyTeeth(belt, bendsBack)), to: teeth, isExact: true };
}

function refuseContradiction(pulley: PulleyInput): void {
  const fields = ['teeth', 'pitchDiameterMm', 'minPitchDiameterMm', 'maxPitchDiameterMm'] as const;
  const [first, second] = fields.filter((field) => isGiven(pulley[field]));
  if (first === undefined || second === undefined || first === 'minPitchDiameterMm') return;
  throw new InputError(
    `pulley.${second}`,
    `cannot go with pulley.${first}: give teeth, or a pitch diameter, or one or both bounds.`,
  );
}
