import type {
  DesignConveyorInput,
  DesignDriveInput,
  DesignLinearAxisInput,
  RankBeltsInput,
} from '../../generated/operations.js';
import type { Form, PathOf } from './fields.js';
import {
  BELT_COUNT,
  BELTS,
  flag,
  load,
  MARGIN,
  needed,
  number,
  PULLEY,
  ROOM,
  TRANSPORT_LOADS,
} from './shared-fields.js';

const POWER = needed('powerKw', 'Power', 'kW');
const TORQUE = needed('torqueNm', 'Torque', 'Nm');
const START = number('startTorqueNm', 'Starting torque', 'Nm');
const PREFER_STOCK = flag('preferStockPulleys', 'Prefer stock pulleys');
const SPEED = needed('speedMPerS', 'Speed', 'm/s');

const select: Form<PathOf<RankBeltsInput>> = {
  title: 'Select a belt',
  purpose: 'Which belts carry this load? Speed, torque and size are those of the smaller pulley.',
  main: [
    load(POWER, TORQUE, needed('forceN', 'Force', 'N')),
    needed('speedRpm', 'Speed', '1/min'),
    MARGIN,
    PULLEY,
  ],
  more: {
    'Start and layout': [
      START,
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
    load(POWER, { ...TORQUE, hint: 'At the motor.' }),
    { ...needed('driverSpeedRpm', 'Motor speed', '1/min'), layout: 'starts-row' },
    needed('drivenSpeedRpm', 'Driven speed', '1/min'),
    needed('minCentreDistanceMm', 'Centres from', 'mm'),
    needed('maxCentreDistanceMm', 'Centres up to', 'mm'),
    MARGIN,
  ],
  more: {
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
    MARGIN,
  ],
  more: {
    'Incline and other loads': TRANSPORT_LOADS,
    'Pulley and layout': [
      PULLEY,
      BELT_COUNT,
      number('centreDistanceMm', 'Centre distance', 'mm', { unset: 'least' }),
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
    needed('frictionCoefficient', 'Bed friction µ', ''),
    BELT_COUNT,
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
    'Pulley and layout': [PULLEY, ...ROOM, PREFER_STOCK],
    'Belts to consider': BELTS,
  },
  example: {
    massKg: '250',
    lengthMm: '6000',
    speedMPerS: '0.5',
    frictionCoefficient: '0.3',
    beltCount: '2',
    serviceFactor: '1.4',
  },
};

export type Kind = 'select' | 'drive' | 'axis' | 'conveyor';
export const FORMS: Readonly<Record<Kind, Form>> = { select, drive, axis, conveyor };
