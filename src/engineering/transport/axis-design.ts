import type { Inspection } from '../checks/inspect-setup.js';
import { figure } from '../figures.js';
import type { Notice } from '../notices.js';
import { idlerNotices } from '../selection/setup-notices.js';
import type { Trial } from '../selection/trial.js';
import { rounded, step, type Step } from '../step.js';
import { softAxisNotices, stiffnessOf, stiffnessSteps, type Stiffness } from './axis-stiffness.js';
import type { AxisFrame, AxisLayout, AxisSetup, AxisRun } from './axis-track.js';
import { loopStep, type OmegaLoop } from './omega.js';
import { TransportDesign } from './transport-design.js';

const LOAD_FALLS: Notice = {
  code: 'LOAD_FALLS_IF_BELT_FAILS',
  message: 'The load falls if the belt fails. Fit a brake or catch that does not rely on the belt.',
};

const NO_STRAIN: Notice = {
  code: 'NO_PUBLISHED_STRAIN',
  message: 'The sheet prints no spring rate or allowable strain, so the stiffness is unknown.',
};

export class LinearAxisDesign extends TransportDesign<AxisRun> {
  readonly cutLengthMm: number;
  readonly clampTeeth: number;
  readonly carriageLengthMm: number;
  readonly layout: AxisLayout;
  readonly omega: OmegaLoop | null;
  readonly counterweightKg: number;
  readonly stiffness: Stiffness | null;
  readonly #frame: AxisFrame;

  constructor(
    trial: Trial<AxisSetup>,
    rank: number,
    inspect: Inspection<AxisSetup>,
    frame: AxisFrame,
  ) {
    super(trial, rank, inspect);
    const { offer, size, run, request } = trial.setup;
    this.cutLengthMm = run.beltLengthMm;
    this.clampTeeth = run.clampTeeth;
    this.carriageLengthMm = run.carriageLengthMm;
    this.layout = frame.layout;
    this.omega = run.omega;
    this.counterweightKg = request.motion.counterweightKg;
    this.stiffness = stiffnessOf(request.motion, offer, size, run);
    this.#frame = frame;
  }

  protected override ownNotices(setup: AxisSetup): Notice[] {
    const { offer } = setup;
    const { motion } = setup.request;
    const notices = motion.inclineDeg > 0 ? [LOAD_FALLS] : [];
    notices.push(...(this.stiffness ? softAxisNotices(this.#frame, this.stiffness) : [NO_STRAIN]));
    if (offer.belt.minClampTeeth === null) {
      notices.push({
        code: 'NO_PUBLISHED_CLAMP_TEETH',
        message: `The sheet prints no clamp length; ${this.clampTeeth} teeth at each end are assumed.`,
      });
    }
    if (this.omega && setup.conditions.idlers.every(({ side }) => side === 'inside')) {
      notices.push(...idlerNotices(setup, 'outside'));
    }
    // Starting and stopping take v² / 2a each.
    const rampsMm = (1000 * motion.speedMPerS ** 2) / motion.accelerationMPerS2;
    if (rampsMm > this.#frame.travelMm) {
      notices.push({
        code: 'SPEED_NOT_REACHED',
        message:
          `Reaching full speed and stopping takes ${figure(rampsMm)} mm, but the travel is ` +
          `${figure(this.#frame.travelMm)} mm. The belt is checked at full speed all the same.`,
      });
    }
    return [...notices, ...super.ownNotices(setup)];
  }

  protected override steps(setup: AxisSetup): Step[] {
    return [
      ...(this.omega ? [loopStep(setup, this.omega)] : []),
      this.cutStep(setup),
      ...super.steps(setup),
      ...(this.stiffness ? stiffnessSteps(setup, this.stiffness) : []),
    ];
  }

  /** The slack is what the next length that is made adds to a given frame. */
  private cutStep({ offer, run }: AxisSetup): Step {
    const { omega, centreDistanceMm: centreMm, slackMm } = run;
    const [symbols, numbers] = omega
      ? [
          'a − a_idler + l_loop',
          rounded`${centreMm} − ${omega.idlerSpacingMm} + ${omega.loopLengthMm}`,
        ]
      : [
          '2 · a + z · t − l_car',
          rounded`2 · ${centreMm} + ${this.travelPerRevolutionMm} − ${run.carriageLengthMm}`,
        ];
    return step(
      'Cut length',
      `L = ${symbols} + 2 · z_clamp · t${slackMm ? ' + l_slack' : ''}`,
      numbers +
        rounded` + 2 · ${run.clampTeeth} · ${offer.belt.profile.pitchMm}` +
        (slackMm ? rounded` + ${slackMm}` : ''),
      this.cutLengthMm,
      'mm',
      'MECHANICS',
    );
  }
}
