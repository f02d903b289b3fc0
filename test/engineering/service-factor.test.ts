import {
  checkDrive,
  designConveyor,
  designDrive,
  designLinearAxis,
  rankBelts,
} from '../../src/index.js';
import { AT10, builtIn, codesOf } from '../support/catalogue.js';

const duty = { load: 'MEDIUM', driver: 'STEADY', hoursPerDay: 8 } as const;
const rank = (more: object) => rankBelts(builtIn, { forceN: 100, speedRpm: 100, ...more });
const drive = { powerKw: 1, minCentreDistanceMm: 600, maxCentreDistanceMm: 700, duty };

test.each([
  ['LIGHT', [1.3, 1.4, 1.4, 1.5]],
  ['MEDIUM', [1.6, 1.7, 1.8, 1.9]],
  ['HEAVY', [1.8, 1.9, 2.0, 2.1]],
  ['VERY_HEAVY', [2.0, 2.1, 2.2, 2.3]],
])('a %s load gives its row of the table', (load, row) => {
  const factors = ['STEADY', 'UNEVEN'].flatMap((driver) =>
    [16, 16.5].map((hoursPerDay) => rank({ duty: { load, driver, hoursPerDay } }).serviceFactor),
  );
  expect(factors).toEqual(row);
});

test.each([
  { duty: { ...duty, idlers: true } },
  { duty, insideIdlerDiameterMm: 100, outsideIdlerDiameterMm: 120 },
])('idlers add 0.2 once: %j', (input) => {
  expect(rank(input)).toMatchObject({
    serviceFactor: 1.8,
    serviceFactorParts: {
      base: 1.6,
      idlers: 0.2,
      speedUp: 0,
      source: expect.stringMatching(/rubber/),
    },
  });
});

test.each([
  [2000, 0],
  [800, 0],
  [799, 0.1],
  [570, 0.1],
  [569, 0.2],
  [400, 0.2],
  [399, 0.3],
  [280, 0.3],
  [279, 0.4],
])('a driver at %d 1/min for 1000 adds %d', (driverSpeedRpm, speedUp) => {
  const result = designDrive(builtIn, { ...drive, driverSpeedRpm, drivenSpeedRpm: 1000 });
  expect(result.serviceFactorParts!.speedUp).toBe(speedUp);
  expect(result.serviceFactor).toBeCloseTo(1.6 + speedUp, 9);
});

test('a design whose real ratio falls in a higher band takes the higher factor', () => {
  // 0.8 is asked for; 15 and 19 teeth give 0.789.
  const { serviceFactor, designs } = designDrive(builtIn, {
    ...drive,
    driverSpeedRpm: 800,
    drivenSpeedRpm: 1000,
    filter: { belts: [AT10] },
    variants: ['V'],
    orderBy: 'SMALLEST_PULLEY',
  });
  const { geometry, rating, utilisation } = designs[0]!;
  expect([geometry.driver.teeth, geometry.driven.teeth]).toEqual([19, 15]);
  expect([serviceFactor, designs[0]!.serviceFactor]).toEqual([1.6, 1.7]);
  const layout = { driverTeeth: 19, drivenTeeth: 15, beltTeeth: geometry.beltTeeth };
  const belt = { belt: AT10, variant: 'V', widthMm: rating.widthMm } as const;
  expect(
    checkDrive(builtIn, { ...belt, ...layout, powerKw: 1, driverSpeedRpm: 800, duty }),
  ).toMatchObject({
    serviceFactor: 1.7,
    utilisation,
  });
});

test('axes and conveyors take a duty too, and say where it is from', () => {
  const motion = {
    massKg: 10,
    speedMPerS: 1,
    accelerationMPerS2: 1,
    frictionCoefficient: 0.1,
    duty,
  };
  for (const result of [
    designLinearAxis(builtIn, { ...motion, travelMm: 1000 }),
    designConveyor(builtIn, { ...motion, lengthMm: 1000 }),
  ]) {
    expect([result.serviceFactor, codesOf(result.notices)]).toEqual([
      1.6,
      ['SERVICE_FACTOR_FROM_DUTY'],
    ]);
  }
});
