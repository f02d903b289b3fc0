import type { Inspection } from '../checks/inspect-setup.js';
import { powerKw, torqueNm } from '../formulas.js';
import type { Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import type { Trial } from '../selection/job.js';
import { Proposal } from '../selection/proposal.js';
import { rounded, step, type Step } from '../step.js';
import { fittingNotices, fittingSteps, tensionOf, type Span, type Tension } from '../tension.js';
import { forceSteps } from './force-steps.js';
import type { ForceTerms } from './motion.js';
import { beltMassKg, forcesOn, type Run, type TransportSetup } from './transport-job.js';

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
    const { offer, size, pulley, load, run, request } = trial.setup;
    const { motion, track } = request;
    const { pitchMm } = offer.belt.profile;
    this.beltCount = motion.beltCount;
    this.beltMassKg = beltMassKg(motion, size, run.beltLengthMm);
    this.acceleratedMassKg = motion.massKg + this.beltMassKg + motion.pulleyMassKg;
    this.forces = forcesOn(motion, size, run);
    this.centreDistanceMm = run.centreDistanceMm;
    this.beltTeeth = Math.round(run.beltLengthMm / pitchMm);
    this.motorSpeedRpm = pulley.speedRpm;
    this.motorTorqueNm = torqueNm(this.forces.totalN, this.rating.pitchDiameterMm);
    this.motorPowerKw = powerKw(this.forces.totalN, motion.speedMPerS);
    this.travelPerRevolutionMm = pulley.teeth * pitchMm;
    this.pretensionN = track.pretensionShare * load.runningN;
    this.tension = tensionOf(this.pretensionN, size.weightKgPerM, freeSpan(run));
  }

  protected ownNotices(setup: TransportSetup<R>): Notice[] {
    const level = Math.cos((setup.request.motion.inclineDeg * Math.PI) / 180);
    return fittingNotices(setup, this.pretensionN, level * this.centreDistanceMm);
  }

  protected steps(setup: TransportSetup<R>): Step[] {
    const { load, size, request, run } = setup;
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
      step(
        'Pretension',
        `T = ${pretensionShare} · F_U`,
        rounded`${pretensionShare} · ${load.runningN}`,
        this.pretensionN,
        'N',
        'MAKER',
      ),
      step(
        'Tight span',
        'F_T = T + c_s · F_U',
        rounded`${this.pretensionN} + ${load.serviceFactor} · ${load.runningN}`,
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
      ...fittingSteps(this.tension, size.weightKgPerM, freeSpan(run)),
    ];
  }
}

/** The return span, which runs free from pulley to pulley. */
function freeSpan({ centreDistanceMm, slackMm }: Run): Span {
  return { spanMm: centreDistanceMm, centreDistanceMm, slackMm };
}
