import type { Belt } from '../../catalogue/belt.js';
import type { Fabric } from '../../catalogue/data.js';
import { listed } from '../figures.js';
import { minIdlerDiameterMm, printedMinIdlerDiameterMm, type IdlerSide } from '../limits.js';
import type { Conditions } from '../setup.js';
import type { Inspector, Rule } from './rule.js';

const FABRIC_PLACES: Record<Fabric, string> = {
  TOOTH_SIDE: 'on the teeth',
  BACK: 'on the back',
  BOTH_SIDES: 'on both sides',
};

const idler = (side: IdlerSide): Rule<Belt> => ({
  code: 'IDLER_TOO_SMALL',
  unit: 'mm',
  subject: () => `${side} idler`,
  explain: (belt, diameter, limit) =>
    `The ${side} idler measures ${diameter} mm, but ` +
    (printedMinIdlerDiameterMm(belt, side) === null
      ? `${belt.code} has no printed minimum, so ${limit} mm is assumed.`
      : `${belt.code} needs at least ${limit} mm.`),
});
const INSIDE_IDLER = idler('inside');
const OUTSIDE_IDLER = idler('outside');

const FABRIC: Rule<{ belt: Belt; fabric: Fabric }> = {
  code: 'FABRIC_NOT_OFFERED',
  unit: null,
  subject: () => 'fabric',
  explain: ({ belt, fabric }) => {
    const places = belt.fabrics.map((row) => FABRIC_PLACES[row.fabric]);
    const others = places.length > 0 ? `, only ${listed(places, 'or')}` : '';
    return `${belt.code} is not made with fabric ${FABRIC_PLACES[fabric]}${others}.`;
  },
};

/** The checks that no other width or pulley can cure. */
export function inspectConditions(belt: Belt, conditions: Conditions, inspector: Inspector): void {
  const { insideIdlerDiameterMm: inside, outsideIdlerDiameterMm: outside, fabric } = conditions;
  if (inside !== null) {
    inspector.atLeast(INSIDE_IDLER, belt, inside, minIdlerDiameterMm(belt, 'inside'));
  }
  if (outside !== null) {
    inspector.atLeast(OUTSIDE_IDLER, belt, outside, minIdlerDiameterMm(belt, 'outside'));
  }
  if (fabric !== null) {
    const isMade = belt.fabrics.some((row) => row.fabric === fabric);
    inspector.holds(FABRIC, { belt, fabric }, isMade);
  }
}
