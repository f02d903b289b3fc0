import { staticShaftLoadStep, twoPulleyFittingSteps } from '../fitting/steps.js';
import {
  IDLERS_NOT_LAID_OUT,
  lowPretensionNotices,
  shaftLoadN,
  TAKE_UP_SHARE,
  tensionOf,
} from '../fitting/tension.js';
import type { Mounting, Tension } from '../fitting/tension.js';
import type { Notice } from '../notices.js';
import { capacitySteps } from '../selection/capacity-steps.js';
import { Proposal } from '../selection/proposal.js';
import type { Trial } from '../selection/trial.js';
import { shaftLoadSteps } from '../shaft-load.js';
import { rounded, step, type Step } from '../step.js';
import type { DriveGeometry } from './drive-geometry.js';
import { slackSpanN, tensionSteps, TWO_PULLEYS, usualTensionN } from './drive-load.js';
import { inspectDrive, type DriveSetup } from './drive-setup.js';

export class DriveDesign extends Proposal<DriveSetup> {
  readonly geometry: DriveGeometry;
  readonly drivenSpeedRpm: number;
  readonly tension: Tension;

  constructor(trial: Trial<DriveSetup>, rank: number) {
    super(trial, rank, inspectDrive);
    const { setup } = trial;
    this.geometry = setup.fit.geometry;
    this.drivenSpeedRpm = setup.drivenSpeedRpm;
    this.tension = tensionOf(setup, mountingOf(setup));
  }

  protected longestCentresMm(): number {
    return this.geometry.centreDistanceMm;
  }

  protected ownNotices(setup: DriveSetup): Notice[] {
    return [
      ...(setup.conditions.idlers.length > 0 ? [IDLERS_NOT_LAID_OUT] : []),
      ...lowPretensionNotices(setup, mountingOf(setup)),
    ];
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
      staticShaftLoadStep(tension),
      ...twoPulleyFittingSteps(setup, tension, geometry.centreDistanceMm),
    ];
  }
}

function mountingOf({ fit, load, pulley, conditions }: DriveSetup): Mounting {
  const { spanMm, centreDistanceMm } = fit.geometry;
  const usualN = usualTensionN(load);
  const tensionN = conditions.pretensionN ?? usualN;
  const slackN = slackSpanN(tensionN, load.runningN, TWO_PULLEYS.fall);
  return {
    usualTensionN: usualN,
    spanMm,
    levelSpanMm: spanMm,
    takeUpMm: TAKE_UP_SHARE * centreDistanceMm,
    lengthPerTravel: 2,
    shaftLoadN: 2 * tensionN,
    runningShaftLoadN: shaftLoadN(slackN + load.runningN, slackN, pulley.wrapAngleDeg),
  };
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
