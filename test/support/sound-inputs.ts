import { AT10 } from './catalogue.js';

const belt = { belt: AT10, variant: 'V', widthMm: 32 };
const pulleys = { driverTeeth: 20, drivenTeeth: 40, beltTeeth: 120 };
const motion = { massKg: 50, speedMPerS: 1, frictionCoefficient: 0.1 };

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
};

export const inputTypeOf = (field: string) => `${field[0]!.toUpperCase()}${field.slice(1)}Input`;

export const queryOf = (field: string, selection = '{ __typename }') =>
  `query ($input: ${inputTypeOf(field)}!) { ${field}(input: $input) ${selection} }`;
