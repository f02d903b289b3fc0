import type { Catalogue } from '../../catalogue/catalogue.js';
import { Checklist } from '../checks/checklist.js';
import { isRefusal } from '../checks/rule.js';
import type { Basis, Check, LimitedBy, LoadCase, Reason } from '../checks/rule.js';
import { apartFrom } from '../checks/stand-ins.js';
import { figure } from '../figures.js';
import type { Tension } from '../fitting/tension.js';
import { isWhole } from '../formulas.js';
import { readConditions, type ConditionsInput } from '../input/conditions.js';
import { isGiven, zeroOrMore } from '../input/values.js';
import { fitsMachine, wrongForm } from '../machine.js';
import type { Notice } from '../notices.js';
import { readNamedBelt, type NamedBeltInput } from '../rating/named-belt.js';
import type { Rating } from '../rating/rating.js';
import { Trial } from '../selection/trial.js';
import { readServiceFactor, withSpeedUp, type ServiceFactorParts } from '../service-factor.js';
import { readShaftLoad } from '../shaft-load.js';
import type { Step } from '../step.js';
import { orderCode } from '../supply/order-code.js';
import type { PartsList } from '../supply/parts-list.js';
import type { PulleyChoice } from '../supply/pulleys.js';
import type { StockStatus } from '../supply/stock.js';
import { fitOf } from './belts-in-range.js';
import { readSeats, type DriverInput } from './design-drive.js';
import { DriveDesign } from './drive-design.js';
import { DriveGeometry, geometryAsGiven, type TwoPulleyInput } from './drive-geometry.js';
import { DriveSetup, inspectDrive } from './drive-setup.js';
import { touchingDistanceMm } from './length-and-distance.js';

export interface CheckDriveInput
  extends NamedBeltInput, TwoPulleyInput, DriverInput, ConditionsInput {}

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
  readonly pulleys: readonly PulleyChoice[];
  readonly partsList: PartsList | null;
  readonly tension: Tension | null;
  readonly orderCode: string | null;
  readonly calculation: readonly Step[];
}

export function checkDrive(catalogue: Catalogue, input: CheckDriveInput): DriveCheck {
  const { offer, size, reasons: notMade } = readNamedBelt(catalogue, input);
  const speedRpm = zeroOrMore('driverSpeedRpm', input.driverSpeedRpm);
  const shaft = readShaftLoad(input, ['powerKw', 'torqueNm'], 'driverSpeedRpm', speedRpm);
  const conditions = { ...readConditions(input, 'POWER_DRIVE'), prices: catalogue.prices };
  const pair = { ...input, pitchMm: offer.belt.profile.pitchMm };
  const asGiven = geometryAsGiven(pair);
  const ratio = input.drivenTeeth / input.driverTeeth;
  const serviceFactor = withSpeedUp(readServiceFactor(input, conditions), ratio);
  const isRounded =
    !isRefusal(asGiven) && isGiven(input.centreDistanceMm) && !isWhole(asGiven.beltTeeth);
  const geometry = isRefusal(asGiven)
    ? DriveGeometry.atDistance(pair, 100 * touchingDistanceMm(pair))
    : DriveGeometry.withBelt(
        pair,
        isGiven(input.centreDistanceMm) ? nearestBeltTeeth(asGiven) : asGiven.beltTeeth,
      );
  const duty = { shaft, serviceFactor, target: null, ...readSeats(input) };
  const fit = fitOf(geometry, isWhole(geometry.beltTeeth));
  const trial = new Trial(new DriveSetup(offer, size, conditions, duty, fit), inspectDrive);
  const { setup } = trial;

  const wrongBelt = [
    ...notMade,
    ...(fitsMachine(input.variant, 'POWER_DRIVE') ? [] : [wrongForm(input.variant)]),
  ];
  const wrongLayout = isRefusal(asGiven) ? asGiven.reasons : [];
  const standIns: Basis[] = [];
  if (wrongBelt.length > 0) standIns.push('madeSize');
  if (wrongLayout.length > 0) standIns.push('layout');
  const checklist = new Checklist('all');
  inspectDrive(setup, apartFrom(standIns, checklist));
  const checks = [
    ...[...wrongBelt, ...wrongLayout].map((reason): Check => ({
      ...reason,
      passed: false,
      bound: null,
    })),
    ...checklist.checks,
  ];
  const reasons = checks.filter((check) => !check.passed);
  const design = standIns.length === 0 && trial.tally.isRated ? new DriveDesign(trial, 1) : null;
  return {
    passes: reasons.length === 0,
    checks,
    reasons,
    notices: [
      ...serviceFactor.notices,
      ...(isRounded ? [roundedNotice(geometry)] : []),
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
    pulleys: design?.pulleys ?? [],
    partsList: design?.partsList ?? null,
    tension: design?.tension ?? null,
    orderCode: standIns.length === 0 ? orderCode(setup) : null,
    calculation: design?.calculation ?? [],
  };
}

/** A measured centre distance stands for the nearest real belt that closes. */
function nearestBeltTeeth({ beltTeeth, shorterBelt }: DriveGeometry): number {
  return shorterBelt || isWhole(beltTeeth) ? Math.round(beltTeeth) : Math.ceil(beltTeeth);
}

function roundedNotice({ beltTeeth, centreDistanceMm }: DriveGeometry): Notice {
  return {
    code: 'BELT_LENGTH_ROUNDED',
    message:
      `The nearest belt has ${beltTeeth} teeth, so the drive is checked at its centre distance ` +
      `of ${figure(centreDistanceMm, 6)} mm.`,
  };
}
