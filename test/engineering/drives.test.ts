import { checkDrive, designDrive } from '../../src/index.js';
import {
  AT10,
  builtIn,
  codesOf,
  FLEX_T10,
  forceRows,
  otherBelt,
  otherCatalogue,
  T5K6,
  widthRow,
} from '../support/catalogue.js';

describe('published drives', () => {
  test("Optibelt's rubber-belt example and its CAP printout", () => {
    const catalogue = otherCatalogue(8, [
      otherBelt({ widths: [widthRow(30, 0.174, { FLEX: 8000 })] }),
    ]);
    const result = checkDrive(catalogue, {
      belt: 'OTHER',
      variant: 'FLEX',
      widthMm: 30,
      driverTeeth: 36,
      drivenTeeth: 56,
      beltTeeth: 150,
      powerKw: 18.5,
      driverSpeedRpm: 2850,
    });
    expect(result.rating!.beltSpeedMPerS).toBeCloseTo(13.68, 2);
    expect(result.loadForceN).toBeCloseTo(1352, 0);
    expect(result.tension).toMatchObject({
      spanTensionN: expect.closeTo(744, 0),
      shaftLoadN: expect.closeTo(1488, 0),
      spanFrequencyHz: expect.closeTo(78.88, 2),
      takeUpMm: expect.closeTo(0.004 * 415.22, 3),
    });
  });

  test("Mulco's example, on its own AT10", () => {
    const widths = [50, 75, 100].map((width) =>
      widthRow(width, width * 0.006, { FLEX: width * 160 }),
    );
    const mulco = otherCatalogue(10, [
      otherBelt({ widths, speedRatings: forceRows([0, 7.35], [800, 5.22]) }),
    ]);
    const input = {
      powerKw: 10,
      driverSpeedRpm: 800,
      drivenSpeedRpm: 800,
      minCentreDistanceMm: 625,
      maxCentreDistanceMm: 625,
      minPitchDiameterMm: 79.58,
      maxPitchDiameterMm: 79.58,
    };
    const running = designDrive(mulco, input).designs[0]!;
    const starting = designDrive(mulco, { ...input, startTorqueNm: 300 }).designs[0]!;
    expect(running).toMatchObject({
      geometry: { beltLengthMm: 1500 },
      rating: { widthMm: 50 },
      orderCode: null,
    });
    expect(Math.abs(running.toothRequiredWidthMm - 47.9)).toBeLessThan(0.1);
    expect(starting).toMatchObject({ governingCase: 'STARTING', rating: { widthMm: 100 } });
    expect(Math.abs(starting.toothRequiredWidthMm - 85.4)).toBeLessThan(0.1);
  });
});

describe('designDrive', () => {
  const everyday = {
    powerKw: 1,
    driverSpeedRpm: 1450,
    drivenSpeedRpm: 725,
    minCentreDistanceMm: 600,
    maxCentreDistanceMm: 700,
  };
  const design = (more: object) => designDrive(builtIn, { ...everyday, ...more });
  const at10 = { filter: { belts: [AT10] }, variants: ['V'] };

  test('writes order codes as Optibelt does, and puts a needless short joint last', () => {
    const { designs } = design({
      powerKw: 3.5,
      drivenSpeedRpm: 1450,
      minCentreDistanceMm: 1500,
      maxCentreDistanceMm: 1500,
      minPitchDiameterMm: 63,
      maxPitchDiameterMm: 64,
      fabric: 'TOOTH_SIDE',
    });
    // 724 N on 20 teeth: AT10 needs 26.9 mm, T10 26.1 mm, and T5K6 (40 teeth) 88.8 mm.
    expect(designs.map((each) => each.orderCode)).toEqual([
      'optibelt ALPHA FLEX 32 T10/3200-RF-PAZ',
      'optibelt ALPHA V 32 AT10/3200-HF-PAZ',
      'optibelt ALPHA V 100 T5K6/3200-ST-PAZ',
      'optibelt ALPHA V 32 AT10/3200-HF-PAZ (short joint)',
    ]);
  });

  // 1 kW is 345 N on 12 teeth, and the narrowest AT10 carries 430 N: the smallest pulley passes.
  test('prefers stock pulleys unless told not to', () => {
    const pulleys = (preferStockPulleys: boolean) => {
      const { geometry, pulleyStock } = design({ ...at10, preferStockPulleys }).designs[0]!;
      return [geometry.driver.teeth, geometry.driven.teeth, pulleyStock];
    };
    expect(pulleys(true)).toEqual([15, 30, 'STOCK']);
    expect(pulleys(false)).toEqual([12, 24, 'NOT_STOCK']);
  });

  test('rates a speed-up drive at its driven pulley', () => {
    expect(design({ ...at10, driverSpeedRpm: 725, drivenSpeedRpm: 1450 }).designs[0]).toMatchObject(
      {
        geometry: { driver: { teeth: 30 }, driven: { teeth: 15 } },
        drivenSpeedRpm: 1450,
        rating: { pulleyTeeth: 15, speedRpm: 1450, widthMm: 16 },
      },
    );
  });

  test.each<[string[], object]>([
    [['VARIANT_NOT_OFFERED'], { variants: ['LINEAR'] }],
    [['RATIO_NOT_REACHABLE'], { drivenSpeedRpm: 50 }],
    [['RATIO_NOT_REACHABLE'], { maxPitchDiameterMm: 60 }],
    [['PULLEY_TOO_SMALL'], { maxPitchDiameterMm: 30 }],
    [['NO_PULLEY_IN_RANGE'], { minPitchDiameterMm: 200 }],
    [['BELT_TOO_SHORT'], { minCentreDistanceMm: 100, maxCentreDistanceMm: 120 }],
    [
      ['PULLEYS_OVERLAP'],
      { minCentreDistanceMm: 100, maxCentreDistanceMm: 200, minPitchDiameterMm: 150 },
    ],
    [
      ['NO_BELT_LENGTH_IN_RANGE'],
      { drivenSpeedRpm: 1450, minCentreDistanceMm: 601, maxCentreDistanceMm: 604 },
    ],
    [['NO_STOCK_PULLEY'], { drivenSpeedRpm: 200, stockPulleysOnly: true }],
    [['IDLER_TOO_SMALL'], { outsideIdlerDiameterMm: 70 }],
    [['TOOTH_CAPACITY_EXCEEDED'], { powerKw: 60 }],
  ])('rejects with %j: %j', (codes, input) => {
    const [rejection] = design({ ...at10, ...input }).rejected();
    expect([codesOf(rejection!.reasons), rejection!.wouldPassWith]).toEqual([codes, null]);
  });
});

describe('checkDrive', () => {
  const fitted = {
    belt: AT10,
    variant: 'V',
    widthMm: 32,
    driverTeeth: 20,
    drivenTeeth: 40,
    beltTeeth: 120,
    powerKw: 2,
    driverSpeedRpm: 1400,
  };
  const check = (more: object) => checkDrive(builtIn, { ...fitted, ...more } as any);

  test('gives the figure, limit and verdict of each check', () => {
    const force = (6e7 * 2) / (20 * 10 * 1400);
    const { passes, checks } = check({ serviceFactor: 2.5, outsideIdlerDiameterMm: 80 });
    expect(passes).toBe(false);
    expect(checks.slice(-5).map((c) => [c.subject, c.actual, c.limit, c.passed])).toEqual([
      ['outside idler', 80, 75, true],
      ['belt length', 1200, 700, true],
      [
        'running load on the teeth',
        expect.closeTo(2.5 * force, 9),
        expect.closeTo(4.527 * 6 * 32, 9),
        false,
      ],
      ['running load on the cords', expect.closeTo(2.5 * force, 9), 2160, true],
      ['tight span on the cords', expect.closeTo((0.55 + 1.25) * force, 9), 2160, true],
    ]);
  });

  test('fails a belt whose cords carry the load but not the pretension as well', () => {
    // 31.5 Nm on 30 teeth is 660 N of the 680 allowed; the tight span has 1.05 times that.
    const belt = { belt: FLEX_T10, variant: 'FLEX', widthMm: 12, driverTeeth: 30, drivenTeeth: 30 };
    const result = check({ ...belt, powerKw: null, torqueNm: 31.5, driverSpeedRpm: 0 });
    expect(result.reasons).toMatchObject([{ subject: 'tight span on the cords' }]);
    expect(result.utilisation).toBeCloseTo((1.05 * 210 * Math.PI) / 680, 9);
  });

  test('says what the fitting figures leave out', () => {
    const notices = (more: object) =>
      codesOf(check({ serviceFactor: 1, ...more }).notices).filter(
        (code) => code !== 'MADE_FOR_ANOTHER_JOB',
      );
    expect(notices({ insideIdlerDiameterMm: 60 })).toEqual(['IDLERS_NOT_LAID_OUT']);
    // 2 kW at 20 m/s calls for 55 N, and 0.179 kg/m pulls outwards with 71.6 N. At 16.7 m/s: 66 and 49.7 N.
    expect([6000, 5000].map((driverSpeedRpm) => notices({ driverSpeedRpm }))).toEqual([
      ['LOW_PRETENSION'],
      [],
    ]);
  });

  test('takes the nearest real belt for a measured centre distance, and says so', () => {
    const result = check({ beltTeeth: null, centreDistanceMm: 450, serviceFactor: 1 });
    expect([result.geometry!.beltTeeth, codesOf(result.notices)]).toEqual([
      120,
      ['BELT_LENGTH_ROUNDED', 'MADE_FOR_ANOTHER_JOB'],
    ]);
  });

  test.each<[string[], object]>([
    [['VARIANT_NOT_OFFERED'], { variant: 'LINEAR' }],
    [['VARIANT_NOT_OFFERED'], { variant: 'FLEX' }],
    [['WIDTH_NOT_OFFERED'], { widthMm: 200 }],
    [['PULLEYS_OVERLAP'], { beltTeeth: 40 }],
    [
      ['PULLEYS_OVERLAP', 'PULLEY_TOO_SMALL'],
      { belt: T5K6, driverTeeth: 16, drivenTeeth: 61, beltTeeth: 60 },
    ],
    [['SPEED_OUTSIDE_TABLE'], { driverTeeth: 30, drivenTeeth: 15, driverSpeedRpm: 6000 }],
  ])('fails with %j and no utilisation: %j', (codes, input) => {
    const result = check(input);
    expect([result.passes, codesOf(result.reasons), result.utilisation]).toEqual([
      false,
      codes,
      null,
    ]);
  });
});
