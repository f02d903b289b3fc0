import type { Offer } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { CLEARANCE_MM, inspectClearance } from '../checks/clearance.js';
import type { Inspection } from '../checks/inspect-setup.js';
import { MAX_DISTANCE_MM } from '../drive/drive-geometry.js';
import { pitchDiameterMm, wholeAbove } from '../formulas.js';
import type { Page } from '../input/page.js';
import { inOrder, InputError, isGiven, positive, zeroOrMore, type Maybe } from '../input/values.js';
import type { Notice } from '../notices.js';
import type { Trial } from '../selection/job.js';
import { readScope } from '../selection/scope.js';
import { select, type Designs } from '../selection/select.js';
import { rounded, step, type Step } from '../step.js';
import { PRETENSION_SHARES } from '../tension.js';
import { MAX_FRICTION_COEFFICIENT, readMotion } from './motion.js';
import type { Accumulation, MotionInput } from './motion.js';
import { TransportDesign } from './transport-design.js';
import { transportJob, type Run, type Track, type TransportSetup } from './transport-job.js';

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
    return [...(gravityN > frictionN ? [LOAD_SLIDES] : []), ...super.ownNotices(setup)];
  }

  protected override steps(setup: ConveyorSetup): Step[] {
    const numbers = rounded`2 · ${this.centreDistanceMm} + ${this.travelPerRevolutionMm}`;
    return [
      step('Belt length', 'L = 2 · a + z · t', numbers, this.beltLengthMm, 'mm', 'MECHANICS'),
      ...super.steps(setup),
    ];
  }
}

export function designConveyor(
  catalogue: Catalogue,
  input: DesignConveyorInput,
  page: Page = {},
): Designs<ConveyorDesign> {
  const acceleration = zeroOrMore('accelerationMPerS2', input.accelerationMPerS2 ?? 0);
  const motion = readMotion(input, acceleration, readAccumulation(input));
  const scope = readScope(catalogue, input);
  const track = conveyorTrack(positive('lengthMm', input.lengthMm, MAX_DISTANCE_MM));
  const job = transportJob(input, scope, motion, track);
  const [designs, selection] = select(
    job,
    scope,
    page,
    (trial, rank) => new ConveyorDesign(trial, rank, job.inspect),
  );
  return { designs, ...selection };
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

/** An endless belt of whole teeth on two equal pulleys, no shorter than asked for. */
function conveyorTrack(lengthMm: number): Track<Run> {
  const centreMm = ({ belt: { profile } }: Offer): number =>
    (wholeAbove((2 * lengthMm) / profile.pitchMm) * profile.pitchMm) / 2;
  return {
    form: 'ENDLESS',
    pretensionShare: PRETENSION_SHARES.conveyor,
    lay: (offer, teeth) => ({
      beltLengthMm: 2 * centreMm(offer) + teeth * offer.belt.profile.pitchMm,
      centreDistanceMm: centreMm(offer),
      onBedMm: centreMm(offer),
      slackMm: 0,
    }),
    roomMm: (offer) => centreMm(offer) - CLEARANCE_MM,
    inspect(setup, inspector) {
      const diameterMm = pitchDiameterMm(setup.pulley.teeth, setup.offer.belt.profile.pitchMm);
      inspectClearance(setup, setup.run.centreDistanceMm, diameterMm, inspector);
    },
  };
}
