import type { Proposal, Selection } from '../api/selection.js';
import type { Fact } from '../parts/facts.js';
import { rounded, type Units } from '../units.js';
import { PARTS, STOCK, VARIANTS } from '../words.js';

export interface Pulley {
  readonly teeth: number;
  readonly pitchDiameterMm: number;
}

export function pulleysOf(proposal: Proposal): Pulley[] {
  if (proposal.__typename === 'DriveDesign')
    return [proposal.geometry.driver, proposal.geometry.driven];
  return [{ teeth: proposal.rating.pulleyTeeth, pitchDiameterMm: proposal.rating.pitchDiameterMm }];
}

/** In whole per cent, except where that would hide the last of the margin or the whole load. */
export function percent(share: number): string {
  const decimals = share >= 0.995 || share < 0.01 ? 1 : 0;
  return `${Number((share * 100).toFixed(decimals))}\u00a0%`;
}

/** A belt is ordered by its width in millimetres, whatever the units shown. */
export function sizeText({ rating: { variant, widthMm } }: Proposal, units: Units): string {
  const metric = units.converts('mm') ? ` (${widthMm}\u00a0mm)` : '';
  return `${VARIANTS[variant]}, ${units.show(widthMm, 'mm')}${metric} wide`;
}

export function limitText({ limitedBy, governingCase }: Proposal): string {
  return `limited by ${PARTS[limitedBy]}${governingCase === 'STARTING' ? ' at the start' : ''}`;
}

/** A factor from the duty is never shown without its source. */
export function serviceFactorText({ serviceFactor, serviceFactorParts: parts }: Selection): string {
  const total = rounded(serviceFactor, 6);
  if (!parts) return total;
  const extras = [
    parts.idlers > 0 ? ` + ${parts.idlers} for idlers` : '',
    parts.speedUp > 0 ? ` + ${parts.speedUp} for speeding up` : '',
  ].join('');
  return `${total}${extras && ` (${parts.base}${extras})`}, from ${parts.source}`;
}

/** What there is to say of a proposal, under headings. The page and the sheet show the same. */
export function figuresOf(
  selection: Selection,
  proposal: Proposal,
  units: Units,
): [string, Fact[]][] {
  const { rating } = proposal;
  const show = (value: number | null | undefined, unit: string): string | null =>
    value === null || value === undefined ? null : units.show(value, unit);
  const isRaised = proposal.serviceFactor !== selection.serviceFactor;
  const capacity: Fact[] = [
    ['Design load', show(proposal.designForceN, 'N')],
    ['Usable force', show(rating.usableForceN, 'N')],
    ['Service factor, raised', isRaised ? rounded(proposal.serviceFactor) : null],
    ['Starting load', show(proposal.startForceN, 'N')],
    ['Belt speed', show(rating.beltSpeedMPerS, 'm/s')],
    ['Loaded teeth', String(rating.loadedTeeth)],
    ['Belt weight', show(rating.weightKgPerM, 'kg/m')],
    ['Stock pulleys', STOCK[proposal.pulleyStock]],
  ];
  if (proposal.__typename === 'Candidate') {
    capacity.push(
      ['Usable torque', show(rating.usableTorqueNm, 'Nm')],
      ['Usable power', show(rating.usablePowerKw, 'kW')],
      ['Shortest belt', show(rating.minLengthMm, 'mm')],
    );
    return [['Load and capacity', capacity]];
  }

  const { tension } = proposal;
  const fitting: Fact[] = [
    ['Span tension', show(tension.spanTensionN, 'N')],
    [
      'geometry' in proposal ? 'Span frequency' : 'Return span frequency',
      show(tension.spanFrequencyHz, 'Hz'),
    ],
    ['Static shaft load', show(tension.shaftLoadN, 'N')],
    ['Take-up travel', show(tension.takeUpMm, 'mm')],
  ];
  if (proposal.__typename === 'DriveDesign') {
    const { geometry } = proposal;
    const layout: Fact[] = [
      ['Centre distance', show(geometry.centreDistanceMm, 'mm')],
      ['Belt length', show(geometry.beltLengthMm, 'mm')],
      ['Driven speed', units.show(proposal.drivenSpeedRpm, '1/min', 4)],
      ['Free span', show(geometry.spanMm, 'mm')],
    ];
    return [
      ['Fitting', [...layout, ...fitting]],
      ['Load and capacity', capacity],
    ];
  }

  const axis = proposal.__typename === 'LinearAxisDesign' ? proposal : null;
  const layout: Fact[] = [
    ['Centre distance', show(proposal.centreDistanceMm, 'mm')],
    'beltLengthMm' in proposal
      ? ['Belt length', show(proposal.beltLengthMm, 'mm')]
      : ['Cut length', show(proposal.cutLengthMm, 'mm')],
    ['Carriage length', show(axis?.carriageLengthMm, 'mm')],
    ['Each clamp', show(axis?.clampTeeth, 'teeth')],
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
    [`Fitting${each}`, [...layout, ...fitting]],
    ['Motion, without service factor, losses or motor inertia', motor],
    [`Load and capacity${each}`, capacity],
  ];
}

/** The order code where there is one; a ranking knows no length unless one is given. */
export function headlineOf({ orderCode, rating }: Proposal): string {
  return orderCode ?? rating.belt.name;
}
