import type { Offer, Size } from '../../catalogue/belt.js';
import { figure, teethText } from '../figures.js';
import { isAtMost } from '../formulas.js';
import {
  nominalForceAtRestN,
  nominalForceN,
  weakerContact,
  weakerContactAtRest,
  type Load,
  type Setup,
} from '../setup.js';
import type { CapacityRule, Inspector, LoadCase, Reason, Rule } from './rule.js';

function demandText({ load, pulley }: Setup, loadCase: LoadCase, force: string): string {
  const place = `On a pulley of ${teethText(pulley.teeth)}`;
  if (loadCase === 'STARTING') return `${place} the load at rest is ${force} N`;
  const factored = load.serviceFactor === 1 ? '' : ' with the service factor';
  return `${place} the load is ${force} N${factored}`;
}

const teeth = (loadCase: LoadCase): CapacityRule<Setup> => ({
  code: 'TOOTH_CAPACITY_EXCEEDED',
  unit: 'N',
  limitedBy: 'TEETH',
  loadCase,
  subject: () => `${loadCase.toLowerCase()} load on the teeth`,
  explain: (setup, force, limit) =>
    `${demandText(setup, loadCase, force)}, but at ${figure(setup.size.widthMm)} mm wide the ` +
    `teeth carry ${limit} N.`,
});

const cordsAllow = ({ size }: Setup, limit: string): string =>
  `but at ${figure(size.widthMm)} mm wide the cords allow ${limit} N.`;

const cords = (loadCase: LoadCase): CapacityRule<Setup> => ({
  code: 'CORD_CAPACITY_EXCEEDED',
  unit: 'N',
  limitedBy: 'CORD',
  loadCase,
  subject: () => `${loadCase.toLowerCase()} load on the cords`,
  explain: (setup, force, limit) =>
    `${demandText(setup, loadCase, force)}, ${cordsAllow(setup, limit)}`,
});

const RUNNING_TEETH = teeth('RUNNING');
const RUNNING_CORDS = cords('RUNNING');
const STARTING_TEETH = teeth('STARTING');
const STARTING_CORDS = cords('STARTING');

const TIGHT_SPAN: CapacityRule<Setup> = {
  code: 'CORD_CAPACITY_EXCEEDED',
  unit: 'N',
  limitedBy: 'CORD',
  loadCase: null,
  subject: () => 'tight span on the cords',
  explain: (setup, force, limit) =>
    `Pretension and load pull the tight span with ${force} N, ${cordsAllow(setup, limit)}`,
};

const RATED_AT_REST: Rule<Setup> = {
  code: 'SPEED_OUTSIDE_TABLE',
  unit: '1/min',
  subject: () => 'speed at the start',
  explain: ({ offer }, _speed, limit) =>
    `The load must be carried at 0 1/min, but the table of ${offer.belt.code} starts at ` +
    `${limit} 1/min.`,
};

/** Teeth with no nominal force are outside the table or out of mesh, which other checks report. */
export function inspectCapacity(setup: Setup, inspector: Inspector): void {
  const { offer, size, load } = setup;
  const cordsN = size.allowableCordForceN;
  const factoredN = load.serviceFactor * load.runningN;
  const teethN = nominalForceN(size, weakerContact(setup));
  if (teethN > 0) inspector.carries(RUNNING_TEETH, setup, factoredN, teethN);
  inspector.carries(RUNNING_CORDS, setup, factoredN, cordsN);

  if (load.startingN !== null) {
    const { minSpeedRpm } = offer.belt.curve;
    if (minSpeedRpm > 0) inspector.atLeast(RATED_AT_REST, setup, 0, minSpeedRpm);
    const atRestN = nominalForceAtRestN(size, weakerContactAtRest(setup));
    if (atRestN > 0) inspector.carries(STARTING_TEETH, setup, load.startingN, atRestN);
    inspector.carries(STARTING_CORDS, setup, load.startingN, cordsN);
  }
  if (load.tightSpanN !== null) inspector.carries(TIGHT_SPAN, setup, load.tightSpanN, cordsN);
}

/**
 * The same comparisons on bare numbers, by which a search skips whole ranges of pulleys. It only
 * rules out: every result that is returned has been inspected.
 */
export function mayCarry(
  offer: Offer,
  size: Size,
  load: Load,
  specificForceNPerMm: number,
  teethInMesh: number,
): boolean {
  const loadedWidthMm = Math.min(teethInMesh, offer.maxLoadedTeeth) * size.toothWidthMm;
  const factoredN = load.serviceFactor * load.runningN;
  const startingN = load.startingN ?? 0;
  return (
    specificForceNPerMm > 0 &&
    isAtMost(factoredN, specificForceNPerMm * loadedWidthMm) &&
    isAtMost(startingN, (offer.belt.curve.atRest ?? 0) * loadedWidthMm) &&
    isAtMost(Math.max(factoredN, startingN, load.tightSpanN ?? 0), size.allowableCordForceN)
  );
}

export function isAboutCapacity({ code }: Reason): boolean {
  return code === 'TOOTH_CAPACITY_EXCEEDED' || code === 'CORD_CAPACITY_EXCEEDED';
}
