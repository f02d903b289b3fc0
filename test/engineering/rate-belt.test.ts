import fc from 'fast-check';
import { capacityCurve, rateBelt } from '../../src/index.js';
import {
  AT10,
  builtIn,
  codesOf,
  FLEX_T10,
  FLEX_T20,
  otherBelt,
  otherCatalogue,
  T10K13,
  T5K6,
} from '../support/catalogue.js';
import { SEED, spread } from '../support/questions.js';

const rate = (belt, variant, widthMm, pulleyTeeth, speedRpm, wrapAngleDeg?): any =>
  rateBelt(builtIn, { belt, variant, widthMm, pulleyTeeth, speedRpm, wrapAngleDeg });

test.each([
  [T10K13, 'LINEAR', 50, 30, 1000, 1361.304, 1361.304, 6.8065, 'TEETH'],
  [T10K13, 'V', 50, 30, 1000, 680.652, 680.652, 3.4033, 'TEETH'],
  [T5K6, 'V', 25, 20, 1450, 166.155, 166.155, 0.4015, 'TEETH'],
  [AT10, 'V_SHORT_JOINT', 25, 20, 100, 1047.3, 860, 0.2867, 'CORD'],
  [FLEX_T10, 'FLEX', 12, 30, 0, 748.8, 680, 0, 'CORD'],
  [FLEX_T20, 'FLEX', 50, 20, 1000, 2860.5, 2860.5, 19.07, 'TEETH'],
])('%s %s, %d mm, %d teeth, %d 1/min', (belt, variant, b, z, n, nominal, usable, kw, limitedBy) => {
  expect(rate(belt, variant, b, z, n)).toMatchObject({
    nominalForceN: expect.closeTo(nominal, 6),
    usableForceN: expect.closeTo(usable, 6),
    usablePowerKw: expect.closeTo(kw, 4),
    limitedBy,
  });
});

test("a power sheet's own formulas give the same power and torque", () => {
  const powerKw = (1.907 * 20 * 10 * 50) / 1000;
  const rating = rate(FLEX_T20, 'FLEX', 50, 20, 1000);
  expect(rating.nominalPowerKw).toBeCloseTo(powerKw, 9);
  expect(rating.nominalTorqueNm).toBeCloseTo((powerKw * 9550) / 1000, 1);
});

test.each([
  ['a footnote as printed', 40, 4.879],
  ['from power at other rows', 60, (0.048 * 60000) / (60 * 10)],
  ['between rest and the first row', 10, (5.2 + 5.1) / 2],
  ['at the last row', 10000, (1.983 * 60000) / (10000 * 10)],
])('specific force is taken %s', (_how, speed, force) => {
  expect(rate(FLEX_T10, 'FLEX', 25, 20, speed).specificForceNPerMm).toBeCloseTo(force, 9);
});

test.each([
  ['LINEAR', 20, 180, 10],
  ['LINEAR', 19, 180, 9],
  ['LINEAR', 25, 129.6, 9],
  ['LINEAR', 40, 180, 12],
  ['V', 40, 180, 6],
  ['V_SHORT_JOINT', 40, 180, 6],
])('%s on %d teeth at %d° loads %d', (variant, teeth, wrap, loaded) => {
  expect(rate(AT10, variant, 25, teeth, 100, wrap).loadedTeeth).toBe(loaded);
});

test.each<[string[], ...Parameters<typeof rate>]>([
  [['PULLEY_TOO_SMALL'], T10K13, 'V', 50, 24, 100],
  [['SPEED_OUTSIDE_TABLE'], FLEX_T20, 'FLEX', 50, 12, 6501],
  [['BELT_SPEED_TOO_HIGH'], AT10, 'V', 50, 61, 6000],
  [['BELT_SPEED_TOO_HIGH'], T10K13, 'V', 50, 61, 6000],
  [['NO_TEETH_IN_MESH'], AT10, 'V', 50, 20, 100, 17],
  [['VARIANT_NOT_OFFERED'], T5K6, 'FLEX', 50, 30, 100],
  [['WIDTH_NOT_OFFERED'], AT10, 'V_SHORT_JOINT', 16, 30, 100],
  [['WIDTH_NOT_OFFERED'], AT10, 'V_SHORT_JOINT', 60, 30, 100],
  [['WIDTH_NOT_OFFERED'], T10K13, 'V', 13, 30, 100],
  [['WIDTH_NOT_OFFERED', 'PULLEY_TOO_SMALL', 'SPEED_OUTSIDE_TABLE'], T5K6, 'V', 101, 19, 10001],
])('refuses with %j: %s %s %d mm', (codes, ...question) => {
  expect(codesOf(rate(...question).reasons)).toEqual(codes);
});

test('a reason gives both figures, with enough digits to tell them apart', () => {
  expect(rate(T10K13, 'V', 50, 18, 100).reasons).toEqual([
    {
      code: 'PULLEY_TOO_SMALL',
      subject: 'pulley size',
      message: 'The pulley has 18 teeth, but T10K13 needs at least 25 (79.58 mm).',
      actual: 18,
      limit: 25,
      unit: 'teeth',
    },
  ]);
  expect(rate(AT10, 'V', 50, 60, 6000.1).reasons[0].message).toMatch(/60\.001 m\/s.* 60 m\/s/);
});

test.each<[string[], ...Parameters<typeof rate>]>([
  [[], AT10, 'V', 50, 60, 6000],
  [[], T5K6, 'V', 50, 96, 10000],
  [[], T10K13, 'V', 50, 40, 6000],
  [['NO_PUBLISHED_SPEED_LIMIT'], T10K13, 'V', 50, 41, 6000],
  [['FEW_TEETH_IN_MESH'], AT10, 'V', 25, 20, 100, 100],
  [['WIDER_THAN_PULLEY'], AT10, 'V', 50, 15, 100],
])('gives the notices %j: %s %s %d mm on %d teeth', (codes, ...question) => {
  expect(codesOf(rate(...question).notices)).toEqual(codes);
});

test('an intermediate width takes the safer neighbour of each figure', () => {
  expect(rate(AT10, 'V', 60, 30, 1000)).toMatchObject({
    nominalForceN: expect.closeTo(4.971 * 6 * 60, 9),
    allowableCordForceN: 3460,
    minLengthMm: 900,
    weightKgPerM: expect.closeTo(0.336, 9),
    notices: [{ code: 'INTERMEDIATE_WIDTH' }],
  });
});

test('an intermediate width is refused where the sheet does not allow one', () => {
  const { widths } = builtIn.belt(FLEX_T10)!;
  const input = {
    belt: 'other',
    variant: 'FLEX',
    widthMm: 40,
    pulleyTeeth: 30,
    speedRpm: 1,
  } as const;
  const result: any = rateBelt(otherCatalogue(10, [otherBelt({ widths })]), input);
  expect(codesOf(result.reasons)).toEqual(['WIDTH_NOT_OFFERED']);
});

test('V never has more usable force than LINEAR at the same size', () => {
  const belts = fc.constantFrom(AT10, T5K6, T10K13);
  const teeth = fc.integer({ min: 25, max: 100 });
  fc.assert(
    fc.property(
      belts,
      spread(25, 100),
      teeth,
      spread(1, 3500),
      spread(20, 340),
      (belt, ...size) => {
        expect(rate(belt, 'V', ...size).usableForceN).toBeLessThanOrEqual(
          rate(belt, 'LINEAR', ...size).usableForceN,
        );
      },
    ),
    { seed: SEED, numRuns: 500 },
  );
});

describe('a capacity curve', () => {
  const curve = (belt, variant, widthMm, pulleyTeeth, maxSpeedRpm?): any =>
    capacityCurve(builtIn, { belt, variant, widthMm, pulleyTeeth, maxSpeedRpm });

  test.each<[string, number, ...Parameters<typeof curve>]>([
    ['SPEED_TABLE', 6500, FLEX_T20, 'FLEX', 50, 20],
    ['BELT_SPEED', 7500, AT10, 'V', 25, 48],
    ['BELT_SPEED', 180000 / 35, FLEX_T20, 'FLEX', 50, 35],
    ['MAX_SPEED_ASKED', 1450, AT10, 'V', 25, 48, 1450],
  ])('ends by %s at %d 1/min', (endsAt, speed, ...question) => {
    const result = curve(...question);
    const speeds = result.points.map((point) => point.speedRpm);
    expect([result.endsAt, speeds[0], speeds.at(-1)]).toEqual([
      endsAt,
      0,
      expect.closeTo(speed, 6),
    ]);
    expect(speeds).toEqual([...new Set<number>(speeds)].sort((a, b) => a - b));
  });

  test('has a point where the teeth take over from the cords', () => {
    // 860 N is 5.7333 N/mm on 6 teeth of 25 mm, between 5.785 at 500 and 5.586 at 600.
    const knee = 500 + (100 * (5.785 - 860 / 150)) / (5.785 - 5.586);
    const points = curve(AT10, 'V_SHORT_JOINT', 25, 20).points.slice(9, 12);
    expect(points.map((point) => [point.speedRpm, point.usableForceN])).toEqual([
      [500, 860],
      [expect.closeTo(knee, 6), expect.closeTo(860, 6)],
      [600, expect.closeTo(5.586 * 150, 6)],
    ]);
  });

  test('is refused on too small a pulley', () => {
    expect(codesOf(curve(T10K13, 'V', 50, 18).reasons)).toEqual(['PULLEY_TOO_SMALL']);
  });
});
