import type { Offer, Size } from '../../catalogue/belt.js';
import { inspectClearance } from '../checks/clearance.js';
import { inspectSetup } from '../checks/inspect-setup.js';
import { NOT_MADE } from '../checks/length.js';
import type { Inspector, Rule } from '../checks/rule.js';
import { figure, teethText } from '../figures.js';
import { withSpeedUp, type ServiceFactor } from '../service-factor.js';
import { contactOf } from '../setup.js';
import type { Conditions, Contact, Load, Seat, Setup } from '../setup.js';
import type { ShaftLoad } from '../shaft-load.js';
import { listAllows } from '../supply/lengths.js';
import { hasRoom, type BeltFit } from './belts-in-range.js';
import type { DriveGeometry } from './drive-geometry.js';
import { driveLoad } from './drive-load.js';
import { speedErrorPercent, type SpeedTarget } from './speed-ratio.js';

/** What drives it. The shaft is the driver's. */
export interface DriveDuty {
  readonly shaft: ShaftLoad;
  readonly serviceFactor: ServiceFactor;
  readonly driver: Seat;
  readonly driven: Seat;
  /** Null for an existing drive. */
  readonly target: SpeedTarget | null;
}

export class DriveSetup implements Setup {
  readonly pulley: Contact;
  readonly contacts: readonly [driver: Contact, driven: Contact];
  readonly load: Load;
  readonly beltLengthMm: number | null;
  readonly drivenSpeedRpm: number;

  constructor(
    readonly offer: Offer,
    readonly size: Size,
    readonly conditions: Conditions,
    readonly duty: DriveDuty,
    readonly fit: BeltFit,
  ) {
    const { driver, driven, pitchMm, beltLengthMm } = fit.geometry;
    const { speedRpm } = duty.shaft;
    this.drivenSpeedRpm = (speedRpm * driver.teeth) / driven.teeth;
    this.contacts = [
      contactOf(offer, duty.driver, driver.teeth, speedRpm, driver.wrapAngleDeg),
      contactOf(offer, duty.driven, driven.teeth, this.drivenSpeedRpm, driven.wrapAngleDeg),
    ];
    this.pulley = this.contacts[driven.teeth < driver.teeth ? 1 : 0];
    // The real ratio may lie in a higher band of the speed-up table than the one asked for.
    const factor = withSpeedUp(duty.serviceFactor, driven.teeth / driver.teeth);
    this.load = driveLoad(duty.shaft, factor.value, driver.teeth, pitchMm, conditions);
    this.beltLengthMm = hasRoom(fit) ? beltLengthMm : null;
  }

  centreDistanceFor(lengthMm: number): number | null {
    return this.fit.geometry.centreDistanceFor(lengthMm);
  }
}

function pairText({ driver, driven }: DriveGeometry): string {
  return `${driver.teeth} and ${teethText(driven.teeth)}`;
}

const DRIVEN_SPEED: Rule<DriveSetup> = {
  code: 'RATIO_NOT_REACHABLE',
  unit: '%',
  needs: ['allowedPulley'],
  subject: () => 'error in the driven speed',
  explain: ({ fit, drivenSpeedRpm }, error, tolerance) =>
    `The nearest allowed pulleys, of ${pairText(fit.geometry)}, give ` +
    `${figure(drivenSpeedRpm)} 1/min. That is ${error} % off, but the tolerance is ${tolerance} %.`,
};

const WHOLE_BELT: Rule<DriveGeometry> = {
  code: 'NO_BELT_LENGTH_IN_RANGE',
  unit: null,
  needs: ['allowedPulley', 'layout'],
  subject: () => 'belt of whole teeth',
  explain: (geometry) => {
    const options = geometry
      .neighbours()
      .map((belt) => `${belt.beltTeeth} teeth give ${figure(belt.centreDistanceMm, 6)} mm`);
    return (
      `On pulleys of ${pairText(geometry)}, no belt of whole teeth has its centre distance in ` +
      `range: ${options.join(' and ')}.`
    );
  },
};

export function inspectDrive(setup: DriveSetup, inspector: Inspector): void {
  const { geometry, roomMm, hasWholeBelt } = setup.fit;
  const { target } = setup.duty;
  if (target) {
    const error = speedErrorPercent(target, setup.drivenSpeedRpm);
    inspector.atMost(DRIVEN_SPEED, setup, error, target.tolerancePercent);
  }
  const { pulley, contacts } = setup;
  inspectClearance(pulley === contacts[0] ? contacts : [pulley, contacts[0]], roomMm, inspector);
  // Pulleys with no room have no belt either, and a list of lengths gives its own reason.
  if (!hasWholeBelt && hasRoom(setup.fit) && listAllows(setup.offer, geometry.beltLengthMm)) {
    if (target) inspector.holds(WHOLE_BELT, geometry, false);
    else inspector.holds(NOT_MADE, setup, false);
  }
  inspectSetup(setup, inspector);
}
