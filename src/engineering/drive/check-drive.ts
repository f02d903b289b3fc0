import type { Catalogue } from '../../catalogue/catalogue.js';
import { isAboutCapacity } from '../checks/capacity.js';
import { Checklist } from '../checks/checklist.js';
import {
  isRefusal,
  type Check,
  type LimitedBy,
  type LoadCase,
  type Reason,
} from '../checks/rule.js';
import { Tally } from '../checks/tally.js';
import { figure } from '../figures.js';
import { isWhole } from '../formulas.js';
import { readConditions, type ConditionsInput } from '../input/conditions.js';
import { zeroOrMore } from '../input/values.js';
import type { Notice } from '../notices.js';
import { readNamedBelt, type NamedBeltInput } from '../rating/named-belt.js';
import type { Rating } from '../rating/rating.js';
import { suitsForm, wrongForm } from '../selection/job.js';
import { readServiceFactor, withSpeedUp } from '../service-factor.js';
import type { ServiceFactorInput, ServiceFactorParts } from '../service-factor.js';
import { readShaftLoad } from '../shaft-load.js';
import type { Step } from '../step.js';
import type { StockStatus } from '../stock.js';
import type { Tension } from '../tension.js';
import type { DriverInput } from './design-drive.js';
import { DriveDesign } from './drive-design.js';
import { driveGeometry, type LayoutInput } from './drive-geometry.js';
import { driveSetup, inspectDrive } from './drive-setup.js';
import { DriveGeometry, touchingDistanceMm } from './geometry.js';
import { layoutOf } from './layouts.js';

export interface CheckDriveInput
  extends NamedBeltInput, LayoutInput, DriverInput, ConditionsInput, ServiceFactorInput {}

/** The figures are null where a failed check leaves the belt without a rating. */
export interface DriveCheck {
  readonly passes: boolean;
  readonly checks: readonly Check[];
  readonly reasons: readonly Reason[];
  readonly notices: readonly Notice[];
  readonly catalogueRevision: number;
  readonly serviceFactor: number;
  readonly serviceFactorParts: ServiceFactorParts | null;
  readonly drivenSpeedRpm: number;
  readonly geometry: DriveGeometry | null;
  readonly rating: Rating | null;
  readonly loadForceN: number;
  readonly utilisation: number | null;
  readonly governingCase: LoadCase | null;
  readonly limitedBy: LimitedBy | null;
  readonly toothRequiredWidthMm: number | null;
  readonly pulleyStock: StockStatus | null;
  readonly tension: Tension | null;
  readonly orderCode: string | null;
  readonly calculation: readonly Step[];
}

/** Failures that leave the sheet's formulas without meaning. */
const UNRATED = ['PULLEY_TOO_SMALL', 'NO_TEETH_IN_MESH', 'SPEED_OUTSIDE_TABLE'];

export function checkDrive(catalogue: Catalogue, input: CheckDriveInput): DriveCheck {
  const { offer, size, reasons: notMade } = readNamedBelt(catalogue, input);
  const speedRpm = zeroOrMore('driverSpeedRpm', input.driverSpeedRpm);
  const shaft = readShaftLoad(input, ['powerKw', 'torqueNm'], 'driverSpeedRpm', speedRpm);
  const conditions = readConditions(input);
  const pair = { ...input, pitchMm: offer.belt.profile.pitchMm };
  const asGiven = driveGeometry(pair);
  const ratio = input.drivenTeeth / input.driverTeeth;
  const serviceFactor = withSpeedUp(readServiceFactor(input, conditions), ratio);
  // An impossible layout is checked on a stand-in, for the limits that do not depend on it.
  const geometry = isRefusal(asGiven)
    ? DriveGeometry.atDistance(pair, 100 * touchingDistanceMm(pair))
    : DriveGeometry.withBelt(pair, nearestBeltTeeth(asGiven));
  const duty = { shaft, serviceFactor, target: null };
  const setup = driveSetup(offer, size, conditions, duty, layoutOf(geometry));

  const [checklist, tally] = [new Checklist('all'), new Tally()];
  inspectDrive(setup, checklist);
  inspectDrive(setup, tally);
  const obstacles = [
    ...notMade,
    ...(suitsForm(input.variant, 'ENDLESS') ? [] : [wrongForm(input.variant)]),
    ...(isRefusal(asGiven) ? asGiven.reasons : []),
  ];
  const checks = [
    ...obstacles.map((reason): Check => ({ ...reason, passed: false, bound: null })),
    ...checklist.checks.filter((check) => obstacles.length === 0 || !needsRealDrive(check)),
  ];
  const reasons = checks.filter((check) => !check.passed);
  const isRated = obstacles.length === 0 && !reasons.some(({ code }) => UNRATED.includes(code));
  const design = isRated ? new DriveDesign({ setup, tally }, 1) : null;
  return {
    passes: reasons.length === 0,
    checks,
    reasons,
    notices: [
      ...serviceFactor.notices,
      ...(isRefusal(asGiven) || isWhole(asGiven.beltTeeth) ? [] : [roundedNotice(geometry)]),
      ...(design?.notices ?? []),
    ],
    catalogueRevision: catalogue.revision.number,
    serviceFactor: serviceFactor.value,
    serviceFactorParts: serviceFactor.parts,
    drivenSpeedRpm: setup.drivenSpeedRpm,
    geometry: isRefusal(asGiven) ? null : geometry,
    rating: design?.rating ?? null,
    loadForceN: setup.load.runningN,
    utilisation: design?.utilisation ?? null,
    governingCase: design?.governingCase ?? null,
    limitedBy: design?.limitedBy ?? null,
    toothRequiredWidthMm: design?.toothRequiredWidthMm ?? null,
    pulleyStock: design?.pulleyStock ?? null,
    tension: design?.tension ?? null,
    orderCode: design?.orderCode ?? null,
    calculation: design?.calculation ?? [],
  };
}

/** A measured centre distance stands for the nearest real belt that closes. */
function nearestBeltTeeth({ beltTeeth, shorterBelt }: DriveGeometry): number {
  return shorterBelt || isWhole(beltTeeth) ? Math.round(beltTeeth) : Math.ceil(beltTeeth);
}

function needsRealDrive(check: Check): boolean {
  const ofLayout = ['PULLEYS_OVERLAP', 'NO_TEETH_IN_MESH', 'BELT_TOO_SHORT'];
  return isAboutCapacity(check) || ofLayout.includes(check.code);
}

function roundedNotice({ beltTeeth, centreDistanceMm }: DriveGeometry): Notice {
  return {
    code: 'BELT_LENGTH_ROUNDED',
    message:
      `The nearest belt has ${beltTeeth} teeth, so the drive is checked at its centre distance ` +
      `of ${figure(centreDistanceMm, 6)} mm.`,
  };
}
