import { teethText } from '../figures.js';
import type { Setup } from '../setup.js';
import type { Inspector, Rule } from './rule.js';

/** Room for flanges between two pitch circles (Optibelt). */
export const CLEARANCE_MM = 15;

const CLEARANCE: Rule<Setup> = {
  code: 'PULLEYS_OVERLAP',
  unit: 'mm',
  // Pulleys that do not fit are further from a design than any that do.
  gravity: 3,
  subject: () => 'centre distance',
  explain: ({ pulley, partner }, distance, limit) =>
    `The centre distance is ${distance} mm, but pulleys of ${pulley.teeth} and ` +
    `${teethText((partner ?? pulley).teeth)} need ${limit} mm to leave ${CLEARANCE_MM} mm between them.`,
};

/** `touchingMm` is the centre distance at which the pitch circles touch. */
export function inspectClearance(
  setup: Setup,
  centreMm: number,
  touchingMm: number,
  inspector: Inspector,
): void {
  inspector.atLeast(CLEARANCE, setup, centreMm, touchingMm + CLEARANCE_MM);
}
