import { rankBelts } from '../../src/index.js';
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
import { nameOfResult } from '../support/reference.js';

const rank = (input, page = { first: 100 } as object) => rankBelts(builtIn, input, page);
const only = (belt: string, variant: string, input: object) =>
  rank({ filter: { belts: [belt] }, variants: [variant], ...input });
const rejection = (...question: Parameters<typeof only>) => only(...question).rejected()[0]!;
const light = { forceN: 10, speedRpm: 100 };

const example = {
  powerKw: 1.5,
  speedRpm: 1000,
  serviceFactor: 1.5,
  pulley: { maxPitchDiameterMm: 80 },
  variants: ['LINEAR', 'V'],
};

test('1.5 kW at 1000 1/min gives the six belts worked out from the sheets', () => {
  const rows = rank(example).candidates.map((c) => [
    c.rank,
    nameOfResult(c),
    c.utilisation.toFixed(4),
  ]);
  expect(rows).toEqual([
    [1, `${AT10} LINEAR 16 19`, '0.9926'],
    [2, `${T5K6} LINEAR 50 33`, '0.9832'],
    [3, `${AT10} V 25 19`, '0.9529'],
    [4, `${T5K6} V 75 42`, '0.9853'],
    [5, `${T10K13} LINEAR 32 25`, '0.7725'],
    [6, `${T10K13} V 50 25`, '0.7934'],
  ]);
});

test('a page keeps the ranks and the count of the whole', () => {
  const page = rank(example, { first: 2, offset: 3 });
  expect([page.totalCount, page.candidates.map((each) => each.rank)]).toEqual([6, [4, 5]]);
});

test('the required width includes the service factor and the guide', () => {
  const force = (6e7 * 1.5) / (25 * 10 * 1000);
  expect(rank(example).candidates[5]).toMatchObject({
    loadForceN: force,
    designForceN: 1.5 * force,
    toothRequiredWidthMm: expect.closeTo((1.5 * force) / (3.066 * 6) + 13, 9),
  });
});

test('a start torque is checked at rest, without the service factor', () => {
  const input = {
    torqueNm: 1,
    startTorqueNm: 30,
    speedRpm: 1000,
    serviceFactor: 2,
    pulley: { teeth: 20 },
  };
  expect(only(AT10, 'V', input).candidates[0]).toMatchObject({
    governingCase: 'STARTING',
    utilisation: expect.closeTo((300 * Math.PI) / (7.5 * 6 * 25), 9),
    rating: { widthMm: 25 },
  });
});

test('a belt passes at exactly its limit, and not a hair above', () => {
  const holding = (forceN: number) =>
    only(FLEX_T10, 'FLEX', { forceN, speedRpm: 0, pulley: { teeth: 30 } }).candidates[0];
  expect(holding(680)).toMatchObject({
    utilisation: 1,
    limitedBy: 'CORD',
    rating: { widthMm: 12 },
  });
  expect(holding(680.00001)!.rating.widthMm).toBe(16);
});

test.each([
  [{ maxPitchDiameterMm: 31.83 }, 20],
  [{ minPitchDiameterMm: 47.75 }, 30],
  [{ minPitchDiameterMm: 47.76 }, 31],
  [{ minPitchDiameterMm: 150 }, 95],
  [{ pitchDiameterMm: 50 }, 31],
  [{}, 20],
])('the T5 pulley %j has %d teeth', (pulley, teeth) => {
  expect(only(T5K6, 'V', { ...light, pulley }).candidates[0]!.rating.pulleyTeeth).toBe(teeth);
});

test.each<[string[], string, string, object]>([
  [['PULLEY_TOO_SMALL'], T5K6, 'V', { pulley: { teeth: 19 } }],
  [['PULLEY_TOO_SMALL'], T5K6, 'V', { pulley: { maxPitchDiameterMm: 31.8 } }],
  [['PULLEY_TOO_SMALL'], T5K6, 'V', { pulley: { pitchDiameterMm: 0.1 } }],
  [
    ['NO_PULLEY_IN_RANGE'],
    FLEX_T20,
    'FLEX',
    { pulley: { minPitchDiameterMm: 90, maxPitchDiameterMm: 95 } },
  ],
  [['WIDTH_NOT_OFFERED'], T5K6, 'V', { maxWidthMm: 24 }],
  [['BELT_TOO_SHORT'], T5K6, 'LINEAR', { beltLengthMm: 999 }],
  [['BELT_TOO_SHORT'], FLEX_T10, 'FLEX', { beltLengthMm: 1400, fabric: 'TOOTH_SIDE' }],
  [['FABRIC_NOT_OFFERED'], FLEX_T10, 'FLEX', { fabric: 'BACK' }],
  [['SPEED_OUTSIDE_TABLE'], FLEX_T20, 'FLEX', { speedRpm: 7000 }],
  [['BELT_SPEED_TOO_HIGH'], AT10, 'V', { speedRpm: 9000, pulley: { teeth: 41 } }],
  [['NO_STOCK_PULLEY'], T5K6, 'V', { stockPulleysOnly: true }],
  [['NO_STOCK_PULLEY'], AT10, 'V', { stockPulleysOnly: true, pulley: { teeth: 17 } }],
  [['CORD_CAPACITY_EXCEEDED'], AT10, 'V_SHORT_JOINT', { forceN: 1800 }],
  [['TOOTH_CAPACITY_EXCEEDED', 'CORD_CAPACITY_EXCEEDED'], T5K6, 'V', { forceN: 1800 }],
  [
    ['TOOTH_CAPACITY_EXCEEDED', 'CORD_CAPACITY_EXCEEDED', 'NO_STOCK_PULLEY'],
    FLEX_T10,
    'FLEX',
    { forceN: 4000, stockPulleysOnly: true, pulley: { maxPitchDiameterMm: 100 } },
  ],
  // Only the 150 mm belt is strong enough, and that is made from 1500 mm.
  [
    ['TOOTH_CAPACITY_EXCEEDED', 'BELT_TOO_SHORT'],
    FLEX_T10,
    'FLEX',
    { forceN: 6000, beltLengthMm: 1200 },
  ],
  [
    ['PULLEY_TOO_SMALL', 'WIDTH_NOT_OFFERED', 'IDLER_TOO_SMALL', 'IDLER_TOO_SMALL'],
    T10K13,
    'V',
    {
      pulley: { teeth: 18 },
      maxWidthMm: 20,
      insideIdlerDiameterMm: 75,
      outsideIdlerDiameterMm: 89,
    },
  ],
])('rejects with %j: %s %s %j', (codes, belt, variant, input) => {
  expect(codesOf(rejection(belt, variant, { ...light, ...input }).reasons)).toEqual(codes);
});

test('minimum lengths of AT10 bind the welded variants only', () => {
  const ranking = rank({ ...light, beltLengthMm: 400, filter: { profiles: ['at10'] } });
  expect(ranking.candidates.map((each) => each.rating.variant)).toEqual([
    'LINEAR',
    'V_SHORT_JOINT',
  ]);
});

test('a capacity reason is stated for the widest allowed width on its best pulley', () => {
  const input = {
    torqueNm: 100,
    speedRpm: 1000,
    maxWidthMm: 40,
    pulley: { maxPitchDiameterMm: 100 },
  };
  const { reasons, wouldPassWith } = rejection(AT10, 'V', input);
  expect(reasons).toMatchObject([
    { actual: expect.closeTo((20000 * Math.PI) / 31, 9), limit: expect.closeTo(4.971 * 6 * 32, 9) },
  ]);
  // 150 mm carries 4474 N, which 100 Nm puts on a pulley of 14.04 teeth.
  expect(wouldPassWith).toMatchObject({ widthMm: 150, pulleyTeeth: 15 });
});

test('wouldPassWith lifts no other limit than pulley and width', () => {
  const input = { ...light, pulley: { teeth: 18 } };
  expect(rejection(T10K13, 'V', input).wouldPassWith).toMatchObject({
    pulleyTeeth: 25,
    widthMm: 25,
  });
  expect(rejection(T10K13, 'V', { ...input, outsideIdlerDiameterMm: 50 }).wouldPassWith).toBeNull();
});

test.each([
  [25, 15, 'STOCK'],
  [25, 12, 'NOT_STOCK'],
  [32, 15, 'NOT_STOCK'],
  [50, 18, 'STOCK'],
  [75, 18, 'UNKNOWN'],
])('for AT10 of %d mm, %d teeth are %s', (width, teeth, status) => {
  const { candidates } = only(AT10, 'V', { ...light, pulley: { teeth }, allWidths: true });
  expect(candidates.find(({ rating }) => rating.widthMm === width)!.pulleyStock).toBe(status);
});

test('notices say what the ranking does not know', () => {
  const linear = (forceN: number) =>
    only(AT10, 'LINEAR', { forceN, speedRpm: 0, pulley: { teeth: 30 }, maxWidthMm: 16 });
  expect(codesOf(linear(1080).notices)).toEqual(['NO_SERVICE_FACTOR']);
  expect(codesOf(linear(1080).candidates[0]!.notices)).toEqual(['OPEN_ENDED']);
  expect(codesOf(linear(1081).candidates[0]!.notices)).toEqual([
    'OPEN_ENDED',
    'PRETENSION_NOT_INCLUDED',
  ]);
  expect(codesOf(only(T5K6, 'FLEX', { ...light, serviceFactor: 1 }).notices)).toEqual([
    'NOTHING_CONSIDERED',
  ]);
});

test('an endless belt is warned of pretension too', () => {
  // The short joint of 25 mm allows 860 N, and a conveyor adds half the load.
  const notices = (forceN: number) =>
    only(AT10, 'V_SHORT_JOINT', { forceN, speedRpm: 100, pulley: { teeth: 25 } }).candidates[0]!
      .notices;
  expect([573, 574].map((force) => codesOf(notices(force)))).toEqual([
    [],
    ['PRETENSION_NOT_INCLUDED'],
  ]);
});

test('a length that cannot go round the pulleys gets a notice and no order code', () => {
  // Two touching pulleys of 24 teeth take 393 mm, and of 25 teeth 409 mm.
  const on = (teeth: number) =>
    only(AT10, 'V_SHORT_JOINT', { ...light, beltLengthMm: 400, pulley: { teeth } }).candidates[0]!;
  expect([on(24).orderCode, on(24).notices]).toEqual([
    'optibelt ALPHA V 25 AT10/400-HF (short joint)',
    [],
  ]);
  expect([on(25).orderCode, codesOf(on(25).notices)]).toEqual([null, ['BELT_CANNOT_CLOSE']]);
});

test('an idler limit that a sheet does not print is assumed, and said to be', () => {
  // Twice the smallest pulley, of 15 teeth, is 95.49 mm.
  const withIdler = (outsideIdlerDiameterMm: number) =>
    rankBelts(otherCatalogue(10, [otherBelt()]), {
      ...light,
      pulley: { teeth: 20 },
      outsideIdlerDiameterMm,
    });
  expect(codesOf(withIdler(95).rejected()[0]!.reasons)).toEqual(['IDLER_TOO_SMALL']);
  expect(codesOf(withIdler(96).candidates[0]!.notices)).toEqual(['NO_PUBLISHED_IDLER_LIMIT']);
});

test('results keep their lazy parts in JSON', () => {
  const ranking = rank({ ...light, pulley: { teeth: 18 }, variants: ['LINEAR'] });
  const plain = JSON.parse(JSON.stringify({ ...ranking, rejected: ranking.rejected() }));
  expect(plain.candidates[0]).toMatchObject({
    notices: [{ code: 'OPEN_ENDED' }],
    rating: { belt: { code: AT10 } },
  });
  expect(plain.rejected[0]).toMatchObject({ reasons: [{ code: 'PULLEY_TOO_SMALL' }] });
});

test('only an order that weighs pulleys limits how deep all widths are paged', () => {
  const page = (orderBy: any, offset: number) =>
    rankBelts(builtIn, { forceN: 100, speedRpm: 100, allWidths: true, orderBy }, { offset });
  expect(page('LIGHTEST', 2001).candidates).toEqual([]);
  expect(page('RECOMMENDED', 2000).candidates).toEqual([]);
  expect(() => page('RECOMMENDED', 2001)).toThrow('offset may be at most 2000 with allWidths');
});
