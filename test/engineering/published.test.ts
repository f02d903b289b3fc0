// Makers' worked examples, each on a belt with the figures that the example uses.
import {
  checkDrive,
  designConveyor,
  designLinearAxis,
  driveGeometry,
  spanTension,
} from '../../src/index.js';
import {
  builtIn,
  forceRows,
  otherBelt,
  otherCatalogue,
  variantRow,
  widthRow,
} from '../support/catalogue.js';

const beltOf = (pitchMm: number, variant, loadedTeeth: number, speedRatings, width: object = {}) =>
  otherCatalogue(pitchMm, [
    otherBelt({
      variants: [variantRow(variant, loadedTeeth)],
      widths: [{ ...widthRow(50, 0.19, { [variant]: 5000 }), ...width }],
      speedRatings,
    }),
  ]);
const level = (force: number) => forceRows([0, force], [10000, force]);
/** So that the outside force is the whole load. */
const weightless = {
  massKg: 1e-6,
  accelerationMPerS2: 1e-6,
  frictionCoefficient: 0,
  speedMPerS: 1,
};

describe("Optibelt's polyurethane manual", () => {
  test('p. 27: a power drive', () => {
    const printed = { speedRpm: 1450, specificForceNPerMm: null, specificPowerWPerMm: 0.685 };
    const check = checkDrive(beltOf(10, 'FLEX', 12, [...forceRows([0, 5]), printed]), {
      belt: 'OTHER',
      variant: 'FLEX',
      widthMm: 50,
      driverTeeth: 25,
      drivenTeeth: 60,
      beltLengthMm: 1250,
      powerKw: 5,
      driverSpeedRpm: 1450,
      serviceFactor: 1.8,
    });
    expect(check).toMatchObject({
      passes: true,
      geometry: { centreDistanceMm: expect.closeTo(408.71, 1), driver: { teethInMesh: 11 } },
      toothRequiredWidthMm: expect.closeTo(47.8, 1),
    });
  });

  test('pp. 35-36: a linear drive', () => {
    const { designs } = designLinearAxis(beltOf(5, 'LINEAR', 12, level(2.388)), {
      ...weightless,
      externalForceN: 429,
      pulley: { teeth: 42 },
      travelMm: 2500,
      centreDistanceMm: 3235,
    });
    expect(designs).toMatchObject([
      { toothRequiredWidthMm: expect.closeTo(15, 1), cutLengthMm: 6680 },
    ]);
  });

  test('pp. 38-39: a conveyor', () => {
    const { designs } = designConveyor(beltOf(10, 'V', 6, level(4.741)), {
      ...weightless,
      externalForceN: 2 * 1177,
      beltCount: 2,
      pulley: { teeth: 40 },
      lengthMm: 2478,
    });
    expect(designs).toMatchObject([
      { toothRequiredWidthMm: expect.closeTo(41.4, 1), beltLengthMm: 5360, centreDistanceMm: 2480 },
    ]);
  });
});

test("ContiTech's lifting drive", () => {
  const catalogue = beltOf(10, 'LINEAR', 12, level(5), { specificStiffnessN: 1_050_000 });
  const { checks, tension, cutLengthMm } = designLinearAxis(catalogue, {
    ...weightless,
    externalForceN: 868,
    pretensionN: 900,
    pulley: { teeth: 40 },
    travelMm: 2000,
    centreDistanceMm: 2800,
  }).designs[0]!;
  expect(cutLengthMm).toBe(6000);
  expect(checks.find(({ subject }) => subject === 'tight span on the cords')!.actual).toBeCloseTo(
    1768,
    2,
  );
  expect(tension.settingMm).toBeCloseTo(2.57, 2);
  expect(tension.clampSettingMm).toBeCloseTo(5.14, 2);
  const span = { spanMm: 1000, weightKgPerM: 0.19 };
  expect(spanTension(builtIn, { ...span, tensionN: 900 }).frequencyHz).toBeCloseTo(34.4, 1);
  expect(spanTension(builtIn, { ...span, frequencyHz: 34.41 }).tensionN).toBeCloseTo(900, 0);
});

test('a belt of 232 mm is not one of 232 teeth', () => {
  const pulleys = { pitchMm: 2, driverTeeth: 22, drivenTeeth: 22 };
  expect(driveGeometry({ ...pulleys, beltLengthMm: 232 })).toMatchObject({
    centreDistanceMm: 94,
    beltTeeth: 116,
  });
  expect(driveGeometry({ ...pulleys, beltLengthMm: 233 })).toMatchObject({
    reasons: [
      {
        code: 'LENGTH_NOT_MADE',
        message: expect.stringMatching(/232 mm .* 94 mm.* 234 mm .* 95 mm/),
      },
    ],
  });
});
