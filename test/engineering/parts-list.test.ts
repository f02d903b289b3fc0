import { checkDrive, designConveyor, designLinearAxis, identifyBelt } from '../../src/index.js';
import { rankBelts, readCatalogue, withoutPrices } from '../../src/index.js';
import { AT10, builtIn, FLEX_T10 } from '../support/catalogue.js';

const file = (lines: string[]) => ({ name: 'list.csv', bytes: Buffer.from(lines.join('\n')) });
const BELTS = 'belt,variant,widthMm,lengthMm,currency,perMetre,perPiece';
const priced = (...tables: string[][]) =>
  readCatalogue(tables.map(file), { base: builtIn, decimal: 'point' });

const catalogue = await priced(
  [
    BELTS,
    `${AT10},V,25,,EUR,12.50,24`,
    `${AT10},V,25,2000,EUR,,45`,
    `${AT10},V,25,3000,EUR,,`,
    `${AT10},LINEAR,25,,EUR,10,`,
  ],
  ['belt,fabric,percent', `${AT10},TOOTH_SIDE,12.5`],
  ['profile,supplier,designation,teeth,beltWidthMm', 'AT10,Cheap,C20,20,25', 'AT10,Wide,W20,20,32'],
  [
    'profile,supplier,designation,currency,perPiece',
    'AT10,Optibelt,40 AT10 / 20-2,EUR,19.90',
    'AT10,Cheap,C20,EUR,14.995',
    'AT10,Wide,W20,EUR,1',
  ],
);

const DRIVE = {
  belt: AT10,
  variant: 'V',
  widthMm: 25,
  driverTeeth: 20,
  drivenTeeth: 20,
  beltLengthMm: 1250,
  driverSpeedRpm: 100,
  torqueNm: 5,
} as const;
const listOf = (changes: object = {}, from = catalogue) =>
  checkDrive(from, { ...DRIVE, ...changes }).partsList!;
const rowsOf = ({ lines }) =>
  lines.map((line) => [
    line.quantity,
    line.designation,
    line.unitPrice?.amount,
    line.total?.amount,
  ]);

test('a list has the belt, and equal pulleys on one line', () => {
  const list = listOf();
  // 12.50 · 1.25 + 24 = 39.625
  expect(rowsOf(list)).toEqual([
    [1, checkDrive(catalogue, DRIVE).orderCode, '39.63', '39.63'],
    [2, 'C20', '15.00', '30.00'],
  ]);
  expect(list.total).toEqual({ amount: '69.63', currency: 'EUR' });
});

test.each([
  // 39.625 · 1.125 = 44.578125
  ['fabric', { fabric: 'TOOTH_SIDE' }, '44.58'],
  // 39.875 · 1.125 = 44.859375, where 39.88 · 1.125 = 44.865.
  ['fabric, rounded once', { fabric: 'TOOTH_SIDE', beltLengthMm: 1270 }, '44.86'],
  ['a length with a row of its own', { beltLengthMm: 2000 }, '45.00'],
  ['a length whose row has no amount', { beltLengthMm: 3000 }, undefined],
  ['fabric with no surcharge', { fabric: 'BACK' }, undefined],
  ['a width with no row', { widthMm: 32 }, undefined],
  ['an intermediate width', { widthMm: 28 }, undefined],
])('the price of a belt with %s', (_, changes, amount) => {
  const { lines, total } = listOf(changes);
  expect(lines[0]!.unitPrice?.amount).toBe(amount);
  expect(total === null).toBe(amount === undefined);
});

test.each([
  // As doubles, 1.005 and 8.345 lie below the half.
  ['EUR', '1.005', '1.01'],
  ['USD', '8.345', '8.35'],
  ['EUR', '0.004999', '0.00'],
  ['JPY', '1204.5', '1205'],
  ['KWD', '0.0125', '0.013'],
  ['EUR', '999999999.994999', '999999999.99'],
])('%s %s is rounded half up to %s', async (currency, perMetre, amount) => {
  const from = await priced([BELTS, `${AT10},V,25,,${currency},${perMetre},`]);
  expect(listOf({ beltLengthMm: 1000 }, from).lines[0]!.unitPrice).toEqual({ amount, currency });
});

test('a pulley with no article is described, and leaves no total', () => {
  const list = listOf({ drivenTeeth: 21 });
  expect(rowsOf(list)[2]).toEqual([
    1,
    'AT10 pulley, 21 teeth, for a belt 25 mm wide',
    undefined,
    undefined,
  ]);
  expect(list.total).toBeNull();
});

test('of the narrowest articles, only a caller who sees prices gets the cheapest', async () => {
  const articles = (from, more = {}) => {
    const { pulleys, partsList } = checkDrive(from, { ...DRIVE, ...more });
    return [pulleys[0]!.article!.designation, partsList!.lines[1]!.designation];
  };
  expect(articles(catalogue)).toEqual(['C20', 'C20']);
  expect(articles(withoutPrices(catalogue))).toEqual(['40 AT10 / 20-2', '40 AT10 / 20-2']);
  // Its bore is not listed.
  expect(articles(catalogue, { driverShaftMm: 14 })).toEqual(['40 AT10 / 20-2', '40 AT10 / 20-2']);
});

const MOTION = {
  massKg: 10,
  speedMPerS: 1,
  frictionCoefficient: 0.1,
  pulley: { teeth: 20 },
  filter: { belts: [AT10] },
  orderBy: 'CHEAPEST',
} as const;

test('quantities follow the count of belts', () => {
  const input = { ...MOTION, lengthMm: 900, beltCount: 3, variants: ['V'] } as const;
  const { partsList } = designConveyor(catalogue, input).designs[0]!;
  // 2 · 900 + 200 mm has a row of its own.
  expect(rowsOf(partsList).map(([quantity, , , total]) => [quantity, total])).toEqual([
    [3, '135.00'],
    [6, '90.00'],
  ]);
  expect(partsList.total!.amount).toBe('225.00');
});

test('a list says what it leaves out', () => {
  const axis = { travelMm: 1000, accelerationMPerS2: 1, shaftMm: 14, outsideIdlerDiameterMm: 150 };
  expect(
    designLinearAxis(catalogue, { ...MOTION, ...axis }).designs[0]!.partsList.notIncluded,
  ).toEqual([
    'The outside idler, of 150 mm.',
    "Clamping plates for the belt's ends.",
    'Boring the pulleys for their shafts.',
  ]);
});

test('a ranking has a total only for a length that can be ordered', () => {
  const first = (beltLengthMm?: number) =>
    rankBelts(catalogue, { ...MOTION, forceN: 100, speedRpm: 100, beltLengthMm, variants: ['V'] })
      .candidates[0]!.partsList;
  expect([first(2000), first(2005), first()].map(({ total }) => total?.amount)).toEqual([
    '75.00',
    undefined,
    undefined,
  ]);
  expect(first().lines[0]!.designation).toMatch(/ V, \d+ mm wide, length to be given$/);
});

test('a replacement has a price once its width and length are known', async () => {
  const from = await priced([BELTS, `${FLEX_T10},FLEX,12,,EUR,40,12`]);
  const [whole, widthless] = ['12 T10/2000', 'T10/2000'].map(
    (text) => identifyBelt(from, text).replacements[0]!,
  );
  expect([whole!.price!.amount, whole!.partsList.total!.amount]).toEqual(['92.00', '92.00']);
  expect(widthless!.price).toBeNull();
  expect(widthless!.partsList.lines[0]!.designation).toBe(
    `${FLEX_T10} FLEX, width to be given, 2000 mm long`,
  );
});
