import { isRefusal } from '../checks/rule.js';
import { tensionSteps, usualTensionN } from '../drive/drive-load.js';
import { figure } from '../figures.js';
import { proppedFrequencyHz, spanFrequencyHz } from '../fitting/span-frequency.js';
import { frequencyStep, settingSteps } from '../fitting/steps.js';
import { lowPretensionNotices, shaftLoadN, TAKE_UP_SHARE, tensionOf } from '../fitting/tension.js';
import type { Mounting, Tension } from '../fitting/tension.js';
import { pitchDiameterMm, torqueNm } from '../formulas.js';
import { cordDepthMm, printedBackingMm } from '../limits.js';
import type { Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import { Proposal } from '../selection/proposal.js';
import type { Trial } from '../selection/trial.js';
import { nominalForceAtRestN, nominalForceN, type Contact } from '../setup.js';
import { shaftLoadSteps } from '../shaft-load.js';
import { rounded, step, type Step } from '../step.js';
import { describePath, type BeltPath, type WheelGeometry } from './belt-path.js';
import { inspectLayout, type LayoutSetup } from './layout-setup.js';
import type { Stand } from './slide.js';
import { meanRise, runningSpansN } from './span-forces.js';
import { degrees, pullOn, straightMm } from './tangents.js';
import { around, distanceMm, type Point } from './wheels.js';

export interface WheelLoad {
  readonly geometry: WheelGeometry;
  readonly speedRpm: number;
  /** What its teeth pass on, before the service factor. */
  readonly forceN: number;
  readonly torqueNm: number;
  /** Of the belt's teeth here; null for an idler. */
  readonly utilisation: number | null;
  readonly staticShaftLoadN: number;
  /** Running in the order listed. */
  readonly shaftLoadN: number;
  readonly shaftLoadDirectionDeg: number;
  /** Null unless the drive reverses. */
  readonly reverseShaftLoadN: number | null;
}

/** From one wheel to the next. */
export interface SpanLoad {
  readonly lengthMm: number;
  readonly tensionN: number;
  readonly reverseTensionN: number | null;
  /** At rest. */
  readonly frequencyHz: number;
  readonly proppedFrequencyHz: number | null;
}

export interface TensionerPosition extends Point {
  readonly wheel: number;
  readonly movedMm: number;
}

export class LayoutDesign extends Proposal<LayoutSetup> {
  readonly beltLengthMm: number;
  readonly path: BeltPath;
  readonly wheels: readonly WheelLoad[];
  readonly spans: readonly SpanLoad[];
  readonly tensioner: TensionerPosition;
  readonly tension: Tension;
  readonly #stand: Stand;
  readonly #mounting: Mounting;

  constructor(trial: Trial<LayoutSetup>, rank: number) {
    super(trial, rank, inspectLayout);
    const { setup } = trial;
    const { stand, request, size, load, conditions } = setup;
    if (isRefusal(stand) || setup.beltLengthMm === null) throw new Error('A design has no path.');
    const { path, movedMm, takeUpMm } = stand;
    const usualN = usualTensionN(load, setup.swing);
    const tensionN = conditions.pretensionN ?? usualN;
    const forward = runningSpansN(path, request.rises, tensionN, load.runningN);
    const backward = request.reverses
      ? runningSpansN(
          path,
          request.rises.map((rise) => 1 - rise),
          tensionN,
          load.runningN,
        )
      : null;

    this.#stand = stand;
    this.beltLengthMm = setup.beltLengthMm;
    this.path = describePath(
      path,
      Math.round(this.beltLengthMm / request.pitchMm),
      this.beltLengthMm,
    );
    this.spans = path.spans.map(({ lengthMm }, index) => ({
      lengthMm,
      tensionN: around(forward, index),
      reverseTensionN: backward && around(backward, index),
      frequencyHz: spanFrequencyHz(tensionN, size.weightKgPerM, lengthMm),
      proppedFrequencyHz: proppedFrequencyHz(tensionN, size.weightKgPerM, lengthMm),
    }));
    this.wheels = this.path.wheels.map((geometry, index) => {
      const contact = setup.contacts.find(({ seat }) => seat.wheel === index);
      const forceN = (contact?.seat.share ?? 0) * load.runningN;
      const [x, y] = pullOn(path, index, around(forward, index - 1), around(forward, index));
      const driverMm = pitchDiameterMm(request.driver.teeth, request.pitchMm);
      return {
        geometry,
        speedRpm:
          contact?.speedRpm ?? (request.driver.speedRpm * driverMm) / geometry.pitchDiameterMm,
        forceN,
        torqueNm: torqueNm(forceN, geometry.pitchDiameterMm),
        utilisation: contact && forceN > 0 ? toothUtilisation(setup, contact) : null,
        staticShaftLoadN: shaftLoadN(tensionN, tensionN, geometry.wrapAngleDeg),
        shaftLoadN: Math.hypot(x, y),
        shaftLoadDirectionDeg: degrees(Math.atan2(y, x)),
        reverseShaftLoadN:
          backward &&
          shaftLoadN(around(backward, index - 1), around(backward, index), geometry.wrapAngleDeg),
      };
    });
    const { wheel } = request.slide;
    const { xMm, yMm } = around(path.wheels, wheel);
    this.tensioner = { wheel, xMm, yMm, movedMm };
    const longestMm = Math.max(...this.spans.map((span) => span.lengthMm));
    this.#mounting = {
      usualTensionN: usualN,
      spanMm: longestMm,
      // Which way is up is not known.
      levelSpanMm: longestMm,
      takeUpMm,
      lengthPerTravel: Math.abs(stand.lengthPerTravel),
      shaftLoadN: Math.max(...this.wheels.map((each) => each.staticShaftLoadN)),
      runningShaftLoadN: Math.max(
        ...this.wheels.flatMap((each) => [each.shaftLoadN, each.reverseShaftLoadN ?? 0]),
      ),
    };
    this.tension = tensionOf(setup, this.#mounting);
  }

  protected longestCentresMm(): number {
    const pulleys = this.path.wheels.filter(({ teeth }) => teeth !== null);
    return Math.max(
      ...pulleys.map((pulley, index) => distanceMm(pulley, around(pulleys, index + 1))),
    );
  }

  protected ownNotices(setup: LayoutSetup): Notice[] {
    return [...thicknessNotices(setup), ...lowPretensionNotices(setup, this.#mounting)];
  }

  protected steps(setup: LayoutSetup): Step[] {
    const { shaft, driver, pitchMm, rises, reverses } = setup.request;
    const { path } = this.#stand;
    const { lengthPerTravel } = this.#mounting;
    const spansMm = straightMm(path);
    const mean = meanRise(path, rises);
    const worse = (own: string, other: string): string =>
      reverses ? `max(${own}, ${other})` : own;
    const [fall, rise] = [rounded`${mean}`, rounded`1 − ${mean}`];
    const torques = this.wheels
      .filter((wheel, index) => wheel.forceN > 0 && index !== driver.seat.wheel)
      .map((wheel) => rounded`${wheel.torqueNm} · ${driver.teeth} / ${wheel.geometry.teeth ?? 0}`);
    return [
      step(
        'Belt length',
        'L = Σs + Σarc',
        rounded`${spansMm} + ${this.beltLengthMm - spansMm}`,
        this.beltLengthMm,
        'mm',
        'MECHANICS',
      ),
      step(
        'Driver torque',
        'M = Σ(M_i · z / z_i)',
        torques.join(' + '),
        shaft.value,
        'Nm',
        'MECHANICS',
      ),
      ...shaftLoadSteps(shaft, driver.teeth, pitchMm),
      step(
        'Fall of the slack span',
        `q_fall = ${worse('F_m / F_U', '1 − F_m / F_U')}`,
        worse(fall, rise),
        setup.swing.fall,
        null,
        'MECHANICS',
      ),
      step(
        'Rise of the tight span',
        `q_rise = ${worse('1 − F_m / F_U', 'F_m / F_U')}`,
        worse(rise, fall),
        setup.swing.rise,
        null,
        'MECHANICS',
      ),
      ...tensionSteps(setup, this.tension.spanTensionN, setup.swing),
      ...capacitySteps(setup, this.rating, this.utilisation),
      frequencyStep(setup, this.tension),
      step(
        'Take-up',
        `x = ${TAKE_UP_SHARE} · Σs / (dL/dx)`,
        rounded`${TAKE_UP_SHARE} · ${spansMm} / ${lengthPerTravel}`,
        this.tension.takeUpMm,
        'mm',
        'PITCHLINE',
      ),
      ...settingSteps(setup, this.tension, lengthPerTravel),
    ];
  }
}

/** The worse of running and starting. */
function toothUtilisation({ size, load }: LayoutSetup, contact: Contact): number {
  const running = (load.serviceFactor * load.runningN) / nominalForceN(size, contact);
  const starting =
    load.startingN === null ? 0 : load.startingN / nominalForceAtRestN(size, contact);
  return contact.seat.share * Math.max(running, starting);
}

function thicknessNotices({ offer: { belt }, conditions }: LayoutSetup): Notice[] {
  if (conditions.idlers.length === 0 || printedBackingMm(belt) !== null) return [];
  const message =
    "The sheet does not give the belt's thickness and tooth height, so the cords are taken to lie " +
    `${figure(cordDepthMm(belt, 'outside'))} mm under its back. The tensioner may stand a little elsewhere.`;
  return [{ code: 'NO_PUBLISHED_THICKNESS', message }];
}
