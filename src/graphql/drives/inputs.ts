import { Float, Int } from 'type-graphql';
import type { Variant } from '../../catalogue/data.js';
import type { CheckDriveInput } from '../../engineering/drive/check-drive.js';
import type { DesignDriveInput } from '../../engineering/drive/design-drive.js';
import type { DriveGeometryInput } from '../../engineering/drive/drive-geometry.js';
import { VariantEnum } from '../catalogue/enums.js';
import { Input, Optional, Required } from '../decorators.js';
import {
  OperatingFields,
  PREFER_STOCK,
  PRETENSION,
  SelectionFields,
  START_TORQUE,
} from '../selection/inputs.js';

const DRIVER_SHAFT = "The diameter of the motor's shaft, which its pulley must take.";
const DRIVEN_SHAFT = "The diameter of the machine's shaft, likewise.";

@Input('DriveGeometryInput', 'Give exactly one of centreDistanceMm, beltLengthMm and beltTeeth.')
export class DriveGeometryInputType implements DriveGeometryInput {
  @Required(() => Float, 'Of belt and pulleys.')
  readonly pitchMm!: number;

  @Required(() => Int, 'Of the pulley that drives.')
  readonly driverTeeth!: number;

  @Required(() => Int, 'Of the pulley that is driven.')
  readonly drivenTeeth!: number;

  @Optional(() => Float, 'Gives the belt length.')
  readonly centreDistanceMm?: number | null;

  @Optional(() => Float, 'As printed on the belt. Gives the centre distance.')
  readonly beltLengthMm?: number | null;

  @Optional(() => Int, "The belt's length divided by its pitch. Gives the centre distance.")
  readonly beltTeeth?: number | null;
}

@Input('DesignDriveInput', 'Give exactly one of powerKw and torqueNm, at the driver.')
export class DesignDriveInputType extends SelectionFields implements DesignDriveInput {
  @Optional(() => Float, 'The power to carry.')
  readonly powerKw?: number | null;

  @Optional(() => Float, 'The torque at the driver.')
  readonly torqueNm?: number | null;

  @Required(() => Float, "Of the motor's shaft.")
  readonly driverSpeedRpm!: number;

  @Required(() => Float, "Wanted at the machine's shaft; lower or higher than the driver's.")
  readonly drivenSpeedRpm!: number;

  @Required(() => Float, 'How far the real driven speed may be off, from 0 to 25.', 2)
  readonly speedTolerancePercent!: number;

  @Optional(() => Float, START_TORQUE)
  readonly startTorqueNm?: number | null;

  @Required(() => Float, 'The nearest that the shafts can stand.')
  readonly minCentreDistanceMm!: number;

  @Required(() => Float, 'The farthest. The design aims at the middle of the range.')
  readonly maxCentreDistanceMm!: number;

  @Optional(() => Float, 'A lower bound on both pulleys.')
  readonly minPitchDiameterMm?: number | null;

  @Optional(() => Float, 'An upper bound on both pulleys.')
  readonly maxPitchDiameterMm?: number | null;

  @Required(() => Boolean, PREFER_STOCK, true)
  readonly preferStockPulleys!: boolean;

  @Optional(() => Float, DRIVER_SHAFT)
  readonly driverShaftMm?: number | null;

  @Optional(() => Float, DRIVEN_SHAFT)
  readonly drivenShaftMm?: number | null;

  @Optional(() => Float, PRETENSION)
  readonly pretensionN?: number | null;
}

@Input(
  'CheckDriveInput',
  'An existing drive. Give exactly one of powerKw and torqueNm, and one of beltLengthMm, beltTeeth and centreDistanceMm.',
)
export class CheckDriveInputType extends OperatingFields implements CheckDriveInput {
  @Required(() => String, 'The code of the belt fitted, in any letter case.')
  readonly belt!: string;

  @Required(() => VariantEnum, 'How the belt is made up. LINEAR fails.')
  readonly variant!: Variant;

  @Required(() => Float, 'Of the belt fitted.')
  readonly widthMm!: number;

  @Required(() => Int, "Of the motor's pulley.")
  readonly driverTeeth!: number;

  @Required(() => Int, "Of the machine's pulley.")
  readonly drivenTeeth!: number;

  @Optional(() => Float, 'As printed on the belt.')
  readonly beltLengthMm?: number | null;

  @Optional(() => Int, "The belt's length divided by its pitch.")
  readonly beltTeeth?: number | null;

  @Optional(() => Float, 'As measured. The nearest belt of whole teeth is checked.')
  readonly centreDistanceMm?: number | null;

  @Optional(() => Float, 'The power carried.')
  readonly powerKw?: number | null;

  @Optional(() => Float, 'The torque at the driver.')
  readonly torqueNm?: number | null;

  @Required(() => Float, "Of the motor's shaft; 0 for a holding torque.")
  readonly driverSpeedRpm!: number;

  @Optional(() => Float, START_TORQUE)
  readonly startTorqueNm?: number | null;

  @Optional(() => Float, DRIVER_SHAFT)
  readonly driverShaftMm?: number | null;

  @Optional(() => Float, DRIVEN_SHAFT)
  readonly drivenShaftMm?: number | null;

  @Optional(() => Float, PRETENSION)
  readonly pretensionN?: number | null;
}
