import { checkDrive, designConveyor, designDrive, rankBelts, rateBelt } from '../../src/index.js';
import { bundled } from '../support/bundled.js';
import { AT10, awkward, codesOf, FLEX_T10, T10K13 } from '../support/catalogue.js';

const only = (belt: string) => ({ filter: { belts: [belt] } });
const check = (belt: string, more: object) =>
  checkDrive(bundled, {
    belt,
    variant: 'FLEX',
    widthMm: 25,
    driverTeeth: 25,
    drivenTeeth: 25,
    powerKw: 0.1,
    driverSpeedRpm: 1000,
    ...more,
  });
const verdictOf = ({ reasons, orderCode }) => [codesOf(reasons), orderCode];
const rate = (belt: string, variant, widthMm: number, pulleyTeeth: number): any =>
  rateBelt(bundled, { belt, variant, widthMm, pulleyTeeth, speedRpm: 1000 });

describe('ratings', () => {
  test('Synchroflex AT5 carries 25.7 N/cm on 10 teeth and 2.5 cm', () => {
    expect(rate('SFX-AT5', 'FLEX', 25, 20).nominalForceN).toBeCloseTo(642.5, 6);
  });

  test("Mulco rates a guided belt's full width, and Optibelt takes the guide off", () => {
    expect(rate('BFX-TK10K13', 'FLEX', 50, 25).nominalForceN).toBeCloseTo(1842, 0);
    const { nominalForceN, specificForceNPerMm } = rate(T10K13, 'LINEAR', 32, 25);
    expect(nominalForceN).toBeCloseTo(specificForceNPerMm * 12 * (32 - 13), 6);
  });

  test('a guided belt needs no flanges', () => {
    const { pulleys } = check('BFX-TK10K13', { widthMm: 50, beltLengthMm: 2000 });
    expect(pulleys.map(({ needsFlanges }) => needsFlanges)).toEqual([false, false]);
  });

  test.each<[number, object]>([
    [15, {}],
    [15, { insideIdlerDiameterMm: 120 }],
    [25, { outsideIdlerDiameterMm: 120 }],
    [25, { duty: { load: 'LIGHT', driver: 'STEADY', hoursPerDay: 8, idlers: true } }],
  ])('Synchroflex AT10 needs %i teeth with %j', (teeth, idlers) => {
    const input = { powerKw: 0.1, speedRpm: 1000, ...only('SFX-AT10'), ...idlers };
    expect(rankBelts(bundled, input).candidates[0]!.rating.pulleyTeeth).toBe(teeth);
    const passes = (drivenTeeth: number) =>
      check('SFX-AT10', { drivenTeeth, beltLengthMm: 960, ...idlers }).passes;
    expect([teeth - 1, teeth].map(passes)).toEqual([false, true]);
  });

  test("Mulco's worked example", () => {
    const { designs } = designDrive(bundled, {
      powerKw: 10,
      startTorqueNm: 300,
      driverSpeedRpm: 800,
      drivenSpeedRpm: 800,
      minCentreDistanceMm: 625,
      maxCentreDistanceMm: 625,
      minPitchDiameterMm: 79.58,
      maxPitchDiameterMm: 79.58,
      ...only('SFX-AT10'),
    });
    expect(designs[0]!.orderCode).toBe('SYNCHROFLEX 100 AT10/1500');
  });
});

describe('lengths and order codes', () => {
  test.each<[string, object, string[], string | null]>([
    ['SFX-AT10', { beltLengthMm: 920 }, [], 'SYNCHROFLEX 25 AT10/920'],
    ['SFX-AT10', { beltLengthMm: 930 }, ['LENGTH_NOT_MADE'], null],
    ['SFX-AT10', { beltLengthMm: 1940 }, [], 'SYNCHROFLEX 25 AT10/1940'],
    ['SFX-AT10', { beltLengthMm: 1950 }, ['BELT_TOO_LONG'], null],
    [
      'SFX-AT10',
      { beltLengthMm: 920, powerKw: 8 },
      ['TOOTH_CAPACITY_EXCEEDED'],
      'SYNCHROFLEX 25 AT10/920',
    ],
    ['SFX-AT10', { beltLengthMm: 500, drivenTeeth: 60 }, ['PULLEYS_OVERLAP'], null],
    ['SFX-AT3-G3', { widthMm: 10, beltLengthMm: 450 }, [], 'SYNCHROFLEX 10 AT3/450 GEN III'],
    ['BFX-H', { widthMm: 50.8, beltLengthMm: 1905 }, [], 'BRECOFLEX 750 H 200'],
    ['BFX-AT10', { beltLengthMm: 7770 }, [], 'BRECOFLEX 25 AT10/7770'],
    ['BFX-AT10', { beltLengthMm: 7775 }, ['LENGTH_NOT_MADE'], null],
    [
      AT10,
      { variant: 'V', driverTeeth: 32, drivenTeeth: 24, beltTeeth: 56 },
      ['BELT_TOO_SHORT'],
      null,
    ],
  ])('%s with %j', (belt, more, reasons, code) => {
    expect(verdictOf(check(belt, more))).toEqual([reasons, code]);
  });

  test('a refusal names the nearest lengths, with their centre distances', () => {
    expect(check('SFX-AT10', { beltLengthMm: 930 }).reasons[0]!.message).toMatch(
      /920 mm \(centre distance 335 mm\) and 960 mm \(centre distance 355 mm\)/,
    );
  });

  const conveyor = (belt: string, lengthMm: number) =>
    designConveyor(bundled, {
      massKg: 1,
      speedMPerS: 0.5,
      frictionCoefficient: 0.1,
      lengthMm,
      pulley: { teeth: 25 },
      ...only(belt),
    });

  test('a conveyor takes the next longer belt, and says so', () => {
    const design = conveyor('SFX-AT10', 340).designs[0]!;
    expect([design.beltLengthMm, design.centreDistanceMm]).toEqual([960, 355]);
    expect(codesOf(design.notices)).toContain('BELT_LENGTH_ROUNDED');
    expect(codesOf(design.concerns)).toContain('LONGER_THAN_ASKED');
  });

  test('a moulded belt is not made 30 m long', () => {
    expect(conveyor('SFX-T2', 15000).rejected()[0]!.reasons).toContainEqual(
      expect.objectContaining({ code: 'BELT_TOO_LONG', limit: 710 }),
    );
  });

  test.each([
    [5875, false],
    [5880, true],
    [60000, true],
  ])('a FLEX belt for %i mm is on request: %s', (lengthMm, isOnRequest) => {
    const { notices } = conveyor(FLEX_T10, lengthMm).designs[0]!;
    expect(codesOf(notices).includes('LENGTH_ON_REQUEST')).toBe(isOnRequest);
  });

  const drive = (minCentreDistanceMm: number, maxCentreDistanceMm: number, more: object = {}) =>
    designDrive(awkward, {
      powerKw: 0.1,
      driverSpeedRpm: 1000,
      drivenSpeedRpm: 1000,
      minCentreDistanceMm,
      maxCentreDistanceMm,
      maxPitchDiameterMm: 38.2,
      variants: ['FLEX'],
      ...only('SOLD-ODDLY'),
      ...more,
    });

  test('a listed length comes before an unlisted one that is nearer the middle', () => {
    // L = 2 · a + 120. Listed are 1400 and 1600 mm, and any is made from 1304 mm.
    const length = (min: number, max: number) => drive(min, max).designs[0]!.geometry.beltLengthMm;
    expect([length(640, 720), length(644, 716)]).toEqual([1400, 1480]);
  });

  test('a length just short of the free range is no belt of whole teeth', () => {
    // 1303.8 mm.
    const { designs, rejected } = drive(591.9, 591.9);
    expect([designs, codesOf(rejected()[0]!.reasons)]).toEqual([[], ['NO_BELT_LENGTH_IN_RANGE']]);
  });
});

describe('pulleys', () => {
  // Of 24 teeth, so half the diameter is 30.56 mm.
  test.each<[number, number | null, string, string | null, boolean]>([
    [15, null, 'STOCK', '24-20', false],
    [15, 14, 'STOCK', '24-20', false],
    [15, 17, 'NOT_STOCK', null, true],
    [15, 45, 'STOCK', '24-40', false],
    [30, 10, 'NOT_STOCK', null, true],
    [60, 30, 'STOCK', null, true],
  ])('a belt of %i mm on a shaft of %s', (widthMm, shaftMm, stock, designation, isAssumed) => {
    const input = { forceN: 1, speedRpm: 100, pulley: { teeth: 24 }, shaftMm, allWidths: true };
    const { candidates } = rankBelts(awkward, {
      ...input,
      variants: ['FLEX'],
      ...only('SOLD-ODDLY'),
    });
    const { pulleys, notices } = candidates.find(({ rating }) => rating.widthMm === widthMm)!;
    expect([pulleys[0]!.stock, pulleys[0]!.article?.designation ?? null]).toEqual([
      stock,
      designation,
    ]);
    expect(codesOf(notices).includes('BORE_ASSUMED')).toBe(isAssumed);
  });

  test('a shaft that no bore takes is refused', () => {
    expect(check('SFX-AT10', { beltLengthMm: 920, drivenShaftMm: 60 }).reasons).toMatchObject([
      { code: 'SHAFT_TOO_LARGE', subject: 'shaft of the driven pulley', actual: 60 },
    ]);
  });
});
