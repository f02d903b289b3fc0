import type { Offer, Size } from '../../catalogue/belt.js';
import { inspectClearance } from '../checks/clearance.js';
import { inspectSetup } from '../checks/inspect-setup.js';
import type { Inspector, Rule } from '../checks/rule.js';
import { figure, teethText } from '../figures.js';
import { withSpeedUp, type ServiceFactor } from '../service-factor.js';
import { contactOf, type Conditions, type Load, type Setup } from '../setup.js';
import { runningForceN, startingForceN, type ShaftLoad } from '../shaft-load.js';
import { PRETENSION_SHARES } from '../tension.js';
import type { DriveGeometry } from './geometry.js';
import { hasRoom, type Layout } from './layouts.js';
import { speedErrorPercent, type SpeedTarget } from './partners.js';

/** What drives it. The shaft is the driver's. */
export interface DriveDuty {
  readonly shaft: ShaftLoad;
  readonly serviceFactor: ServiceFactor;
  /** Null for an existing drive. */
  readonly target: SpeedTarget | null;
}

export interface DriveSetup extends Setup {
  readonly duty: DriveDuty;
  readonly layout: Layout;
  readonly drivenSpeedRpm: number;
}

export function spanTensionN(runningN: number, startingN: number | null): number {
  return PRETENSION_SHARES.drive * Math.max(runningN, startingN ?? 0);
}

export function driveLoad(
  shaft: ShaftLoad,
  serviceFactor: number,
  driverTeeth: number,
  pitchMm: number,
): Load {
  const runningN = runningForceN(shaft, driverTeeth, pitchMm);
  const startingN = startingForceN(shaft, driverTeeth, pitchMm);
  // The load adds half of itself to the tight span, and takes half from the slack one.
  const peakN = Math.max(serviceFactor * runningN, startingN ?? 0);
  const tightSpanN = spanTensionN(runningN, startingN) + peakN / 2;
  return { runningN, serviceFactor, startingN, tightSpanN };
}

export function driveSetup(
  offer: Offer,
  size: Size,
  conditions: Conditions,
  duty: DriveDuty,
  layout: Layout,
): DriveSetup {
  const { driver, driven, pitchMm, beltLengthMm } = layout.geometry;
  const { speedRpm } = duty.shaft;
  const drivenSpeedRpm = (speedRpm * driver.teeth) / driven.teeth;
  const first = contactOf(offer, 'driver pulley', driver.teeth, speedRpm, driver.wrapAngleDeg);
  const second = contactOf(
    offer,
    'driven pulley',
    driven.teeth,
    drivenSpeedRpm,
    driven.wrapAngleDeg,
  );
  const isSpeedUp = driven.teeth < driver.teeth;
  // The real ratio may lie in a higher band of the speed-up table than the one asked for.
  const factor = withSpeedUp(duty.serviceFactor, driven.teeth / driver.teeth);
  return {
    offer,
    size,
    pulley: isSpeedUp ? second : first,
    partner: isSpeedUp ? first : second,
    load: driveLoad(duty.shaft, factor.value, driver.teeth, pitchMm),
    beltLengthMm: hasRoom(layout) ? beltLengthMm : null,
    conditions,
    duty,
    layout,
    drivenSpeedRpm,
  };
}

function pairText({ driver, driven }: DriveGeometry): string {
  return `${driver.teeth} and ${teethText(driven.teeth)}`;
}

const DRIVEN_SPEED: Rule<DriveSetup> = {
  code: 'RATIO_NOT_REACHABLE',
  unit: '%',
  subject: () => 'error in the driven speed',
  explain: ({ layout, drivenSpeedRpm }, error, tolerance) =>
    `The nearest allowed pulleys, of ${pairText(layout.geometry)}, give ` +
    `${figure(drivenSpeedRpm)} 1/min. That is ${error} % off, but the tolerance is ${tolerance} %.`,
};

const WHOLE_BELT: Rule<DriveGeometry> = {
  code: 'NO_BELT_LENGTH_IN_RANGE',
  unit: null,
  subject: () => 'belt of whole teeth',
  explain: (geometry) => {
    const options = [geometry.shorterBelt, geometry.longerBelt].flatMap((option) =>
      option ? [`${option.beltTeeth} teeth give ${figure(option.centreDistanceMm, 6)} mm`] : [],
    );
    return (
      `On pulleys of ${pairText(geometry)}, no belt of whole teeth has its centre distance in ` +
      `range: ${options.join(' and ')}.`
    );
  },
};

export function inspectDrive(setup: DriveSetup, inspector: Inspector): void {
  const { geometry, roomMm, hasWholeBelt } = setup.layout;
  const { target } = setup.duty;
  if (target) {
    const error = speedErrorPercent(target, setup.drivenSpeedRpm);
    inspector.atMost(DRIVEN_SPEED, setup, error, target.tolerancePercent);
  }
  const touchingMm = (geometry.driver.pitchDiameterMm + geometry.driven.pitchDiameterMm) / 2;
  inspectClearance(setup, roomMm, touchingMm, inspector);
  // Pulleys with no room have no belt either; that is one failure, not two.
  if (hasRoom(setup.layout) && !hasWholeBelt) inspector.holds(WHOLE_BELT, geometry, false);
  inspectSetup(setup, inspector);
}
