import type { Offer } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { CLEARANCE_MM, inspectClearance } from '../checks/clearance.js';
import type { Inspection } from '../checks/inspect-setup.js';
import { figure, lengthText } from '../figures.js';
import { PRETENSION_SHARES } from '../fitting/pretension.js';
import { wholeAbove } from '../formulas.js';
import { readConditions } from '../input/conditions.js';
import type { Page } from '../input/page.js';
import {
  inOrder,
  InputError,
  isGiven,
  MAX_DISTANCE_MM,
  positive,
  zeroOrMore,
  type Maybe,
} from '../input/values.js';
import type { Notice } from '../notices.js';
import { readScope } from '../selection/scope.js';
import { selectDesigns, type Designs } from '../selection/select.js';
import type { Trial } from '../selection/trial.js';
import { rounded, step, type Step } from '../step.js';
import { madeRange, nextMadeTeeth } from '../supply/lengths.js';
import type { Work } from '../work.js';
import { MAX_FRICTION_COEFFICIENT, readMotion } from './motion.js';
import type { Accumulation, MotionInput } from './motion.js';
import { TransportDesign } from './transport-design.js';
import { transportJob } from './transport-job.js';
import type { Run, Track, TransportSetup } from './transport-setup.js';

export interface DesignConveyorInput extends MotionInput {
  /** Between the pulleys' centres. */
  readonly lengthMm: number;
  /** 0 by default. */
  readonly accelerationMPerS2?: Maybe<number>;
  /** Of the goods on the belt. Giving it makes the conveyor an accumulating one. */
  readonly accumulationFrictionCoefficient?: Maybe<number>;
  /** By default all the goods. */
  readonly accumulatedMassKg?: Maybe<number>;
}

type ConveyorSetup = TransportSetup<Run>;

const LOAD_SLIDES: Notice = {
  code: 'LOAD_FALLS_IF_BELT_FAILS',
  message: 'Friction alone does not hold the load on this slope if the belt fails.',
};

export class ConveyorDesign extends TransportDesign {
  readonly beltLengthMm: number;

  constructor(trial: Trial<ConveyorSetup>, rank: number, inspect: Inspection<ConveyorSetup>) {
    super(trial, rank, inspect);
    this.beltLengthMm = trial.setup.run.beltLengthMm;
  }

  protected override ownNotices(setup: ConveyorSetup): Notice[] {
    const { gravityN, frictionN } = this.forces;
    const notices = gravityN > frictionN ? [LOAD_SLIDES] : [];
    if (setup.overrun > 0) {
      const extraMm = this.centreDistanceMm - setup.request.track.leastOnBedMm;
      const message =
        `The next belt that is made has ${lengthText(this.beltLengthMm)} mm, so the conveyor is ` +
        `${figure(extraMm)} mm longer than asked for.`;
      notices.push({ code: 'BELT_LENGTH_ROUNDED', message });
    }
    return [...notices, ...super.ownNotices(setup)];
  }

  protected override steps(setup: ConveyorSetup): Step[] {
    const numbers = rounded`2 · ${this.centreDistanceMm} + ${this.travelPerRevolutionMm}`;
    return [
      step('Belt length', 'L = 2 · a + z · t', numbers, this.beltLengthMm, 'mm', 'MECHANICS'),
      ...super.steps(setup),
    ];
  }
}

export function searchConveyors(
  catalogue: Catalogue,
  input: DesignConveyorInput,
  page: Page = {},
): Work<Designs<ConveyorDesign>> {
  const acceleration = zeroOrMore('accelerationMPerS2', input.accelerationMPerS2 ?? 0);
  const motion = readMotion(input, acceleration, readAccumulation(input));
  const scope = readScope(catalogue, input, readConditions(input, 'CONVEYOR'));
  const track = conveyorTrack(positive('lengthMm', input.lengthMm, MAX_DISTANCE_MM));
  const job = transportJob(input, scope, motion, track);
  return selectDesigns(
    job,
    scope,
    page,
    (trial, rank) => new ConveyorDesign(trial, rank, job.inspect),
  );
}

function readAccumulation(input: DesignConveyorInput): Accumulation | null {
  const field = 'accumulationFrictionCoefficient';
  const friction = input[field];
  if (!isGiven(friction)) {
    if (!isGiven(input.accumulatedMassKg)) return null;
    throw new InputError(field, 'is missing: accumulatedMassKg needs it.');
  }
  const allKg = positive('massKg', input.massKg);
  const massKg = positive('accumulatedMassKg', input.accumulatedMassKg ?? allKg);
  inOrder('accumulatedMassKg', massKg, 'massKg', allKg);
  return { massKg, frictionCoefficient: zeroOrMore(field, friction, MAX_FRICTION_COEFFICIENT) };
}

/** An endless belt on two equal pulleys: the shortest that is made and no shorter than asked for. */
function conveyorTrack(lengthMm: number): Track<Run> {
  const straightTeeth = ({ belt }: Offer): number =>
    wholeAbove((2 * lengthMm) / belt.profile.pitchMm);
  const askedMm = (offer: Offer): number => (straightTeeth(offer) * offer.belt.profile.pitchMm) / 2;
  return {
    pretensionShare: PRETENSION_SHARES.conveyor,
    pulleyCount: 2,
    laysOutBackIdlers: false,
    leastOnBedMm: lengthMm,
    lay(offer, size, teeth, { fabric }) {
      const { pitchMm } = offer.belt.profile;
      const needed = straightTeeth(offer) + teeth;
      const { fewest, most } = madeRange(offer, size, fabric);
      // Beyond either end of what is made, the belt stays as needed, for the checks to refuse.
      const beltTeeth =
        needed < fewest
          ? needed
          : Math.min(nextMadeTeeth(offer, needed), Math.max(needed, most + 1));
      const centreMm = ((beltTeeth - teeth) * pitchMm) / 2;
      const beltLengthMm = beltTeeth * pitchMm;
      return {
        beltLengthMm,
        centreDistanceMm: centreMm,
        spanMm: centreMm,
        movingMm: beltLengthMm,
        onBedMm: centreMm,
        slackMm: 0,
      };
    },
    roomMm: (offer) => askedMm(offer) - CLEARANCE_MM,
    inspect({ offer, pulley }, inspector) {
      inspectClearance([pulley, pulley], askedMm(offer), inspector);
    },
  };
}
