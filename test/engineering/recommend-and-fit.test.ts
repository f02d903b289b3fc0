import {
  checkDrive,
  designConveyor,
  designDrive,
  rankBelts,
  spanTension,
} from '../../src/index.js';
import { AT10, builtIn, codesOf, FLEX_T10 } from '../support/catalogue.js';

const near = (value: number) => expect.closeTo(value, 6);

describe('RECOMMENDED', () => {
  const drive = (
    powerKw,
    drivenSpeedRpm,
    [min, max],
    serviceFactor,
    orderBy: any = 'RECOMMENDED',
  ) =>
    designDrive(builtIn, {
      powerKw,
      driverSpeedRpm: 1450,
      drivenSpeedRpm,
      minCentreDistanceMm: min,
      maxCentreDistanceMm: max,
      serviceFactor,
      orderBy,
    }).designs;

  test.each<[number, number, [number, number], number, string, number[]]>([
    // Optibelt's own example and choice. The others are from a separate, model-written script.
    [5, 604, [400, 420], 1.8, '50 T10/1250', [25, 60]],
    [4, 580, [450, 550], 1.6, '50 T10/1430', [24, 60]],
    [1.5, 725, [300, 400], 1.6, '20 T10/1100', [20, 40]],
  ])('%d kW to %i 1/min at %j mm', (powerKw, speed, centres, factor, size, teeth) => {
    const { orderCode, pulleys, concerns } = drive(powerKw, speed, centres, factor)[0]!;
    expect([orderCode, pulleys.map((pulley) => pulley.teeth), concerns]).toEqual([
      `optibelt ALPHA FLEX ${size}-RF`,
      teeth,
      [],
    ]);
  });

  test('pulleys that only fill the shortest belt are a concern', () => {
    // FLEX T10 is made from 1100 mm, and runs on 15 teeth. On 30 it would be 2 · 250 + 300 mm long.
    const { designs } = designDrive(builtIn, {
      powerKw: 2.2,
      driverSpeedRpm: 2900,
      drivenSpeedRpm: 2900,
      minCentreDistanceMm: 200,
      maxCentreDistanceMm: 260,
      driverShaftMm: 24,
      drivenShaftMm: 24,
      serviceFactor: 1.6,
      orderBy: 'RECOMMENDED',
    });
    expect(
      designs
        .slice(0, 2)
        .map((each) => [each.orderCode, each.rating.pulleyTeeth, codesOf(each.concerns)]),
    ).toEqual([
      ['optibelt ALPHA V 16 AT10/700-HF', 22, ['MADE_FOR_ANOTHER_JOB']],
      ['optibelt ALPHA FLEX 12 T10/1100-RF', 60, ['PULLEYS_FILL_LENGTH']],
    ]);
  });

  test('a conveyor takes a welded belt on stock pulleys', () => {
    const { designs } = designConveyor(builtIn, {
      massKg: 100,
      frictionCoefficient: 0.4,
      speedMPerS: 0.5,
      lengthMm: 4000,
      beltCount: 2,
      serviceFactor: 1.5,
      orderBy: 'RECOMMENDED',
    });
    const disc = (Math.PI / 4) * (150 / Math.PI) ** 2 * 26 * 2.7e-6;
    expect(designs[0]).toMatchObject({
      orderCode: 'optibelt ALPHA V 16 AT10/8150-HF',
      rating: { pulleyTeeth: 15 },
      concerns: [],
      driveMassKg: near(0.09 * 8.15 + 2 * disc),
    });
  });

  test.each(['LIGHTEST', 'RECOMMENDED'])(
    'a welded power drive has its notice under %s',
    (order) => {
      const designs = drive(1.5, 725, [500, 600], 1.6, order);
      const noticed = designs.filter(({ notices }) =>
        codesOf(notices).includes('MADE_FOR_ANOTHER_JOB'),
      );
      expect(noticed).toEqual(designs.filter(({ rating }) => rating.variant !== 'FLEX'));
      expect(noticed).not.toEqual([]);
    },
  );
});

describe('fitting', () => {
  // F_U = 6·10⁷ · 1 / (20 · 10 · 1000) = 300 N, and T = 165 N.
  const check = (more: object) =>
    checkDrive(builtIn, {
      belt: FLEX_T10,
      variant: 'FLEX',
      widthMm: 25,
      driverTeeth: 20,
      drivenTeeth: 20,
      powerKw: 1,
      driverSpeedRpm: 1000,
      beltLengthMm: 1200,
      ...more,
    });

  test('the running shaft load is the vector sum of the spans', () => {
    const { tension, geometry } = check({ drivenTeeth: 60 });
    const between = Math.PI - (geometry!.driver.wrapAngleDeg * Math.PI) / 180;
    const sum = Math.sqrt(315 ** 2 + 15 ** 2 + 2 * 315 * 15 * Math.cos(between));
    expect(tension!.runningShaftLoadN).toBeCloseTo(sum, 9);
  });

  test('a span under 10 Hz is also given propped to 1 m', () => {
    const { tension, rating } = check({ beltLengthMm: 6200 });
    const onOneMetre = Math.sqrt(165 / (4 * rating!.weightKgPerM));
    expect(tension).toMatchObject({
      spanMm: 3000,
      spanFrequencyHz: near(onOneMetre / 3),
      proppedFrequencyHz: near(onOneMetre),
    });
    expect(check({}).tension!.proppedFrequencyHz).toBeNull();
  });

  test('too low a pretension of your own passes, and names the one to use', () => {
    const { passes, tension, notices } = check({ pretensionN: 100 });
    expect([passes, tension!.spanTensionN, tension!.advisedTensionN]).toEqual([true, 100, 165]);
    expect(notices.find(({ code }) => code === 'LOW_PRETENSION')!.message).toContain('165 N');
  });

  test('with next to none, the tight span carries the whole load', () => {
    const tightSpanN = (more: object) =>
      check({ pretensionN: 10, ...more }).checks.find(({ subject }) => /tight span/.test(subject))!
        .actual;
    // 20 Nm on a pulley of 200 / π mm.
    expect([{}, { startTorqueNm: 20 }].map(tightSpanN)).toEqual([near(300), near(200 * Math.PI)]);
  });

  test('a belt that is made keeps its order code on too small a pulley', () => {
    expect(check({ driverTeeth: 10, powerKw: 0.1 })).toMatchObject({
      reasons: [{ code: 'PULLEY_TOO_SMALL' }],
      orderCode: 'optibelt ALPHA FLEX 25 T10/1200-RF',
    });
  });

  test('too high a one overloads the cords', () => {
    expect(check({ pretensionN: 2000 }).reasons).toMatchObject([
      { code: 'CORD_CAPACITY_EXCEEDED', actual: near(2150) },
    ]);
  });

  test('the smaller pulley is flanged, and beyond 8 diameters both are', () => {
    // 8 · d = 509.3 mm.
    const flanges = (centreDistanceMm: number) =>
      check({ driverTeeth: 40, beltLengthMm: null, centreDistanceMm }).pulleys.map(
        (each) => each.needsFlanges,
      );
    expect([500, 520].map(flanges)).toEqual([
      [false, true],
      [true, true],
    ]);
  });

  test("spanTension takes a belt's own weight, both ways", () => {
    // 4 · 0.09 kg/m · (50 Hz · 0.5 m)² = 225 N.
    const span = { belt: AT10, widthMm: 16, spanMm: 500 };
    const both = { spanMm: 500, weightKgPerM: 0.09, tensionN: near(225), frequencyHz: near(50) };
    expect(spanTension(builtIn, { ...span, frequencyHz: 50 })).toEqual(both);
    expect(spanTension(builtIn, { ...span, tensionN: 225 })).toEqual(both);
  });
});

test('a ranking by power recommends an unjointed belt, unless the variants or the load say otherwise', () => {
  const first = (more: object) => {
    const question = { speedRpm: 1450, serviceFactor: 1.6, orderBy: 'RECOMMENDED', ...more };
    const { rating, concerns } = rankBelts(builtIn, question as any).candidates[0]!;
    return [rating.variant, concerns.length];
  };
  expect(first({ powerKw: 11 })).toEqual(['FLEX', 0]);
  expect(first({ powerKw: 11, variants: ['LINEAR', 'V'] })).toEqual(['LINEAR', 0]);
  // The same load as a torque may be an axis's.
  expect(first({ torqueNm: 72.4 })).toEqual(['LINEAR', 0]);
});
