import { AT10 } from './catalogue.js';

const belt = { belt: AT10, variant: 'V', widthMm: 32 };
const pulleys = { driverTeeth: 20, drivenTeeth: 40, beltTeeth: 120 };
const motion = { massKg: 50, speedMPerS: 1, frictionCoefficient: 0.1 };
const wheels = [
  { xMm: 0, yMm: 0, teeth: 30 },
  { xMm: 250, yMm: 110, diameterMm: 120, side: 'BACK' },
  { xMm: 600, yMm: 0, teeth: 48 },
];

/** For each calculation, an input that it answers. */
export const SOUND_INPUTS = {
  rateBelt: { ...belt, pulleyTeeth: 20, speedRpm: 1000 },
  capacityCurve: { ...belt, pulleyTeeth: 20 },
  rankBelts: { powerKw: 1.5, speedRpm: 1000 },
  driveGeometry: { ...pulleys, pitchMm: 10 },
  designDrive: {
    powerKw: 2,
    driverSpeedRpm: 1450,
    drivenSpeedRpm: 725,
    minCentreDistanceMm: 500,
    maxCentreDistanceMm: 600,
  },
  checkDrive: { ...belt, ...pulleys, powerKw: 2, driverSpeedRpm: 1450 },
  designLinearAxis: { ...motion, accelerationMPerS2: 5, travelMm: 1500 },
  designConveyor: { ...motion, lengthMm: 3000 },
  spanTension: { spanMm: 500, weightKgPerM: 0.1, frequencyHz: 40 },
  beltPath: { pitchMm: 10, wheels },
  designLayout: {
    pitchMm: 10,
    driverSpeedRpm: 1450,
    wheels: [
      { ...wheels[0], isDriver: true },
      { ...wheels[1], tensioner: { directionDeg: -90, travelMm: 60 } },
      { ...wheels[2], powerKw: 1 },
    ],
  },
};

export const inputTypeOf = (field: string) => `${field[0]!.toUpperCase()}${field.slice(1)}Input`;

export const queryOf = (field: string, selection = '{ __typename }', page = '') =>
  `query ($input: ${inputTypeOf(field)}!) { ${field}(input: $input${page}) ${selection} }`;
