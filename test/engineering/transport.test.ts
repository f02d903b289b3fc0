import fc from 'fast-check';
import { designConveyor, designLinearAxis } from '../../src/index.js';
import { AT10, awkward, builtIn, codesOf, T10K13, T5K6 } from '../support/catalogue.js';
import { axisQuestions, conveyorQuestions, SEED } from '../support/questions.js';
import {
  bruteForce,
  nameOfResult,
  nameOfRow,
  offersOf,
  usableForce,
} from '../support/reference.js';

const near = (value: number) => expect.closeTo(value, 6);

describe('a linear axis', () => {
  const carriage = {
    massKg: 30,
    frictionCoefficient: 0.01,
    accelerationMPerS2: 1,
    externalForceN: 5,
    speedMPerS: 1,
    travelMm: 1500,
  };
  const axis = (more: object = {}, belt = AT10) =>
    designLinearAxis(builtIn, {
      ...carriage,
      pulley: { teeth: 25 },
      filter: { belts: [belt] },
      ...more,
    });
  const frame = { centreDistanceMm: 2000, carriageLengthMm: 300 };

  test('takes gravity into its friction', () => {
    const { forces } = axis().designs[0]!;
    expect(forces.totalN - forces.beltInertiaN).toBeCloseTo(37.94, 2);
  });

  test('gives every figure of a frame worked by hand', () => {
    // Cut: 2 · 2000 + 250 − 300 + 2 · 80 = 4110 mm, of which 3950 is free. 16 mm weighs 0.09 kg/m.
    const force = 30 + 0.3699 + 2 + 2.943 + 5;
    const shortSpan = 2000 - 125 / Math.PI - 300;
    const stiffness = (2160 / 0.005) * (1 / shortSpan + 1 / (3950 - shortSpan));
    expect(axis({ ...frame, pulleyMassKg: 2, serviceFactor: 2 }).designs[0]).toMatchObject({
      orderCode: 'optibelt ALPHA LINEAR 16 AT10/4110-HF',
      cutLengthMm: 4110,
      clampTeeth: 8,
      forces: {
        loadInertiaN: 30,
        beltInertiaN: near(0.3699),
        pulleyInertiaN: 2,
        gravityN: 0,
        totalN: near(force),
      },
      motorSpeedRpm: 240,
      motorTorqueNm: near((force * 0.125) / Math.PI),
      travelPerRevolutionMm: 250,
      pretensionN: near(force),
      utilisation: near((2 * force) / ((6.59 - 0.4 * 0.315) * 12 * 16)),
      stiffness: {
        stiffnessNPerMm: near(stiffness),
        positionErrorMm: near(force / stiffness),
        naturalFrequencyHz: near(Math.sqrt((1000 * stiffness) / 32.3699) / (2 * Math.PI)),
      },
    });
  });

  test('is widened when the cords cannot carry pretension and load together', () => {
    // The teeth of 16 mm carry 1241 N, but its cords allow only 2160 N for twice the load.
    const width = (externalForceN: number) => axis({ externalForceN }).designs[0]!.rating.widthMm;
    expect([width(1040), width(1050)]).toEqual([16, 25]);
  });

  test('lifts a vertical load, checks it at rest too, and warns', () => {
    const design = axis({ inclineDeg: 90 }).designs[0]!;
    expect(design.forces).toMatchObject({ gravityN: near(294.3), frictionN: 0 });
    expect(design.checks.map((check) => check.subject)).toContain('starting load on the teeth');
    expect(codesOf(design.notices)).toEqual(['LOAD_FALLS_IF_BELT_FAILS']);
  });

  test('counts a downward slope as the upward one', () => {
    expect(axis({ inclineDeg: -30 }).designs[0]!.forces.gravityN).toBeCloseTo(147.15, 9);
  });

  test('has no stiffness where the sheet prints no strain', () => {
    const design = axis({}, T10K13).designs[0]!;
    expect([design.stiffness, codesOf(design.notices)]).toEqual([null, ['NO_PUBLISHED_STRAIN']]);
  });

  test('never clamps fewer teeth than the sheet asks for', () => {
    expect([4, 12].map((clampTeeth) => axis({ clampTeeth }).designs[0]!.clampTeeth)).toEqual([
      8, 12,
    ]);
  });

  test('grows a short frame to the minimum belt length, unless the frame is given', () => {
    const design = axis({ travelMm: 100 }, T5K6).designs[0]!;
    expect([design.cutLengthMm, codesOf(design.notices)]).toEqual([1000, ['SPEED_NOT_REACHED']]);
    const [rejection] = axis({ travelMm: 100, centreDistanceMm: 300 }, T5K6).rejected();
    expect(codesOf(rejection!.reasons)).toEqual(['BELT_TOO_SHORT']);
  });

  test('is rejected where the travel does not fit, with a pulley that would', () => {
    const [rejection] = axis({ ...frame, travelMm: 1630 }).rejected();
    expect(rejection).toMatchObject({
      reasons: [{ code: 'TRAVEL_DOES_NOT_FIT', actual: 2000, limit: near(1930 + 250 / Math.PI) }],
      wouldPassWith: { pulleyTeeth: 21 },
    });
  });

  test('takes a stock pulley when asked to prefer one', () => {
    const teeth = (preferStockPulleys: boolean) =>
      axis({ pulley: null, preferStockPulleys }).designs[0]!.rating.pulleyTeeth;
    expect([teeth(false), teeth(true)]).toEqual([12, 15]);
  });

  test('has the take-up for a cut length that was rounded up', () => {
    // 2 · 2001 + 250 = 4252 mm is cut as 4260, and moving a pulley takes up twice its travel.
    const { tension } = axis({ centreDistanceMm: 2001 }).designs[0]!;
    expect(tension.takeUpMm).toBeCloseTo(0.004 * 2001 + 8 / 2, 9);
  });

  test('warns where so light a load leaves a long span slack', () => {
    // A level span of 6.27 m weighs 5.5 N, and needs 34.6 N to sag by 2 %. The load is 33.1 or 36.1 N.
    const notices = (externalForceN: number) =>
      codesOf(axis({ travelMm: 6000, frictionCoefficient: 0, externalForceN }).designs[0]!.notices);
    expect([notices(2), notices(5)]).toEqual([['LOW_PRETENSION'], []]);
  });

  test('rejects an endless variant', () => {
    expect(codesOf(axis({ variants: ['V'] }).rejected()[0]!.reasons)).toEqual([
      'VARIANT_NOT_OFFERED',
    ]);
  });
});

describe('a conveyor', () => {
  const goods = {
    massKg: 200,
    speedMPerS: 0.5,
    lengthMm: 3001,
    frictionCoefficient: 0.3,
    pulley: { teeth: 30 },
  };
  const conveyor = (more: object) =>
    designConveyor(builtIn, { ...goods, filter: { belts: [AT10] }, variants: ['V'], ...more });

  test('shares slope, bed friction and accumulation between its belts', () => {
    const [sin, cos] = [Math.sin(Math.PI / 18), Math.cos(Math.PI / 18)];
    const beltsOnBedKg = 2 * 0.09 * 3.005;
    const total = 9.81 * (200 * sin + (200 + beltsOnBedKg) * 0.3 * cos + 80 * 0.4 * cos);
    const accumulation = { accumulationFrictionCoefficient: 0.4, accumulatedMassKg: 80 };
    expect(conveyor({ inclineDeg: 10, beltCount: 2, ...accumulation }).designs[0]).toMatchObject({
      orderCode: 'optibelt ALPHA V 16 AT10/6310-HF',
      centreDistanceMm: 3005,
      forces: { accumulationN: near(9.81 * 32 * cos), totalN: near(total) },
      loadForceN: near(total / 2),
      pretensionN: near(total / 4),
      motorSpeedRpm: 100,
      motorPowerKw: near(total * 0.0005),
      utilisation: near(total / 2 / (6.982 * 6 * 16)),
    });
  });

  test.each<[string[], object]>([
    [['VARIANT_NOT_OFFERED'], { variants: ['LINEAR'] }],
    [['PULLEYS_OVERLAP'], { lengthMm: 200, pulley: { teeth: 60 } }],
    [['BELT_TOO_SHORT'], { lengthMm: 150 }],
    // The teeth of 50 mm fail on a small pulley, but not on the best one.
    [
      ['CORD_CAPACITY_EXCEEDED', 'CORD_CAPACITY_EXCEEDED'],
      { massKg: 450, serviceFactor: 1.5, pulley: null, variants: ['V_SHORT_JOINT'] },
    ],
  ])('is rejected with %j: %j', (codes, input) => {
    expect(codesOf(conveyor(input).rejected()[0]!.reasons)).toEqual(codes);
  });
});

describe('a brute-force search finds the same', () => {
  function utilisation(input, size, z: number, length: number, pretension: number) {
    const count = input.beltCount ?? 1;
    const slope = (Math.abs(input.inclineDeg ?? 0) * Math.PI) / 180;
    const friction = input.frictionCoefficient + (input.accumulationFrictionCoefficient ?? 0);
    const mass = input.massKg + (input.pulleyMassKg ?? 0) + (count * size.weight * length) / 1000;
    const onBed = input.lengthMm ? (count * size.weight * (length - z * size.t)) / 2000 : 0;
    const sliding = input.massKg * friction + onBed * input.frictionCoefficient;
    const weight = 9.81 * (input.massKg * Math.sin(slope) + sliding * Math.cos(slope));
    const force =
      (mass * (input.accelerationMPerS2 ?? 0) + weight + (input.externalForceN ?? 0)) / count;
    const factor = input.serviceFactor ?? 1;
    if (length < size.minLength || (input.stockPulleysOnly && !size.stock.includes(z))) return NaN;
    return Math.max(
      (factor * force) / usableForce(size, z, (60000 * input.speedMPerS) / (z * size.t), 180),
      slope && force / usableForce(size, z, 0, 180),
      ((pretension + factor) * force) / size.cord,
    );
  }

  function compare(questions, design, variants: string[], utilisationOf) {
    let found = 0;
    const check = (input) => {
      const expected = bruteForce(offersOf(awkward.data, input, variants), input, (size, z) =>
        utilisationOf(input, size, z),
      );
      const result = design(awkward, input, { first: 100 });
      expect(result.designs.map(nameOfResult).sort()).toEqual(expected.map(nameOfRow).sort());
      expect(result.rejected({ first: 100 }).filter(({ reasons }) => reasons.length === 0)).toEqual(
        [],
      );
      found += expected.length;
    };
    fc.assert(fc.property(questions, check), { seed: SEED, numRuns: 200 });
    return found;
  }

  test('axes', () => {
    const found = compare(axisQuestions, designLinearAxis, ['LINEAR'], (input, size, z) => {
      const carriage = Math.max(input.carriageLengthMm ?? 0, 16 * size.t);
      const needed = input.travelMm + carriage + (z * size.t) / Math.PI;
      const a = input.centreDistanceMm ?? needed + 30;
      const exact = 2 * a + (z + 16) * size.t - carriage;
      const length =
        Math.ceil(Math.max(exact, input.centreDistanceMm ? 0 : size.minLength) / size.t) * size.t;
      return a < needed ? NaN : utilisation(input, size, z, length, 1);
    });
    expect(found).toBeGreaterThan(200);
  });

  test('conveyors', () => {
    const found = compare(
      conveyorQuestions,
      designConveyor,
      ['V', 'V_SHORT_JOINT', 'FLEX'],
      (input, size, z) => {
        const length = (Math.ceil((2 * input.lengthMm) / size.t) + z) * size.t;
        const overlaps = (length - z * size.t) / 2 < (z * size.t) / Math.PI + 15;
        return overlaps ? NaN : utilisation(input, size, z, length, 0.5);
      },
    );
    expect(found).toBeGreaterThan(200);
  });
});
