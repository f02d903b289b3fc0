import type { CheckDriveInput, SpanTensionInput } from '../../generated/operations.js';
import { VARIANTS } from '../words.js';
import type { Entry, Form, PathOf } from './fields.js';
import {
  FABRIC,
  IDLERS,
  MARGIN,
  MOTOR_LOAD,
  MOTOR_SPEED,
  needed,
  number,
  SHAFTS_AND_PRETENSION,
  START,
} from './shared-fields.js';

export const CHECK: Form<PathOf<CheckDriveInput>> = {
  title: 'Check a drive',
  purpose: 'Does a drive that is already fitted carry its load, and how tight should it be?',
  main: [
    {
      type: 'choice',
      path: 'belt',
      label: 'Belt',
      options: {},
      isOpen: true,
      required: true,
      layout: 'wide',
    },
    {
      type: 'choice',
      path: 'variant',
      label: 'Variant',
      options: VARIANTS,
      required: true,
      layout: 'wide',
    },
    { ...needed('widthMm', 'Width', 'mm'), layout: 'wide' },
    { type: 'whole', path: 'driverTeeth', label: 'Driver teeth', required: true },
    { type: 'whole', path: 'drivenTeeth', label: 'Driven teeth', required: true },
    {
      type: 'alternatives',
      label: 'Size',
      ways: [
        {
          label: 'Length',
          fields: [needed('beltLengthMm', 'Belt length', 'mm', 'Along the cords.')],
        },
        {
          label: 'Teeth',
          fields: [{ type: 'whole', path: 'beltTeeth', label: 'Belt teeth', required: true }],
        },
        {
          label: 'Centres',
          fields: [needed('centreDistanceMm', 'Centre distance', 'mm', 'As measured.')],
        },
      ],
    },
    MOTOR_LOAD,
    { ...MOTOR_SPEED, layout: undefined },
    MARGIN,
  ],
  more: {
    'Shafts and pretension': SHAFTS_AND_PRETENSION,
    'Start, fabric and idlers': [START, FABRIC, ...IDLERS],
  },
  example: {
    belt: 'ALPHA-FLEX-T10-RF',
    variant: 'FLEX',
    widthMm: '50',
    driverTeeth: '25',
    drivenTeeth: '60',
    beltLengthMm: '1250',
    powerKw: '5',
    driverSpeedRpm: '1450',
    serviceFactor: '1.8',
  },
};

const METER_ENTRIES: readonly Entry<`span.${PathOf<SpanTensionInput>}`>[] = [
  {
    type: 'alternatives',
    label: 'From',
    ways: [
      { label: 'Frequency', fields: [number('span.frequencyHz', 'Measured frequency', 'Hz')] },
      { label: 'Tension', fields: [number('span.tensionN', 'Wanted tension', 'N')] },
    ],
  },
  number('span.spanMm', 'Span plucked', 'mm', { unset: 'free span' }),
  number('span.weightKgPerM', 'Belt weight', 'kg/m', { unset: 'data sheet' }),
];

/** The frequency tool. It shares the address of the check, whose belt and span it takes by default. */
export const METER: Form = {
  title: 'Frequency and tension',
  purpose: 'With the drive at rest, pluck the middle of a span and measure its frequency.',
  main: METER_ENTRIES,
  more: {},
  example: {},
};
