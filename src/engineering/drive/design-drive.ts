import type { Catalogue } from '../../catalogue/catalogue.js';
import type { Page } from '../input/page.js';
import { readDiameterBounds, type DiameterBounds } from '../input/pulley-range.js';
import { between, inOrder, positive, type Maybe } from '../input/values.js';
import type { Job } from '../selection/job.js';
import { readScope, type SelectionInput } from '../selection/scope.js';
import { select, type Designs } from '../selection/select.js';
import { withSpeedUp } from '../service-factor.js';
import { readShaftLoad } from '../shaft-load.js';
import { DriveDesign } from './drive-design.js';
import { MAX_DISTANCE_MM } from './drive-geometry.js';
import { DrivePlan, type DriveRequest } from './drive-plan.js';
import { inspectDrive, type DriveSetup } from './drive-setup.js';
import { Partners, type SpeedTarget } from './partners.js';

const MAX_TOLERANCE_PERCENT = 25;

/** Exactly one of power and torque, at the driver. */
export interface DriverInput {
  readonly powerKw?: Maybe<number>;
  readonly torqueNm?: Maybe<number>;
  readonly driverSpeedRpm: number;
  readonly startTorqueNm?: Maybe<number>;
}

export interface DesignDriveInput extends DriverInput, SelectionInput, DiameterBounds {
  readonly drivenSpeedRpm: number;
  /** 2 by default. */
  readonly speedTolerancePercent?: Maybe<number>;
  readonly minCentreDistanceMm: number;
  readonly maxCentreDistanceMm: number;
  /** True by default. */
  readonly preferStockPulleys?: Maybe<boolean>;
}

export function designDrive(
  catalogue: Catalogue,
  input: DesignDriveInput,
  page: Page = {},
): Designs<DriveDesign> {
  const tolerance = input.speedTolerancePercent ?? 2;
  const target: SpeedTarget = {
    driverSpeedRpm: positive('driverSpeedRpm', input.driverSpeedRpm),
    drivenSpeedRpm: positive('drivenSpeedRpm', input.drivenSpeedRpm),
    tolerancePercent: between('speedTolerancePercent', tolerance, 0, MAX_TOLERANCE_PERCENT),
  };
  const { driverSpeedRpm, drivenSpeedRpm } = target;
  const shaft = readShaftLoad(input, ['powerKw', 'torqueNm'], 'driverSpeedRpm', driverSpeedRpm);
  const minCentreMm = positive('minCentreDistanceMm', input.minCentreDistanceMm, MAX_DISTANCE_MM);
  const maxCentreMm = positive('maxCentreDistanceMm', input.maxCentreDistanceMm, MAX_DISTANCE_MM);
  inOrder('minCentreDistanceMm', minCentreMm, 'maxCentreDistanceMm', maxCentreMm);
  const scope = readScope(catalogue, input);
  const serviceFactor = withSpeedUp(scope.serviceFactor, driverSpeedRpm / drivenSpeedRpm);
  const request: DriveRequest = {
    duty: { shaft, serviceFactor, target },
    partners: new Partners(target),
    pulleys: readDiameterBounds(input),
    minCentreMm,
    maxCentreMm,
    pairings: { stock: new Map(), any: new Map() },
  };
  const job: Job<DriveSetup> = {
    form: 'ENDLESS',
    plan: (offer, conditions) => new DrivePlan(request, offer, conditions),
    inspect: inspectDrive,
    isBoundExact: false,
    prefersStock: input.preferStockPulleys ?? true,
    suggests: false,
  };
  const [designs, selection] = select(
    job,
    { ...scope, serviceFactor },
    page,
    (trial, rank) => new DriveDesign(trial, rank),
  );
  return { designs, ...selection };
}
