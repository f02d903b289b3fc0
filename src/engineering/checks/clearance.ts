import { teethText } from '../figures.js';
import { pitchDiameterMm } from '../formulas.js';
import type { Contact } from '../setup.js';
import { wheelOf, type Inspector, type Rule } from './rule.js';

/** Room for flanges between two pitch circles (Optibelt). */
export const CLEARANCE_MM = 15;

type Neighbours = readonly [Contact, Contact];

const CLEARANCE: Rule<Neighbours> = {
  code: 'PULLEYS_OVERLAP',
  unit: 'mm',
  needs: ['layout'],
  // Pulleys that do not fit are further from a design than any that do.
  gravity: 3,
  subject: ([first, second]) =>
    first.seat.wheel === null
      ? 'centre distance'
      : `distance from the ${first.seat.name} to the ${second.seat.name}`,
  wheels: (pair) => pair.flatMap(({ seat }) => wheelOf(seat)),
  explain: (pair, distance, limit) =>
    `The ${CLEARANCE.subject(pair)} is ${distance} mm, but pulleys of ${pair[0].teeth} and ` +
    `${teethText(pair[1].teeth)} need ${limit} mm to leave ${CLEARANCE_MM} mm between them.`,
};

export function inspectClearance(pair: Neighbours, centreMm: number, inspector: Inspector): void {
  const [first, second] = pair;
  const touchingMm = pitchDiameterMm(first.teeth + second.teeth, first.belt.profile.pitchMm) / 2;
  inspector.atLeast(CLEARANCE, pair, centreMm, touchingMm + CLEARANCE_MM);
}
