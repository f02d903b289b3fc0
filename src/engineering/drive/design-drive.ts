import type { Catalogue } from '../../catalogue/catalogue.js';
import { readConditions, readSeat, type PretensionInput } from '../input/conditions.js';
import type { Page } from '../input/page.js';
import { readDiameterBounds, type DiameterBounds } from '../input/pulley-range.js';
import { between, inOrder, MAX_DISTANCE_MM, positive, type Maybe } from '../input/values.js';
import type { Job } from '../selection/job.js';
import { readScope, type SelectionInput } from '../selection/scope.js';
import { selectDesigns, type Designs } from '../selection/select.js';
import { withSpeedUp } from '../service-factor.js';
import { readShaftLoad } from '../shaft-load.js';
import type { Work } from '../work.js';
import { DriveDesign } from './drive-design.js';
import { DrivePlan, type DriveRequest } from './drive-plan.js';
import { inspectDrive, type DriveDuty, type DriveSetup } from './drive-setup.js';
import { SpeedRatio, type SpeedTarget } from './speed-ratio.js';

const MAX_TOLERANCE_PERCENT = 25;

/** Exactly one of power and torque, at the driver. */
export interface DriverInput extends PretensionInput {
  readonly powerKw?: Maybe<number>;
  readonly torqueNm?: Maybe<number>;
  readonly driverSpeedRpm: number;
  readonly startTorqueNm?: Maybe<number>;
  readonly driverShaftMm?: Maybe<number>;
  readonly drivenShaftMm?: Maybe<number>;
}

export function readSeats(input: DriverInput): Pick<DriveDuty, 'driver' | 'driven'> {
  return {
    driver: readSeat('driver pulley', 'driverShaftMm', input.driverShaftMm),
    driven: readSeat('driven pulley', 'drivenShaftMm', input.drivenShaftMm),
  };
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

export function searchDrives(
  catalogue: Catalogue,
  input: DesignDriveInput,
  page: Page = {},
): Work<Designs<DriveDesign>> {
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
  const scope = readScope(catalogue, input, readConditions(input, 'POWER_DRIVE'));
  const serviceFactor = withSpeedUp(scope.serviceFactor, driverSpeedRpm / drivenSpeedRpm);
  const request: DriveRequest = {
    duty: { shaft, serviceFactor, target, ...readSeats(input) },
    ratio: new SpeedRatio(target),
    pulleys: readDiameterBounds(input),
    minCentreMm,
    maxCentreMm,
    partnering: scope.order.weighsPulleys ? 'both' : 'nearest',
    pairs: { stock: new Map(), nearest: new Map(), both: new Map() },
  };
  const job: Job<DriveSetup> = {
    plan: (offer, conditions) => new DrivePlan(request, offer, conditions),
    inspect: inspectDrive,
    isBoundExact: false,
    prefersStock: input.preferStockPulleys ?? true,
    suggests: false,
  };
  return selectDesigns(
    job,
    { ...scope, serviceFactor },
    page,
    (trial, rank) => new DriveDesign(trial, rank),
  );
}
