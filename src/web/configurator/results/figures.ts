import type { FittingFragment } from '../../generated/operations.js';
import type { Basis, Design } from '../api/selection.js';
import type { Fact } from '../parts/facts.js';
import { rounded, type Units } from '../units.js';
import { LIMITING_PARTS, VARIANTS } from '../words.js';

/** The span that the API's propped frequency is for. */
const PROPPED_SPAN_MM = 1000;

export interface Pulley {
  readonly teeth: number;
  readonly pitchDiameterMm: number;
}

export function pulleysOf(proposal: Design): Pulley[] {
  if (proposal.__typename === 'DriveDesign')
    return [proposal.geometry.driver, proposal.geometry.driven];
  return [{ teeth: proposal.rating.pulleyTeeth, pitchDiameterMm: proposal.rating.pitchDiameterMm }];
}

/** In whole per cent, except where that would hide the last of the margin or the whole load. */
export function percent(share: number): string {
  const decimals = Math.abs(share - 1) <= 0.005 || share < 0.01 ? 1 : 0;
  const shown = Number((share * 100).toFixed(decimals));
  const isOverloaded = share > 1 + 1e-9;
  return `${isOverloaded ? Math.max(shown, 100.1) : shown}\u00a0%`;
}

/** A belt is ordered by its width in millimetres, whatever the units shown. */
export function sizeText({ rating: { variant, widthMm } }: Design, units: Units): string {
  const metric = units.converts('mm') ? ` (${widthMm}\u00a0mm)` : '';
  return `${VARIANTS[variant]}, ${units.show(widthMm, 'mm')}${metric} wide`;
}

export function limitText({ limitedBy, governingCase }: Design): string {
  return `limited by ${LIMITING_PARTS[limitedBy]}${governingCase === 'STARTING' ? ' at the start' : ''}`;
}

/** A factor from the duty is never shown without its source. */
export function serviceFactorText(
  { serviceFactor, serviceFactorParts: parts }: Basis,
  isSourceBeside = false,
): string {
  const total = rounded(serviceFactor, 6);
  if (!parts) return total;
  const extras = [
    parts.idlers > 0 ? ` + ${parts.idlers} for idlers` : '',
    parts.speedUp > 0 ? ` + ${parts.speedUp} for speeding up` : '',
  ].join('');
  return `${total}${extras && ` (${parts.base}${extras})`}${isSourceBeside ? '' : `, from ${parts.source}`}`;
}

/** What there is to say of a proposal, under headings. The page and the sheet show the same. */
export function figuresOf(selection: Basis, proposal: Design, units: Units): [string, Fact[]][] {
  const { rating } = proposal;
  const show = units.showIfKnown.bind(units);
  const isRaised = proposal.serviceFactor !== selection.serviceFactor;
  const capacity: Fact[] = [
    ['Design load', show(proposal.designForceN, 'N')],
    ['Usable force', show(rating.usableForceN, 'N')],
    ['Service factor, raised', isRaised ? rounded(proposal.serviceFactor) : null],
    ['Starting load', show(proposal.startForceN, 'N')],
    ['Belt speed', show(rating.beltSpeedMPerS, 'm/s')],
    ['Loaded teeth', String(rating.loadedTeeth)],
    ['Belt weight', show(rating.weightKgPerM, 'kg/m')],
    ['Drive mass', show(proposal.driveMassKg, 'kg')],
  ];
  if (proposal.__typename === 'Candidate') {
    capacity.push(
      ['Usable torque', show(rating.usableTorqueNm, 'Nm')],
      ['Usable power', show(rating.usablePowerKw, 'kW')],
      ['Shortest belt', show(rating.minLengthMm, 'mm')],
    );
    return [['Load and capacity', capacity]];
  }

  const fitting = fittingOf(proposal.tension, units);
  if (proposal.__typename === 'DriveDesign') {
    const { geometry } = proposal;
    const layout: Fact[] = [
      ['Centre distance', show(geometry.centreDistanceMm, 'mm')],
      ['Belt length', show(geometry.beltLengthMm, 'mm')],
      ['Driven speed', units.show(proposal.drivenSpeedRpm, '1/min', 4)],
      ['Belt teeth', rounded(geometry.beltTeeth)],
    ];
    return [
      ['Layout', layout],
      ['Fitting', fitting],
      ['Load and capacity', capacity],
    ];
  }

  if (proposal.__typename === 'LayoutDesign') {
    const { wheel, xMm, yMm, movedMm } = proposal.tensioner;
    const layout: Fact[] = [
      ['Belt length', show(proposal.beltLengthMm, 'mm')],
      ['Tensioner moved', show(movedMm, 'mm')],
      [
        `Just taut, wheel ${wheel + 1} stands at`,
        `x ${units.show(xMm, 'mm')}, y ${units.show(yMm, 'mm')}`,
        'wide',
      ],
    ];
    return [
      ['Layout', layout],
      ['Fitting, with the load of the most loaded shaft', fitting],
      ['Load and capacity', capacity],
    ];
  }

  const axis = proposal.__typename === 'LinearAxisDesign' ? proposal : null;
  const layout: Fact[] = [
    [axis?.omega ? 'Between clamps' : 'Centre distance', show(proposal.centreDistanceMm, 'mm')],
    'beltLengthMm' in proposal
      ? ['Belt length', show(proposal.beltLengthMm, 'mm')]
      : ['Cut length', show(proposal.cutLengthMm, 'mm')],
    ['Carriage length', show(axis?.carriageLengthMm, 'mm')],
    ['Each clamp', show(axis?.clampTeeth, 'teeth')],
    ['Idler Ø', show(axis?.omega?.idlerDiameterMm, 'mm')],
    ['Between idlers', show(axis?.omega?.idlerSpacingMm, 'mm')],
    ['Idler to pulley', show(axis?.omega?.spanMm, 'mm')],
  ];
  const motor: Fact[] = [
    ['Motor speed', show(proposal.motorSpeedRpm, '1/min')],
    ['Motor torque', show(proposal.motorTorqueNm, 'Nm')],
    ['Motor power', show(proposal.motorPowerKw, 'kW')],
    ['Travel per turn', show(axis?.travelPerRevolutionMm, 'mm')],
    ['Stiffness', show(axis?.stiffness?.stiffnessNPerMm, 'N/mm')],
    ['Position error', show(axis?.stiffness?.positionErrorMm, 'mm')],
    ['Natural frequency', show(axis?.stiffness?.naturalFrequencyHz, 'Hz')],
  ];
  const each = proposal.beltCount > 1 ? `, for each of ${proposal.beltCount} belts` : '';
  return [
    ['Layout', layout],
    [`Fitting${each}`, fitting],
    ['Motion, without service factor, losses or motor inertia', motor],
    [`Load and capacity${each}`, capacity],
  ];
}

/** A frequency means nothing without its span, so the two are one fact. */
function fittingOf(tension: FittingFragment, units: Units): Fact[] {
  const show = units.showIfKnown.bind(units);
  const { proppedFrequencyHz: proppedHz } = tension;
  return [
    ['Span tension', show(tension.spanTensionN, 'N')],
    ['Take-up travel', show(tension.takeUpMm, 'mm')],
    [
      `Frequency of the ${units.show(tension.spanMm, 'mm')} span`,
      show(tension.spanFrequencyHz, 'Hz'),
      'wide',
    ],
    [
      `Frequency with the span propped to ${units.show(PROPPED_SPAN_MM, 'mm')}`,
      show(proppedHz, 'Hz'),
      'wide',
    ],
    ['Setting: from just taut, move the pulley', show(tension.settingMm, 'mm'), 'wide'],
    ['Setting: from just taut, move a clamp', show(tension.clampSettingMm, 'mm'), 'wide'],
    ['Shaft load at rest', show(tension.shaftLoadN, 'N')],
    ['Shaft load running', show(tension.runningShaftLoadN, 'N')],
  ];
}

/** The order code where there is one; a ranking knows no length unless one is given. */
export function headlineOf({ orderCode, rating }: Design): string {
  return orderCode ?? rating.belt.name;
}
