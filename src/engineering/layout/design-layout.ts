import type { Belt, Offer, Size } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import type { Reason } from '../checks/rule.js';
import { readConditions } from '../input/conditions.js';
import type { Page } from '../input/page.js';
import { cordDepthMm } from '../limits.js';
import type { Job, Plan } from '../selection/job.js';
import { readScope } from '../selection/scope.js';
import { selectDesigns, type Designs } from '../selection/select.js';
import { withSpeedUp } from '../service-factor.js';
import type { Conditions } from '../setup.js';
import { madeRange } from '../supply/lengths.js';
import type { Work } from '../work.js';
import { impossible } from './find-path.js';
import { LayoutDesign } from './layout-design.js';
import { readLayout, type DesignLayoutInput, type LayoutRequest } from './layout-request.js';
import { inspectLayout, LayoutSetup } from './layout-setup.js';
import { Tensioner } from './tensioner.js';
import { wheelName, type Wheel } from './wheels.js';

/** A pitch such as 9.525 may be typed as 9.53. */
const PITCH_ALLOWANCE_MM = 0.0051;

export function searchLayouts(
  catalogue: Catalogue,
  input: DesignLayoutInput,
  page: Page = {},
): Work<Designs<LayoutDesign>> {
  const pitchMm = catalogue.data.profiles
    .map((profile) => profile.pitchMm)
    .filter((pitch) => Math.abs(pitch - input.pitchMm) < PITCH_ALLOWANCE_MM)
    .sort((a, b) => Math.abs(a - input.pitchMm) - Math.abs(b - input.pitchMm))[0];
  const request = readLayout({ ...input, pitchMm: pitchMm ?? input.pitchMm });
  const conditions = readConditions(input, 'POWER_DRIVE', { idlers: request.idlers });
  const hasIdlers = conditions.hasIdlers || request.stations.some(({ seat }) => seat.share === 0);
  const scope = readScope(catalogue, input, { ...conditions, hasIdlers });
  const serviceFactor = withSpeedUp(
    scope.serviceFactor,
    request.smallest.teeth / request.driver.teeth,
  );
  const belts = scope.belts.filter(({ profile }) => profile.pitchMm === pitchMm);
  const tensionerFor = sharedTensioners(request);
  const job: Job<LayoutSetup> = {
    plan: (offer, under) => layoutPlan(request, serviceFactor.value, tensionerFor, offer, under),
    inspect: inspectLayout,
    isBoundExact: false,
    prefersStock: false,
    suggests: false,
  };
  return selectDesigns(
    job,
    { ...scope, belts, serviceFactor },
    page,
    (trial, rank) => new LayoutDesign(trial, rank),
  );
}

/** A plain idler's pitch line depends on the belt. Belts that are built alike share the work. */
function sharedTensioners({
  wheels,
  slide,
  pitchMm,
  directions,
  idlers,
}: LayoutRequest): (belt: Belt) => Tensioner {
  const known = new Map<string, Tensioner>();
  return (belt) => {
    const [inside, outside] = [cordDepthMm(belt, 'inside'), cordDepthMm(belt, 'outside')];
    const key = idlers.length > 0 ? `${inside} ${outside}` : '';
    let tensioner = known.get(key);
    if (!tensioner) {
      const atCords = wheels.map((wheel): Wheel => {
        if (wheel.teeth !== null) return wheel;
        // On a back idler the teeth point outwards, at those of any span that passes.
        return wheel.side === 'BACK'
          ? { ...wheel, radiusMm: wheel.radiusMm + outside, berthMm: 2 * inside }
          : { ...wheel, radiusMm: wheel.radiusMm + inside };
      });
      known.set(key, (tensioner = new Tensioner(atCords, slide, pitchMm, directions)));
    }
    return tensioner;
  };
}

function teethOnBack({ wheels }: LayoutRequest): Reason[] {
  return wheels.flatMap(({ teeth, side }, index) => {
    if (teeth === null || side === 'TEETH') return [];
    const message = `The ${wheelName(index)} is a toothed pulley on the belt's back, but no belt here is double-sided.`;
    return [impossible([index], message)];
  });
}

/** The pulleys are given, so only the width and the length are left to choose. */
function layoutPlan(
  request: LayoutRequest,
  serviceFactor: number,
  tensionerFor: (belt: Belt) => Tensioner,
  offer: Offer,
  conditions: Conditions,
): Plan<LayoutSetup> {
  const { teeth } = request.smallest;
  const reasons = teethOnBack(request);
  const setUp = (size: Size): LayoutSetup => {
    const { stand, beltLengthMm } =
      reasons.length > 0
        ? { stand: { reasons }, beltLengthMm: null }
        : tensionerFor(offer.belt).take(offer, madeRange(offer, size, conditions.fabric));
    return new LayoutSetup(offer, size, conditions, request, serviceFactor, stand, beltLengthMm);
  };
  return {
    range: { from: teeth, to: teeth, isExact: true },
    setUps: (size) => [setUp(size)],
    bestPulleys: () => [teeth],
    mayPass: () => true,
    bestCase: () => ({
      teethInMesh: teeth,
      lengthsMm: [0, Infinity],
      pulleys: request.stations.map((station) => [station.teeth, station.teeth]),
      shaftMm: request.smallest.seat.shaftMm,
      bareLoad: null,
    }),
  };
}
