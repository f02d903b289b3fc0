import type { DesignLayoutInput, LayoutWheelInput } from '../../generated/operations.js';
import type { Field, Form, Options, PathOf, Values } from '../question/fields.js';
import {
  BELTS,
  flag,
  MARGIN,
  needed,
  number,
  PRETENSION,
  START,
} from '../question/shared-fields.js';
import { FIRST_EXAMPLE } from './examples.js';
import { MOST_WHEELS, wheelPath } from './layout-values.js';

const PITCH = needed('pitchMm', 'Pitch', 'mm');

/** All but the wheels. */
export const LAYOUT: Form<PathOf<DesignLayoutInput>> = {
  title: 'Layout',
  purpose: 'One belt round several pulleys and idlers, with a driver and a tensioner.',
  main: [
    PITCH,
    needed('driverSpeedRpm', 'Driver speed', '1/min'),
    flag('reverses', 'Also runs backwards under load'),
    MARGIN,
  ],
  more: {
    'Start, tension and room': [
      { ...START, hint: 'At the driver.' },
      PRETENSION,
      number('maxWidthMm', 'Widest belt', 'mm'),
      {
        type: 'choice',
        path: 'direction',
        label: 'Belt runs',
        options: { CLOCKWISE: 'Clockwise', COUNTERCLOCKWISE: 'Anticlockwise' },
      },
      flag('stockPulleysOnly', 'Stock pulleys only'),
    ],
    'Belts to consider': BELTS,
  },
  example: FIRST_EXAMPLE,
};

/** The form as it is shown: the pitch is one of the catalogue's. */
export function withPitches(options: Options): Form {
  const pitch = { ...PITCH, type: 'choice', options, layout: 'wide' } as const;
  return { ...LAYOUT, main: LAYOUT.main.map((entry) => (entry === PITCH ? pitch : entry)) };
}

export const ROLES = {
  driver: 'Driver',
  driven: 'Driven pulley',
  toothed: 'Toothed idler',
  plain: 'Plain idler',
} as const;
export type Role = keyof typeof ROLES;

export const SIDES = { TEETH: 'Teeth', BACK: 'Back' } as const;

type WheelPath = PathOf<LayoutWheelInput>;

export const WHEEL_FIELDS: readonly Field<WheelPath>[] = [
  { ...needed('xMm', 'Position x', 'mm'), isSigned: true },
  { ...needed('yMm', 'Position y', 'mm'), isSigned: true },
  { type: 'whole', path: 'teeth', label: 'Teeth', required: true },
  needed('diameterMm', 'Diameter', 'mm'),
  number('shaftMm', 'Shaft Ø', 'mm'),
  needed('powerKw', 'Power', 'kW'),
  needed('torqueNm', 'Torque', 'Nm'),
  { ...needed('tensioner.directionDeg', 'Direction', '°', '0 is right, 90 up.'), isSigned: true },
  needed('tensioner.travelMm', 'Travel', 'mm', 'It starts at x, y.'),
  { type: 'choice', path: 'side', label: 'Side of the belt', options: SIDES, unset: 'TEETH' },
  flag('isDriver', 'Driver'),
];

export function ofWheel<F extends Field>(index: number, field: F): F {
  return { ...field, path: wheelPath(index, field.path) };
}

/** Every field that an address may hold for a wheel. */
export const FIELDS_OF_WHEELS: readonly Field[] = Array.from({ length: MOST_WHEELS }, (_, index) =>
  WHEEL_FIELDS.map((field) => ofWheel(index, field)),
).flat();

export const LOADS: readonly WheelPath[] = ['powerKw', 'torqueNm'];
export const SLIDE: readonly WheelPath[] = ['tensioner.directionDeg', 'tensioner.travelMm'];

const FIELDS_OF_ROLE: Readonly<Record<Role, readonly WheelPath[]>> = {
  driver: ['teeth', 'shaftMm'],
  driven: ['teeth', 'shaftMm'],
  toothed: ['teeth', 'shaftMm'],
  plain: ['diameterMm', 'side'],
};

export function roleOf(wheel: Values): Role {
  if (wheel.isDriver === 'true') return 'driver';
  if ('diameterMm' in wheel) return 'plain';
  return LOADS.some((name) => name in wheel) ? 'driven' : 'toothed';
}

export function isTensioner(wheel: Values): boolean {
  return SLIDE.some((name) => name in wheel);
}

/**
 * The fields that a wheel's role calls for, and any other that an address gives it. Those are not
 * required, so that emptying one takes it away.
 */
export function wheelForm(wheel: Values): Form {
  const role = roleOf(wheel);
  const called: readonly string[] = [
    ...['xMm', 'yMm', ...FIELDS_OF_ROLE[role]],
    ...(role === 'driven' ? LOADS.filter((name) => name in wheel) : []),
    ...(isTensioner(wheel) ? SLIDE : []),
  ];
  const main = WHEEL_FIELDS.flatMap((field): Field[] => {
    if (called.includes(field.path)) return [field];
    return field.path in wheel ? [{ ...field, required: false }] : [];
  });
  return { title: '', purpose: '', main, more: {}, example: {} };
}
