import type {
  AxisLayout,
  DesignConveyorInput,
  DesignDriveInput,
  DesignLinearAxisInput,
  RankBeltsInput,
} from '../../generated/operations.js';
import { BED_FRICTIONS } from './bed-friction.js';
import type { Form, PathOf } from './fields.js';
import {
  BELT_COUNT,
  BELTS,
  flag,
  load,
  MARGIN,
  MOTOR_LOAD,
  MOTOR_SPEED,
  needed,
  number,
  PRETENSION,
  PULLEY,
  ROOM,
  SHAFT,
  SHAFTS_AND_PRETENSION,
  START,
  TRANSPORT_LOADS,
} from './shared-fields.js';

const PREFER_STOCK = {
  ...flag('preferStockPulleys', 'Prefer stock pulleys'),
  hint: 'The recommended order weighs stock itself.',
};
const AXIS_LAYOUTS: Record<AxisLayout, string> = {
  TWO_PULLEYS: 'Two pulleys: the belt moves',
  OMEGA: 'Omega: the motor rides along',
};
const SPEED = needed('speedMPerS', 'Speed', 'm/s');

const select: Form<PathOf<RankBeltsInput>> = {
  title: 'Select a belt',
  purpose: 'Which belts carry this load? Speed, torque and size are those of the smaller pulley.',
  main: [
    load(
      needed('powerKw', 'Power', 'kW'),
      needed('torqueNm', 'Torque', 'Nm'),
      needed('forceN', 'Force', 'N'),
    ),
    needed('speedRpm', 'Speed', '1/min'),
    MARGIN,
    PULLEY,
  ],
  more: {
    'Start, shaft and layout': [
      START,
      SHAFT,
      number('wrapAngleDeg', 'Wrap angle', '°', { unset: '180' }),
      number('beltLengthMm', 'Belt length', 'mm'),
      ...ROOM,
    ],
    'Belts to consider': [...BELTS, flag('allWidths', 'List every width that passes')],
  },
  example: {
    powerKw: '1.5',
    speedRpm: '1000',
    serviceFactor: '1.5',
    'pulley.maxPitchDiameterMm': '80',
  },
};

const drive: Form<PathOf<DesignDriveInput>> = {
  title: 'Two-pulley drive',
  purpose: 'Pulleys, belt and fitting figures between a motor and a machine.',
  main: [
    MOTOR_LOAD,
    MOTOR_SPEED,
    needed('drivenSpeedRpm', 'Driven speed', '1/min'),
    needed('minCentreDistanceMm', 'Centres from', 'mm'),
    needed('maxCentreDistanceMm', 'Centres up to', 'mm'),
    MARGIN,
  ],
  more: {
    'Shafts and pretension': SHAFTS_AND_PRETENSION,
    'Start and layout': [
      START,
      number('speedTolerancePercent', 'Speed tolerance', '%', { unset: '2' }),
      number('minPitchDiameterMm', 'Pulley Ø from', 'mm'),
      number('maxPitchDiameterMm', 'Pulley Ø up to', 'mm'),
      ...ROOM,
      { ...PREFER_STOCK, unset: 'true' },
    ],
    'Belts to consider': BELTS,
  },
  example: {
    powerKw: '4',
    driverSpeedRpm: '1450',
    drivenSpeedRpm: '580',
    minCentreDistanceMm: '450',
    maxCentreDistanceMm: '550',
    'duty.load': 'MEDIUM',
  },
};

const axis: Form<PathOf<DesignLinearAxisInput>> = {
  title: 'Linear axis',
  purpose: 'An open belt, pulleys and motor figures for a carriage that moves to and fro.',
  main: [
    needed('massKg', 'Moved mass', 'kg'),
    needed('travelMm', 'Travel', 'mm'),
    SPEED,
    needed('accelerationMPerS2', 'Acceleration', 'm/s²'),
    needed('frictionCoefficient', 'Guide friction µ', ''),
    {
      type: 'choice',
      path: 'layout',
      label: 'Layout',
      options: AXIS_LAYOUTS,
      unset: 'TWO_PULLEYS',
      layout: 'wide',
    },
    MARGIN,
  ],
  more: {
    'Incline and other loads': [
      ...TRANSPORT_LOADS,
      number('counterweightKg', 'Counterweight', 'kg', {
        unset: '0',
        hint: 'On the other span. Not with omega.',
      }),
    ],
    Stiffness: [
      number('maxPositionErrorMm', 'Error up to', 'mm', { hint: 'Of the position, under load.' }),
      number('minNaturalFrequencyHz', 'Frequency from', 'Hz', {
        hint: 'The natural one of the axis.',
      }),
    ],
    'Shaft and pretension': [SHAFT, PRETENSION],
    'Pulley and layout': [
      PULLEY,
      BELT_COUNT,
      number('centreDistanceMm', 'Centre distance', 'mm', {
        unset: 'least',
        hint: 'With omega, between the clamps.',
      }),
      number('carriageLengthMm', 'Carriage length', 'mm', { unset: 'least' }),
      { type: 'whole', path: 'clampTeeth', label: 'Teeth in a clamp', unset: 'least' },
      ...ROOM,
      PREFER_STOCK,
    ],
    'Belts to consider': BELTS,
  },
  example: {
    massKg: '60',
    travelMm: '2000',
    speedMPerS: '3',
    accelerationMPerS2: '10',
    frictionCoefficient: '0.02',
    serviceFactor: '1.5',
  },
};

const conveyor: Form<PathOf<DesignConveyorInput>> = {
  title: 'Conveyor',
  purpose: 'Endless belts, pulleys and motor figures for goods carried over a sliding bed.',
  main: [
    needed('massKg', 'Mass of goods', 'kg'),
    needed('lengthMm', 'Length', 'mm'),
    SPEED,
    BELT_COUNT,
    number('frictionCoefficient', 'Bed friction µ', '', {
      required: true,
      presets: { label: 'Belt on bed', figures: BED_FRICTIONS },
    }),
    MARGIN,
  ],
  more: {
    'Incline and other loads': [
      ...TRANSPORT_LOADS,
      number('accelerationMPerS2', 'Acceleration', 'm/s²', { unset: '0' }),
      number('accumulationFrictionCoefficient', 'Goods friction µ', '', {
        hint: 'If goods are held back while the belt runs on.',
      }),
      number('accumulatedMassKg', 'Mass held back', 'kg', { unset: 'all' }),
    ],
    'Shaft and pretension': [SHAFT, PRETENSION],
    'Pulley and layout': [PULLEY, ...ROOM, PREFER_STOCK],
    'Belts to consider': BELTS,
  },
  example: {
    massKg: '250',
    lengthMm: '6000',
    speedMPerS: '0.5',
    frictionCoefficient: '0.31',
    beltCount: '2',
    serviceFactor: '1.4',
  },
};

export type Kind = 'select' | 'drive' | 'axis' | 'conveyor';
export const FORMS: Readonly<Record<Kind, Form>> = { select, drive, axis, conveyor };
