// A belt that is made only in long lengths fits a short drive on pulleys large enough to fill it.
import type { Offer } from '../../catalogue/belt.js';
import { lengthText, teethText } from '../figures.js';
import { isAtMost } from '../formulas.js';
import { minPulleyTeeth } from '../limits.js';
import type { Conditions, Setup } from '../setup.js';
import { shortestMadeMm } from '../supply/lengths.js';

/** A pulley of up to this many times the belt's minimum is an ordinary one (ours). */
const ORDINARY_TIMES_MINIMUM = 2;

function ordinaryTeeth({ belt }: Offer, { bendsBack }: Conditions): number {
  return ORDINARY_TIMES_MINIMUM * minPulleyTeeth(belt, bendsBack);
}

/**
 * Whether the belt would be shorter than is made, with both pulleys scaled down until the smaller
 * is ordinary. Each counts with half its circumference.
 */
export function needsLargePulleys(
  { offer, size, conditions }: Pick<Setup, 'offer' | 'size' | 'conditions'>,
  smallerTeeth: number,
  largerTeeth: number,
  lengthMm: number,
): boolean {
  const excess = 1 - ordinaryTeeth(offer, conditions) / smallerTeeth;
  if (conditions.machine !== 'POWER_DRIVE' || excess <= 0) return false;
  const fillMm = (excess * (smallerTeeth + largerTeeth) * offer.belt.profile.pitchMm) / 2;
  return !isAtMost(shortestMadeMm(offer, size, conditions.fabric), lengthMm - fillMm);
}

/** A layout's pulleys are given, so only those of a two-pulley drive count. */
export function pulleysFillLength(setup: Setup): boolean {
  const { pulley, contacts, beltLengthMm } = setup;
  if (pulley.seat.wheel !== null || beltLengthMm === null) return false;
  const largerTeeth = contacts.reduce((most, { teeth }) => Math.max(most, teeth), 0);
  return needsLargePulleys(setup, pulley.teeth, largerTeeth, beltLengthMm);
}

export function filledLengthText({ offer, size, conditions }: Setup): string {
  return (
    `The belt is made from ${lengthText(shortestMadeMm(offer, size, conditions.fabric))} mm, which ` +
    `at this centre distance takes pulleys of over ${teethText(ordinaryTeeth(offer, conditions))}, ` +
    'twice its minimum.'
  );
}
