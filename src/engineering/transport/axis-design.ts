import type { Inspection } from '../checks/inspect-setup.js';
import { figure } from '../figures.js';
import type { Notice } from '../notices.js';
import type { Trial } from '../selection/job.js';
import { rounded, step, type Step } from '../step.js';
import type { AxisRun } from './axis-track.js';
import { TransportDesign } from './transport-design.js';
import type { TransportSetup } from './transport-job.js';

type AxisSetup = TransportSetup<AxisRun>;

/** At the softest point of the travel, for all belts together. */
export interface Stiffness {
  readonly specificStiffnessN: number;
  readonly shortSpanMm: number;
  readonly longSpanMm: number;
  readonly stiffnessNPerMm: number;
  readonly positionErrorMm: number;
  readonly naturalFrequencyHz: number;
}

const LOAD_FALLS: Notice = {
  code: 'LOAD_FALLS_IF_BELT_FAILS',
  message: 'The load falls if the belt fails. Fit a brake or catch that does not rely on the belt.',
};

const NO_STRAIN: Notice = {
  code: 'NO_PUBLISHED_STRAIN',
  message: 'The sheet prints no allowable strain, so the stiffness is unknown.',
};

export class LinearAxisDesign extends TransportDesign<AxisRun> {
  readonly cutLengthMm: number;
  readonly clampTeeth: number;
  readonly carriageLengthMm: number;
  readonly stiffness: Stiffness | null;
  readonly #travelMm: number;

  constructor(
    trial: Trial<AxisSetup>,
    rank: number,
    inspect: Inspection<AxisSetup>,
    travelMm: number,
  ) {
    super(trial, rank, inspect);
    const { run } = trial.setup;
    this.cutLengthMm = run.beltLengthMm;
    this.clampTeeth = run.clampTeeth;
    this.carriageLengthMm = run.carriageLengthMm;
    this.stiffness = this.lowestStiffness(trial.setup);
    this.#travelMm = travelMm;
  }

  protected override ownNotices(setup: AxisSetup): Notice[] {
    const { offer } = setup;
    const { motion } = setup.request;
    const notices = motion.inclineDeg > 0 ? [LOAD_FALLS] : [];
    if (!this.stiffness) notices.push(NO_STRAIN);
    if (offer.belt.minClampTeeth === null) {
      notices.push({
        code: 'NO_PUBLISHED_CLAMP_TEETH',
        message: `The sheet prints no clamp length; ${this.clampTeeth} teeth at each end are assumed.`,
      });
    }
    // Starting and stopping take v² / 2a each.
    const rampsMm = (1000 * motion.speedMPerS ** 2) / motion.accelerationMPerS2;
    if (rampsMm > this.#travelMm) {
      notices.push({
        code: 'SPEED_NOT_REACHED',
        message:
          `Reaching full speed and stopping takes ${figure(rampsMm)} mm, but the travel is ` +
          `${figure(this.#travelMm)} mm. The belt is checked at full speed all the same.`,
      });
    }
    return [...notices, ...super.ownNotices(setup)];
  }

  protected override steps(setup: AxisSetup): Step[] {
    const { pitchMm } = setup.offer.belt.profile;
    const cut = step(
      'Cut length',
      'L = ⌈(2 · a + z · t − l_car) / t + 2 · z_clamp⌉ · t',
      rounded`⌈(2 · ${this.centreDistanceMm} + ${this.travelPerRevolutionMm} − ` +
        rounded`${this.carriageLengthMm}) / ${pitchMm} + 2 · ${this.clampTeeth}⌉ · ${pitchMm}`,
      this.cutLengthMm,
      'mm',
      'MECHANICS',
    );
    return [cut, ...super.steps(setup), ...this.stiffnessSteps(setup)];
  }

  /** The spans are nearest to equal, and so softest, with the carriage at the far pulley. */
  private lowestStiffness({ offer, size, run }: AxisSetup): Stiffness | null {
    if (offer.allowableStrainPercent === null) return null;
    const specificStiffnessN = (100 * size.allowableCordForceN) / offer.allowableStrainPercent;
    const shortSpanMm =
      run.centreDistanceMm - this.rating.pitchDiameterMm / 2 - run.carriageLengthMm;
    const longSpanMm = run.freeLengthMm - shortSpanMm;
    const stiffnessNPerMm =
      this.beltCount * specificStiffnessN * (1 / shortSpanMm + 1 / longSpanMm);
    return {
      specificStiffnessN,
      shortSpanMm,
      longSpanMm,
      stiffnessNPerMm,
      positionErrorMm: this.forces.totalN / stiffnessNPerMm,
      naturalFrequencyHz:
        Math.sqrt((1000 * stiffnessNPerMm) / this.acceleratedMassKg) / (2 * Math.PI),
    };
  }

  private stiffnessSteps({ offer, size }: AxisSetup): Step[] {
    if (!this.stiffness) return [];
    const { shortSpanMm, longSpanMm, stiffnessNPerMm } = this.stiffness;
    const strain = (offer.allowableStrainPercent ?? 0) / 100;
    return [
      step(
        'Stiffness',
        'c = k · F_zul / ε · (1 / L_1 + 1 / L_2)',
        rounded`${this.beltCount} · ${size.allowableCordForceN} / ${strain} · ` +
          rounded`(1 / ${shortSpanMm} + 1 / ${longSpanMm})`,
        stiffnessNPerMm,
        'N/mm',
        'SHEET',
      ),
      step(
        'Position error',
        'Δs = k · F_U / c',
        rounded`${this.beltCount} · ${this.loadForceN} / ${stiffnessNPerMm}`,
        this.stiffness.positionErrorMm,
        'mm',
        'MECHANICS',
      ),
      step(
        'Natural frequency',
        'f_0 = √(1000 · c / m_all) / (2 · π)',
        rounded`√(1000 · ${stiffnessNPerMm} / ${this.acceleratedMassKg}) / (2 · π)`,
        this.stiffness.naturalFrequencyHz,
        'Hz',
        'MECHANICS',
      ),
    ];
  }
}
