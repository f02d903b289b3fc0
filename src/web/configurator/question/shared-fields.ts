import type { DutyDriver, DutyLoad, RankOrder } from '../../generated/operations.js';
import { CORDS, FABRICS, VARIANTS } from '../words.js';
import type { Alternatives, ChoiceField, NumberField } from './fields.js';

type Details = Pick<NumberField, 'hint' | 'required' | 'unset' | 'layout' | 'presets'>;

export function number<Path extends string>(
  path: Path,
  label: string,
  unit: string,
  details: Details = {},
): NumberField<Path> {
  return { type: 'number', path, label, unit, ...details };
}

export function needed<Path extends string>(
  path: Path,
  label: string,
  unit: string,
  hint?: string,
): NumberField<Path> {
  return number(path, label, unit, { required: true, hint });
}

export function flag<Path extends string>(
  path: Path,
  label: string,
  unset = 'false',
): ChoiceField<Path> {
  return { type: 'flag', path, label, unset, options: { true: 'Yes', false: 'No' } };
}

export function load<Path extends string>(...fields: NumberField<Path>[]): Alternatives<Path> {
  const ways = fields.map((field) => ({ label: field.label, fields: [field] }));
  return { type: 'alternatives', label: 'Load', ways };
}

const DUTY_LOADS: Record<DutyLoad, string> = {
  LIGHT: 'Light: instruments, light conveyors',
  MEDIUM: 'Medium: mixers, printing, packaging',
  HEAVY: 'Heavy: machine tools, heavy conveyors',
  VERY_HEAVY: 'Very heavy: mills, piston pumps, hoists',
};
const DUTY_DRIVERS: Record<DutyDriver, string> = { STEADY: 'Steady', UNEVEN: 'Uneven' };
export const ORDERS: Record<RankOrder, string> = {
  RECOMMENDED: 'Recommended',
  LIGHTEST: 'Lightest belt first',
  NARROWEST: 'Narrowest first',
  SMALLEST_PULLEY: 'Smallest pulley first',
  BEST_FIT: 'Most fully used first',
  CHEAPEST: 'Cheapest first',
};

export const MARGIN = {
  type: 'alternatives',
  label: 'Margin',
  ways: [
    { label: 'Factor', fields: [number('serviceFactor', 'Service factor', '', { unset: '1' })] },
    {
      label: 'From the duty',
      fields: [
        {
          type: 'choice',
          path: 'duty.load',
          label: 'Machine',
          options: DUTY_LOADS,
          layout: 'wide',
          required: true,
        },
        {
          type: 'choice',
          path: 'duty.driver',
          label: 'Driver',
          options: DUTY_DRIVERS,
          unset: 'STEADY',
        },
        number('duty.hoursPerDay', 'Hours a day', 'h', { unset: '8' }),
        flag('duty.idlers', 'Runs over idlers'),
      ],
    },
  ],
} as const;

export const PULLEY = {
  type: 'alternatives',
  label: 'Pulley',
  ways: [
    {
      label: 'Range',
      fields: [
        number('pulley.minPitchDiameterMm', 'Pulley Ø from', 'mm'),
        number('pulley.maxPitchDiameterMm', 'Pulley Ø up to', 'mm'),
      ],
    },
    { label: 'Teeth', fields: [{ type: 'whole', path: 'pulley.teeth', label: 'Pulley teeth' }] },
    { label: 'Diameter', fields: [number('pulley.pitchDiameterMm', 'Pitch diameter', 'mm')] },
  ],
} as const;

export const MOTOR_LOAD = load(
  needed('powerKw', 'Power', 'kW'),
  needed('torqueNm', 'Torque', 'Nm', 'At the motor.'),
);
export const MOTOR_SPEED = number('driverSpeedRpm', 'Motor speed', '1/min', {
  required: true,
  layout: 'starts-row',
});
export const START = number('startTorqueNm', 'Starting torque', 'Nm');
export const SHAFT = number('shaftMm', 'Shaft Ø', 'mm');
export const PRETENSION = number('pretensionN', 'Own pretension', 'N', {
  unset: 'calculated',
  hint: 'In each span.',
});
export const SHAFTS_AND_PRETENSION = [
  number('driverShaftMm', 'Motor shaft Ø', 'mm'),
  number('drivenShaftMm', 'Driven shaft Ø', 'mm'),
  PRETENSION,
] as const;
export const FABRIC = {
  type: 'choice',
  path: 'fabric',
  label: 'Fabric',
  options: FABRICS,
} as const;

export const IDLERS = [
  number('insideIdlerDiameterMm', 'Inside idler Ø', 'mm', { layout: 'starts-row' }),
  number('outsideIdlerDiameterMm', 'Outside idler Ø', 'mm'),
] as const;

export const ROOM = [
  number('maxWidthMm', 'Widest belt', 'mm'),
  ...IDLERS,
  flag('stockPulleysOnly', 'Stock pulleys only'),
] as const;

export const BELTS = [
  {
    type: 'choice',
    path: 'orderBy',
    label: 'Order',
    options: ORDERS,
    pricedOption: 'CHEAPEST',
    unset: 'RECOMMENDED',
    sendsUnset: true,
    layout: 'wide',
  },
  { type: 'list', path: 'variants', label: 'Variants', options: VARIANTS },
  { type: 'list', path: 'filter.profiles', label: 'Profiles', source: 'profiles' },
  { type: 'list', path: 'filter.cords', label: 'Cords', options: CORDS },
  { type: 'list', path: 'filter.families', label: 'Families', source: 'families' },
  { type: 'list', path: 'filter.manufacturers', label: 'Makers', source: 'manufacturers' },
  {
    type: 'choice',
    path: 'filter.guided',
    label: 'Tracking guide',
    options: { true: 'With', false: 'Without' },
  },
  FABRIC,
  { type: 'list', path: 'filter.belts', label: 'Belt codes', hint: 'With commas between them.' },
] as const;

export const TRANSPORT_LOADS = [
  number('inclineDeg', 'Incline', '°', { unset: '0', hint: '90 is vertical.' }),
  number('externalForceN', 'Outside force', 'N', { unset: '0' }),
  number('pulleyMassKg', 'Pulley mass', 'kg', {
    unset: '0',
    hint: 'Of all pulleys, at the pitch circle.',
  }),
] as const;

export const BELT_COUNT = {
  type: 'whole',
  path: 'beltCount',
  label: 'Belts side by side',
  unset: '1',
} as const;
