import type { Belt, Offer } from '../../catalogue/belt.js';
import { reasonsOf } from '../checks/checklist.js';
import { needsTeeth } from '../checks/pulley.js';
import type { Basis, Inspector, Reason, Rule } from '../checks/rule.js';
import { apartFrom } from '../checks/stand-ins.js';
import { figure, teethText } from '../figures.js';
import { pitchDiameterMm } from '../formulas.js';
import { USUAL_MAX_TEETH, type TeethRange } from '../input/pulley-range.js';
import { minPulleyTeeth } from '../limits.js';
import { fitsMachine, wrongForm } from '../machine.js';
import type { Setup } from '../setup.js';
import type { Job } from './job.js';
import type { Scope } from './scope.js';
import { Search } from './search.js';
import type { Trial } from './trial.js';

interface AskedRange {
  readonly belt: Belt;
  readonly range: TeethRange;
  readonly bendsBack: boolean;
}

const RANGE_TOO_SMALL: Rule<AskedRange> = {
  code: 'PULLEY_TOO_SMALL',
  unit: 'teeth',
  needs: [],
  subject: () => 'pulley size',
  explain: ({ belt, range, bendsBack }, teeth) =>
    `The ${range.isExact ? 'pulley' : 'largest pulley allowed'} has ${teethText(teeth)}, but ` +
    `${needsTeeth(belt, bendsBack)}.`,
};

const RANGE_EMPTY: Rule<AskedRange> = {
  code: 'NO_PULLEY_IN_RANGE',
  unit: 'teeth',
  needs: [],
  subject: () => 'pulley range',
  explain: ({ belt: { profile }, range: { from, to } }) => {
    const diameter = (teeth: number): string => figure(pitchDiameterMm(teeth, profile.pitchMm));
    return (
      `No ${profile.code} pulley is in range: it needs at least ${teethText(from)} ` +
      `(${diameter(from)} mm), but ` +
      `${to === USUAL_MAX_TEETH ? 'pulleys are tried up to' : 'may have at most'} ${to} (${diameter(to)} mm).`
    );
  },
};

const WIDTH: Rule<Offer> = {
  code: 'WIDTH_NOT_OFFERED',
  unit: 'mm',
  needs: [],
  subject: () => 'belt width',
  explain: ({ belt, variant }, allowed, narrowest) =>
    `The belt may be ${allowed} mm wide, but ${belt.code} as ${variant} starts at ${narrowest} mm.`,
};

/** Why a belt and variant has no passing size: the failures of the size that comes nearest. */
export function rejectionReasons<S extends Setup>(
  job: Job<S>,
  scope: Scope,
  offer: Offer,
): Reason[] {
  if (!fitsMachine(offer.variant, scope.conditions.machine)) return [wrongForm(offer.variant)];
  const search = new Search(job, offer, scope.conditions);
  const { plan } = search;
  const { range } = plan;
  const hasPulley = range.from <= range.to;
  const standIns: Basis[] = hasPulley ? [] : ['allowedPulley'];
  if (offer.least.widthMm > scope.maxWidthMm) standIns.push('allowedWidth');

  const misses = offer.sizes
    .filter((size, index) => size.widthMm <= scope.maxWidthMm || index === 0)
    .flatMap((size) =>
      (hasPulley ? plan.bestPulleys(size) : [range.from])
        .flatMap((teeth) => plan.setUps(size, teeth))
        .map((setup) => search.trial(setup)),
    );
  const failures = ({ setup }: Trial<S>): Reason[] =>
    reasonsOf((inspector) => job.inspect(setup, apartFrom(standIns, inspector)));
  const nearest = misses.reduce(nearer);
  const reasons = failures(nearest);
  if (standIns.length > 0) {
    return [...reasonsOf((inspector) => inspectScope(offer, range, scope, inspector)), ...reasons];
  }

  // A wider belt may be strong enough and fail otherwise, as by its minimum length.
  const strongEnough = misses.filter(
    ({ setup, tally }) => tally.carriesLoad && setup.size.widthMm > nearest.setup.size.widthMm,
  );
  if (nearest.tally.carriesLoad || strongEnough.length === 0) return reasons;
  const isNew = ({ code }: Reason): boolean => reasons.every((reason) => reason.code !== code);
  return [...reasons, ...failures(strongEnough.reduce(nearer)).filter(isNew)];
}

function inspectScope(offer: Offer, range: TeethRange, scope: Scope, inspector: Inspector): void {
  const { belt, least } = offer;
  const asked = { belt, range, bendsBack: scope.conditions.bendsBack };
  if (range.from > range.to) {
    const fewest = minPulleyTeeth(belt, asked.bendsBack);
    if (range.to < fewest) inspector.atLeast(RANGE_TOO_SMALL, asked, range.to, fewest);
    else inspector.atMost(RANGE_EMPTY, asked, range.from, range.to);
  }
  if (least.widthMm > scope.maxWidthMm) {
    inspector.atLeast(WIDTH, offer, scope.maxWidthMm, least.widthMm);
  }
}

/** The one nearer to passing; the first on a tie. */
function nearer<S extends Setup>(first: Trial<S>, second: Trial<S>): Trial<S> {
  const [a, b] = [first.tally, second.tally];
  const order =
    a.limitsBroken - b.limitsBroken ||
    a.overloads - b.overloads ||
    Math.max(a.utilisation, 1) - Math.max(b.utilisation, 1) ||
    a.shortfall - b.shortfall;
  return order > 0 ? second : first;
}
