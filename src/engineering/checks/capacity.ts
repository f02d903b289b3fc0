import type { Offer, Size } from '../../catalogue/belt.js';
import { figure, teethText } from '../figures.js';
import { isAtMost } from '../formulas.js';
import { nominalForceAtRestN, nominalForceN, weakestContact } from '../setup.js';
import type { Contact, Load, Setup } from '../setup.js';
import { wheelOf, type CapacityRule, type Inspector, type LoadCase, type Rule } from './rule.js';

interface Meshed {
  readonly setup: Setup;
  readonly contact: Contact;
}

const OF_A_FORCE = {
  unit: 'N',
  needs: ['madeSize', 'allowedWidth', 'allowedPulley', 'layout'],
} satisfies Partial<Rule<unknown>>;

const onPulley = ({ pulley }: Setup): string => `On a pulley of ${teethText(pulley.teeth)}`;

function demandText({ load }: Setup, loadCase: LoadCase, force: string): string {
  if (loadCase === 'STARTING') return `the load at rest is ${force} N`;
  return `the load is ${force} N${load.serviceFactor === 1 ? '' : ' with the service factor'}`;
}

const teeth = (loadCase: LoadCase): CapacityRule<Meshed> => ({
  ...OF_A_FORCE,
  code: 'TOOTH_CAPACITY_EXCEEDED',
  limitedBy: 'TEETH',
  loadCase,
  subject: ({ contact: { seat } }) =>
    `${loadCase.toLowerCase()} load on the teeth${seat.wheel === null ? '' : ` at the ${seat.name}`}`,
  wheels: ({ contact }) => wheelOf(contact.seat),
  explain: ({ setup, contact: { seat } }, force, limit) =>
    `${seat.wheel === null ? onPulley(setup) : `At the ${seat.name}`} ` +
    `${demandText(setup, loadCase, force)}, but at ${figure(setup.size.widthMm)} mm wide the ` +
    `teeth carry ${limit} N.`,
});

const cordsAllow = ({ size }: Setup, limit: string): string =>
  `but at ${figure(size.widthMm)} mm wide the cords allow ${limit} N.`;

const cords = (loadCase: LoadCase): CapacityRule<Setup> => ({
  ...OF_A_FORCE,
  code: 'CORD_CAPACITY_EXCEEDED',
  limitedBy: 'CORD',
  loadCase,
  subject: () => `${loadCase.toLowerCase()} load on the cords`,
  explain: (setup, force, limit) =>
    `${onPulley(setup)} ${demandText(setup, loadCase, force)}, ${cordsAllow(setup, limit)}`,
});

const RUNNING_TEETH = teeth('RUNNING');
const RUNNING_CORDS = cords('RUNNING');
const STARTING_TEETH = teeth('STARTING');
const STARTING_CORDS = cords('STARTING');

const TIGHT_SPAN: CapacityRule<Setup> = {
  ...OF_A_FORCE,
  code: 'CORD_CAPACITY_EXCEEDED',
  limitedBy: 'CORD',
  loadCase: null,
  subject: () => 'tight span on the cords',
  explain: (setup, force, limit) =>
    `Pretension and load pull the tight span with ${force} N, ${cordsAllow(setup, limit)}`,
};

const RATED_AT_REST: Rule<Setup> = {
  code: 'SPEED_OUTSIDE_TABLE',
  unit: '1/min',
  needs: [],
  voidsRating: true,
  subject: () => 'speed at the start',
  explain: ({ offer }, _speed, limit) =>
    `The load must be carried at 0 1/min, but the table of ${offer.belt.code} starts at ` +
    `${limit} 1/min.`,
};

export function inspectCapacity(setup: Setup, inspector: Inspector): void {
  const { offer, size, load } = setup;
  const cordsN = size.allowableCordForceN;
  const factoredN = load.serviceFactor * load.runningN;
  inspectTeeth(RUNNING_TEETH, setup, factoredN, nominalForceN, inspector);
  inspector.carries(RUNNING_CORDS, setup, factoredN, cordsN);

  if (load.startingN !== null) {
    const { minSpeedRpm } = offer.belt.curve;
    if (minSpeedRpm > 0) inspector.atLeast(RATED_AT_REST, setup, 0, minSpeedRpm);
    inspectTeeth(STARTING_TEETH, setup, load.startingN, nominalForceAtRestN, inspector);
    inspector.carries(STARTING_CORDS, setup, load.startingN, cordsN);
  }
  if (load.tightSpanN !== null) inspector.carries(TIGHT_SPAN, setup, load.tightSpanN, cordsN);
}

/** Two pulleys pass on one force, so the weaker speaks for both. In a layout each has its own. */
function inspectTeeth(
  rule: CapacityRule<Meshed>,
  setup: Setup,
  demandN: number,
  carriesN: (size: Size, contact: Contact) => number,
  inspector: Inspector,
): void {
  const weakest = setup.pulley.seat.wheel === null ? weakestContact(setup, carriesN) : null;
  for (const contact of setup.contacts) {
    const { share } = contact.seat;
    if (share === 0 || (weakest && contact !== weakest)) continue;
    const teethN = carriesN(setup.size, contact);
    // Teeth that carry nothing are outside the table or out of mesh, which other checks report.
    if (teethN > 0) inspector.carries(rule, { setup, contact }, share * demandN, teethN);
  }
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
