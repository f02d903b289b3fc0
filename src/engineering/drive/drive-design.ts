import type { Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import type { Trial } from '../selection/job.js';
import { Proposal } from '../selection/proposal.js';
import { shaftLoadSteps } from '../shaft-load.js';
import { rounded, step, type Step } from '../step.js';
import {
  fittingNotices,
  fittingSteps,
  PRETENSION_SHARES,
  tensionOf,
  type Tension,
} from '../tension.js';
import { inspectDrive, spanTensionN, type DriveSetup } from './drive-setup.js';
import type { DriveGeometry } from './geometry.js';

export class DriveDesign extends Proposal<DriveSetup> {
  readonly geometry: DriveGeometry;
  readonly drivenSpeedRpm: number;
  readonly tension: Tension;

  constructor(trial: Trial<DriveSetup>, rank: number) {
    super(trial, rank, inspectDrive);
    const { layout, drivenSpeedRpm, load, size } = trial.setup;
    this.geometry = layout.geometry;
    this.drivenSpeedRpm = drivenSpeedRpm;
    const tensionN = spanTensionN(load.runningN, load.startingN);
    this.tension = tensionOf(tensionN, size.weightKgPerM, layout.geometry);
  }

  protected ownNotices(setup: DriveSetup): Notice[] {
    return fittingNotices(setup, this.tension.spanTensionN, this.geometry.spanMm);
  }

  protected steps(setup: DriveSetup): Step[] {
    const { geometry, tension } = this;
    const { shaft } = setup.duty;
    return [
      ...geometrySteps(geometry),
      step(
        'Driven speed',
        'n_2 = n_1 · z_1 / z_2',
        rounded`${shaft.speedRpm} · ${geometry.driver.teeth} / ${geometry.driven.teeth}`,
        this.drivenSpeedRpm,
        '1/min',
        'MECHANICS',
      ),
      ...shaftLoadSteps(shaft, geometry.driver.teeth, geometry.pitchMm),
      ...tensionSteps(setup, tension.spanTensionN),
      ...capacitySteps(setup, this.rating, this.utilisation),
      ...fittingSteps(tension, setup.size.weightKgPerM, geometry),
    ];
  }
}

function geometrySteps(geometry: DriveGeometry): Step[] {
  const { driver, driven, centreDistanceMm: centreMm } = geometry;
  const [small, large] = driver.teeth <= driven.teeth ? [driver, driven] : [driven, driver];
  const [smallMm, largeMm] = [small.pitchDiameterMm, large.pitchDiameterMm];
  const angleDeg = (180 - small.wrapAngleDeg) / 2;
  return [
    step(
      'Span angle',
      'φ = asin((D − d) / (2 · a))',
      rounded`asin((${largeMm} − ${smallMm}) / (2 · ${centreMm}))`,
      angleDeg,
      '°',
      'MECHANICS',
    ),
    step(
      'Belt length',
      'L = 2 · a · cos φ + π · (D + d) / 2 + π · φ / 180 · (D − d)',
      rounded`2 · ${centreMm} · cos(${angleDeg}) + π · ${largeMm + smallMm} / 2` +
        rounded` + π · ${angleDeg} / 180 · ${largeMm - smallMm}`,
      geometry.beltLengthMm,
      'mm',
      'MECHANICS',
    ),
  ];
}

function tensionSteps({ load }: DriveSetup, tensionN: number): Step[] {
  const { runningN, serviceFactor, startingN, tightSpanN } = load;
  const orStart = (running: string, starting: string): string =>
    startingN === null ? running : `max(${running}, ${starting})`;
  const starting = rounded`${startingN ?? 0}`;
  return [
    step(
      'Span tension',
      `T = ${PRETENSION_SHARES.drive} · ${orStart('F_U', 'F_A')}`,
      `${PRETENSION_SHARES.drive} · ${orStart(rounded`${runningN}`, starting)}`,
      tensionN,
      'N',
      'MAKER',
    ),
    step(
      'Tight span',
      `F_T = T + ${orStart('c_s · F_U', 'F_A')} / 2`,
      rounded`${tensionN} + ` + `${orStart(rounded`${serviceFactor} · ${runningN}`, starting)} / 2`,
      tightSpanN ?? 0,
      'N',
      'PITCHLINE',
    ),
  ];
}
