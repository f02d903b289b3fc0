import type { Belt } from '../../catalogue/belt.js';
import type { Fabric } from '../../catalogue/data.js';
import { listed } from '../figures.js';
import { minIdlerDiameterMm, printedMinIdlerDiameterMm } from '../limits.js';
import type { Conditions, Idler } from '../setup.js';
import { wheelOf, type Inspector, type Rule } from './rule.js';

export const FABRIC_PLACES: Record<Fabric, string> = {
  TOOTH_SIDE: 'on the teeth',
  BACK: 'on the back',
  BOTH_SIDES: 'on both sides',
};

const IDLER: Rule<{ belt: Belt; idler: Idler }> = {
  code: 'IDLER_TOO_SMALL',
  unit: 'mm',
  needs: [],
  subject: ({ idler }) => idler.name,
  wheels: ({ idler }) => wheelOf(idler),
  explain: ({ belt, idler }, diameter, limit) =>
    `The ${idler.name} measures ${diameter} mm, but ` +
    (printedMinIdlerDiameterMm(belt, idler.side) === null
      ? `${belt.code} has no printed minimum, so ${limit} mm is assumed.`
      : `${belt.code} needs at least ${limit} mm.`),
};

const FABRIC: Rule<{ belt: Belt; fabric: Fabric }> = {
  code: 'FABRIC_NOT_OFFERED',
  unit: null,
  needs: [],
  subject: () => 'fabric',
  explain: ({ belt, fabric }) => {
    const places = belt.fabrics.map((row) => FABRIC_PLACES[row.fabric]);
    const others = places.length > 0 ? `, only ${listed(places, 'or')}` : '';
    return `${belt.code} is not made with fabric ${FABRIC_PLACES[fabric]}${others}.`;
  },
};

/** The checks that no other width or pulley can cure. */
export function inspectConditions(belt: Belt, conditions: Conditions, inspector: Inspector): void {
  for (const idler of conditions.idlers) {
    inspector.atLeast(
      IDLER,
      { belt, idler },
      idler.diameterMm,
      minIdlerDiameterMm(belt, idler.side),
    );
  }
  inspectFabric(belt, conditions.fabric, inspector);
}

export function inspectFabric(belt: Belt, fabric: Fabric | null, inspector: Inspector): void {
  if (fabric === null) return;
  const isMade = belt.fabrics.some((row) => row.fabric === fabric);
  inspector.holds(FABRIC, { belt, fabric }, isMade);
}
