// The sheets print several things twice. A slip in copying one figure breaks the agreement.
import { builtInData } from '../../src/built-in.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';

const { belts } = new Catalogue(builtInData());
const belt = (code: string) => belts.find((each) => each.code === code)!;

test('all five sheets are there, with every row and their edition', () => {
  expect(belts.map((b) => [b.code, b.edition, b.widths.length, b.speedRatings.length])).toEqual([
    ['ALPHA-FLEX-T10-RF', null, 9, 47],
    ['ALPHA-FLEX-T20-HF', '09/2019', 7, 40],
    ['ALPHA-LV-AT10-HF', '07/2020', 7, 47],
    ['ALPHA-LV-T10K13-ST', '05/2011', 5, 47],
    ['ALPHA-LV-T5K6-ST', null, 5, 47],
  ]);
});

describe.each(belts.map((each) => [each.code, each] as const))('%s', (_code, sheet) => {
  test('credits Optibelt', () => {
    expect(sheet.source).toMatch(/^Optibelt GmbH/);
  });

  test('each allowable force is its printed share of the breaking force', () => {
    const share = { LINEAR: 0.25, FLEX: 0.25, V: 0.125, V_SHORT_JOINT: 0.0625 };
    for (const width of sheet.widths) {
      for (const { variant, allowableCordForceN } of width.limits) {
        // The 25 mm short joint is printed as 860 N, rounded down from 865.
        const rounding = variant === 'V_SHORT_JOINT' && width.widthMm === 25 ? 5 : 0;
        expect(allowableCordForceN + rounding).toBe(width.breakingForceN! * share[variant]);
      }
    }
    for (const offer of sheet.offers) {
      expect(offer.allowableForcePercent).toBe(100 * share[offer.variant]);
    }
  });

  test('the minimum diameter is that of the minimum teeth', () => {
    const diameter = (sheet.minPulleyTeeth * sheet.profile.pitchMm) / Math.PI;
    expect(sheet.minPitchDiameterMm).toBeCloseTo(diameter, 2);
  });

  test('weight is a straight line over width', () => {
    const [first, last] = [sheet.widths[0]!, sheet.widths.at(-1)!];
    const slope = (last.weightKgPerM - first.weightKgPerM) / (last.widthMm - first.widthMm);
    for (const { widthMm, weightKgPerM } of sheet.widths) {
      const onLine = first.weightKgPerM + slope * (widthMm - first.widthMm);
      // T10K13 at 32 mm is printed 1.5 g/m off the line.
      expect(Math.abs(weightKgPerM - onLine)).toBeLessThan(0.002);
    }
  });

  test('force falls from each row to the next', () => {
    const forces = sheet.speedRatings.map((row) => sheet.curve.at(row.speedRpm)!);
    expect(forces.filter((force, row) => force >= (forces[row - 1] ?? Infinity))).toEqual([]);
  });
});

test.each(['ALPHA-FLEX-T10-RF', 'ALPHA-FLEX-T20-HF'])('%s: footnotes agree with power', (code) => {
  const { speedRatings, profile } = belt(code);
  const footnotes = speedRatings.filter((row) => row.specificForceNPerMm !== null);
  expect(footnotes.map((row) => row.speedRpm)).toEqual([0, 40, 80, 200, 400, 800, 1600, 3200]);
  for (const row of footnotes) {
    const power = (row.specificForceNPerMm! * row.speedRpm * profile.pitchMm) / 6e4;
    expect(Math.abs(power - row.specificPowerWPerMm!)).toBeLessThan(0.001);
  }
});

test('the two sheets with a T10 tooth agree, one by force and one by power', () => {
  const byPower = belt('ALPHA-FLEX-T10-RF').speedRatings;
  belt('ALPHA-LV-T10K13-ST').speedRatings.forEach((row, index) => {
    const power = (row.specificForceNPerMm! * row.speedRpm * 10) / 6e4;
    expect(Math.abs(power - byPower[index]!.specificPowerWPerMm!)).toBeLessThan(0.0014);
  });
});
