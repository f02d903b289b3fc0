import type { Inspection } from '../checks/inspect-setup.js';
import { powerKw, torqueNm } from '../formulas.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import type { Trial } from '../selection/job.js';
import { Proposal } from '../selection/proposal.js';
import { rounded, step, type Step } from '../step.js';
import { fittingSteps, tensionOf, type Tension } from '../tension.js';
import { forceTerms, GRAVITY_M_PER_S2, type ForceTerms, type Motion } from './motion.js';
import { beltMassKg, type Run, type TransportSetup } from './transport-job.js';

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
    this.beltMassKg = beltMassKg(motion, size, run);
    this.acceleratedMassKg = motion.massKg + this.beltMassKg + motion.pulleyMassKg;
    this.forces = forceTerms(motion, this.beltMassKg);
    this.centreDistanceMm = run.centreDistanceMm;
    this.beltTeeth = Math.round(run.beltLengthMm / pitchMm);
    this.motorSpeedRpm = pulley.speedRpm;
    this.motorTorqueNm = torqueNm(this.forces.totalN, this.rating.pitchDiameterMm);
    this.motorPowerKw = powerKw(this.forces.totalN, motion.speedMPerS);
    this.travelPerRevolutionMm = pulley.teeth * pitchMm;
    this.pretensionN = track.pretensionShare * load.runningN;
    this.tension = tensionOf(this.pretensionN, size.weightKgPerM, this.freeSpan());
  }

  protected steps(setup: TransportSetup<R>): Step[] {
    const { load, size, request } = setup;
    const { pretensionShare } = request.track;
    const { pitchDiameterMm } = this.rating;
    return [
      ...this.forceSteps(request.motion, load.startingN !== null),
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
      ...fittingSteps(this.tension, size.weightKgPerM, this.freeSpan()),
    ];
  }

  /** The return span, which runs free from pulley to pulley. */
  private freeSpan(): { spanMm: number; centreDistanceMm: number } {
    return { spanMm: this.centreDistanceMm, centreDistanceMm: this.centreDistanceMm };
  }

  private forceSteps(motion: Motion, startsLoaded: boolean): Step[] {
    const { massKg, inclineDeg, accumulation } = motion;
    const { loadInertiaN, beltInertiaN, pulleyInertiaN, gravityN, frictionN } = this.forces;
    const { accumulationN, externalN } = this.forces;
    const inertiaN = loadInertiaN + beltInertiaN + pulleyInertiaN;
    const force = (label: string, formula: string, numbers: string, valueN: number): Step =>
      step(label, formula, numbers, valueN, 'N', 'MECHANICS');
    const sliding = (mass: number, friction: number): string =>
      rounded`${mass} · ${GRAVITY_M_PER_S2} · ${friction} · cos(${inclineDeg})`;
    const terms = [
      force(
        'Acceleration',
        'F_acc = (m + m_belt + m_pulley) · acc',
        rounded`(${massKg} + ${this.beltMassKg} + ${motion.pulleyMassKg}) · ${motion.accelerationMPerS2}`,
        inertiaN,
      ),
      force(
        'Lifting',
        'F_lift = m · g · sin α',
        rounded`${massKg} · ${GRAVITY_M_PER_S2} · sin(${inclineDeg})`,
        gravityN,
      ),
      force(
        'Friction',
        'F_fric = m · g · µ · cos α',
        sliding(massKg, motion.frictionCoefficient),
        frictionN,
      ),
      force(
        'Accumulation',
        'F_held = m_held · g · µ_held · cos α',
        sliding(accumulation?.massKg ?? 0, accumulation?.frictionCoefficient ?? 0),
        accumulationN,
      ),
    ].filter((term) => term.value > 0);
    const symbols = [...terms.map(({ formula }) => formula.split(' ')[0]), 'F_ext'].join(' + ');
    const sum = [...terms.map(({ value }) => value), externalN].map((value) => rounded`${value}`);
    return [
      ...terms,
      force(
        'Load on each belt',
        `F_U = ${startsLoaded ? 'F_A = ' : ''}(${symbols}) / k`,
        `(${sum.join(' + ')}) / ${this.beltCount}`,
        this.loadForceN,
      ),
    ];
  }
}
