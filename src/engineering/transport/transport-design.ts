import type { Inspection } from '../checks/inspect-setup.js';
import { givenPretensionStep } from '../fitting/pretension.js';
import { staticShaftLoadStep, twoPulleyFittingSteps } from '../fitting/steps.js';
import {
  IDLERS_NOT_LAID_OUT,
  lowPretensionNotices,
  TAKE_UP_SHARE,
  tensionOf,
} from '../fitting/tension.js';
import type { Mounting, Tension } from '../fitting/tension.js';
import { powerKw, torqueNm } from '../formulas.js';
import type { Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import { Proposal } from '../selection/proposal.js';
import type { Trial } from '../selection/trial.js';
import { rounded, step, type Step } from '../step.js';
import { forceSteps } from './force-steps.js';
import { hangingWeightNotices, slopeShaftLoadStep } from './hanging-weight.js';
import type { ForceTerms } from './motion.js';
import { acceleratedMassKg, beltsMassKg, forcesOn, pullN } from './transport-setup.js';
import type { Run, TransportSetup } from './transport-setup.js';

/** What the designs of an axis and of a conveyor share. */
export abstract class TransportDesign<R extends Run = Run> extends Proposal<TransportSetup<R>> {
  readonly forces: ForceTerms;
  readonly beltCount: number;
  readonly beltMassKg: number;
  readonly acceleratedMassKg: number;
  readonly centreDistanceMm: number;
  readonly beltTeeth: number;
  readonly motorSpeedRpm: number;
  readonly motorTorqueNm: number;
  readonly motorPowerKw: number;
  readonly travelPerRevolutionMm: number;
  readonly pretensionN: number;
  readonly tension: Tension;

  constructor(
    trial: Trial<TransportSetup<R>>,
    rank: number,
    inspect: Inspection<TransportSetup<R>>,
  ) {
    super(trial, rank, inspect);
    const { offer, size, pulley, run, request } = trial.setup;
    const { motion } = request;
    const { pitchMm } = offer.belt.profile;
    this.beltCount = motion.beltCount;
    this.beltMassKg = beltsMassKg(motion, size, run.beltLengthMm);
    this.acceleratedMassKg = acceleratedMassKg(motion, size, run);
    this.forces = forcesOn(motion, size, run);
    this.centreDistanceMm = run.centreDistanceMm;
    this.beltTeeth = Math.round(run.beltLengthMm / pitchMm);
    this.motorSpeedRpm = pulley.speedRpm;
    this.motorTorqueNm = torqueNm(this.forces.totalN, this.rating.pitchDiameterMm);
    this.motorPowerKw = powerKw(this.forces.totalN, motion.speedMPerS);
    this.travelPerRevolutionMm = pulley.teeth * pitchMm;
    this.tension = tensionOf(trial.setup, mountingOf(trial.setup));
    this.pretensionN = this.tension.spanTensionN;
  }

  protected override beltsInAll(): number {
    return this.beltCount;
  }

  protected longestCentresMm(): number {
    return this.centreDistanceMm;
  }

  protected ownNotices(setup: TransportSetup<R>): Notice[] {
    const { laysOutBackIdlers } = setup.request.track;
    const hasLooseIdlers = setup.conditions.idlers.some(
      ({ side }) => side === 'inside' || !laysOutBackIdlers,
    );
    return [
      ...(hasLooseIdlers ? [IDLERS_NOT_LAID_OUT] : []),
      ...hangingWeightNotices(setup.request.motion, this.tension),
      ...lowPretensionNotices(setup, mountingOf(setup)),
    ];
  }

  protected steps(setup: TransportSetup<R>): Step[] {
    const { load, request, run, conditions } = setup;
    const isBalanced = request.motion.counterweightKg > 0;
    const heavierN = request.motion.heavierSideN / this.beltCount;
    const { pretensionShare } = request.track;
    const { pitchDiameterMm } = this.rating;
    return [
      ...forceSteps(setup),
      step(
        'Pulley speed',
        'n = 60000 · v / (z · t)',
        rounded`60000 · ${request.motion.speedMPerS} / ${this.travelPerRevolutionMm}`,
        this.motorSpeedRpm,
        '1/min',
        'MECHANICS',
      ),
      conditions.pretensionN !== null
        ? givenPretensionStep('Pretension', this.pretensionN)
        : step(
            'Pretension',
            `T = ${pretensionShare} · F_U`,
            rounded`${pretensionShare} · ${load.runningN}`,
            this.pretensionN,
            'N',
            'MAKER',
          ),
      step(
        'Tight span',
        `F_T = T + c_s · ${isBalanced ? 'max(F_U, F_H)' : 'F_U'}`,
        rounded`${this.pretensionN} + ${load.serviceFactor} · ` +
          (isBalanced ? rounded`max(${load.runningN}, ${heavierN})` : rounded`${load.runningN}`),
        load.tightSpanN ?? 0,
        'N',
        'MAKER',
      ),
      ...capacitySteps(setup, this.rating, this.utilisation),
      step(
        'Motor torque',
        'M = k · F_U · d / 2000',
        rounded`${this.beltCount} · ${load.runningN} · ${pitchDiameterMm} / 2000`,
        this.motorTorqueNm,
        'Nm',
        'SHEET',
      ),
      request.motion.hangingN > 0
        ? slopeShaftLoadStep(request.motion, this.tension)
        : staticShaftLoadStep(this.tension),
      ...twoPulleyFittingSteps(setup, this.tension, run.centreDistanceMm, run.slackMm),
    ];
  }
}

function mountingOf<R extends Run>({
  request,
  run,
  load,
  conditions,
}: TransportSetup<R>): Mounting {
  const { motion, track } = request;
  const usualTensionN = track.pretensionShare * load.runningN;
  const tensionN = conditions.pretensionN ?? usualTensionN;
  const tightN = tensionN + pullN(motion, load.runningN);
  const shaftLoadN = 2 * tensionN + motion.hangingN / motion.beltCount;
  return {
    usualTensionN,
    spanMm: run.spanMm,
    levelSpanMm: run.spanMm * Math.cos((motion.inclineDeg * Math.PI) / 180),
    takeUpMm: TAKE_UP_SHARE * run.centreDistanceMm + run.slackMm / 2,
    lengthPerTravel: 2,
    shaftLoadN,
    // The drive pulley's two spans are parallel, and differ by the load. The weights hang at any speed.
    runningShaftLoadN: Math.max(2 * tightN - load.runningN, shaftLoadN),
  };
}
