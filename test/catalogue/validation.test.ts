import { builtInData } from '../../src/built-in.js';
import type { CatalogueData } from '../../src/catalogue/data.js';
import type { Finding } from '../../src/catalogue/validation/review.js';
import { validateCatalogue } from '../../src/catalogue/validation/validate.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';

function findingsIn(data: CatalogueData): Finding[] {
  const findings: Finding[] = [];
  validateCatalogue(data, (finding) => findings.push(finding));
  return findings;
}

type Change = (parts: { data: any; flex: any; at10: any; guided: any }) => unknown;

function findingsAfter(change: Change): string[] {
  const data = builtInData();
  change({ data, flex: data.belts[0], at10: data.belts[2], guided: data.belts[3] });
  return findingsIn(data).map(({ severity, message }) => `${severity} ${message}`);
}

test('the built-in and 1,000 made-up belts have no finding', () => {
  expect(findingsIn(builtInData())).toEqual([]);
  expect(findingsIn(madeUpCatalogue(1000))).toEqual([]);
});

test.each<[string, Change]>([
  ['Duplicate speedRpm: 20.', ({ at10 }) => (at10.speedRatings[2].speedRpm = 20)],
  ['Duplicate widthMm: 25.', ({ at10 }) => (at10.widths[2].widthMm = 25)],
  ['Duplicate variant: "V".', ({ at10 }) => at10.variants.push({ ...at10.variants[1] })],
  ['Duplicate fabric: "BACK".', ({ at10 }) => (at10.fabrics[2].fabric = 'BACK')],
  ['Duplicate teeth: 15.', ({ data }) => (data.profiles[0].stockPulleys[1].teeth = 15)],
  ['Duplicate code: "alpha-flex-t10-rf".', ({ at10 }) => (at10.code = 'alpha-flex-t10-rf')],
  [
    'The allowable force of 8641 N is above the breaking force of 8640 N.',
    ({ at10 }) => (at10.widths[0].limits[0].allowableCordForceN = 8641),
  ],
  [
    'The width of 13 mm is no greater than the 13 mm guide of T10K13.',
    ({ guided }) => (guided.widths[0].widthMm = 13),
  ],
  ['There is no profile "T11". The nearest is "T10".', ({ flex }) => (flex.profile = 'T11')],
  ['There is no family "LV". The nearest is "ALPHA-LV".', ({ flex }) => (flex.family = 'LV')],
  ['pitchMm must be at least 0.5, not 0.01.', ({ data }) => (data.profiles[1].pitchMm = 0.01)],
  ['pitchMm must be at most 100, not 101.', ({ data }) => (data.profiles[1].pitchMm = 101)],
  ['minPulleyTeeth must be a whole number, not 12.5.', ({ at10 }) => (at10.minPulleyTeeth = 12.5)],
  ['speedRpm must be at least 0, not -1.', ({ at10 }) => (at10.speedRatings[0].speedRpm = -1)],
  ['thicknessMm must be at least 0.000001, not 1e-7.', ({ at10 }) => (at10.thicknessMm = 1e-7)],
  ['weightKgPerM must be a number, not NaN.', ({ at10 }) => (at10.widths[0].weightKgPerM = NaN)],
  ['name holds an invisible or control character (U+0000).', ({ at10 }) => (at10.name = 'a\0')],
  ['name holds an invisible or control character (U+D800).', ({ at10 }) => (at10.name = '\ud800')],
  ['code holds an invisible or control character (U+200B).', ({ at10 }) => (at10.code += '\u200b')],
  ['code must not be empty.', ({ at10 }) => (at10.code = '')],
  ['code must be trimmed and in Unicode form NFC.', ({ at10 }) => (at10.code = ' A')],
  ['name can have 200 characters, not 201.', ({ at10 }) => (at10.name = 'a'.repeat(201))],
  ['A belt needs at least one variant.', ({ at10 }) => (at10.variants = [])],
  ['A belt needs at least one width.', ({ at10 }) => (at10.widths = [])],
  ['A belt needs at least one rating.', ({ at10 }) => (at10.speedRatings = [])],
  ['A width needs an allowable cord force.', ({ at10 }) => (at10.widths[0].limits = [])],
  [
    "A width has a force for V_SHORT_JOINT, which is not among the belt's variants.",
    ({ at10 }) => at10.variants.pop(),
  ],
  [
    'No width has an allowable cord force for the variant V_SHORT_JOINT.',
    ({ at10 }) => at10.widths.splice(1, 3),
  ],
  [
    'The rating at 0 1/min needs a force: a belt at rest has no power.',
    ({ flex }) => (flex.speedRatings[0].specificForceNPerMm = null),
  ],
  [
    'The rating at 20 1/min needs a force or a power.',
    ({ flex }) => (flex.speedRatings[1].specificPowerWPerMm = null),
  ],
  [
    'A power of 0 W/mm at 20 1/min gives no usable force.',
    ({ flex }) => (flex.speedRatings[1].specificPowerWPerMm = 0),
  ],
  [
    'A belt can have 500 ratings, not 501.',
    ({ at10 }) =>
      (at10.speedRatings = Array.from({ length: 501 }, (_, speedRpm) => ({
        ...at10.speedRatings[0],
        speedRpm,
      }))),
  ],
])('error: %s', (message, change) => {
  expect(findingsAfter(change)).toEqual([`ERROR ${message}`]);
});

test.each<[string, Change]>([
  [
    'from 7.5 N/mm at 0 1/min to 7.501 N/mm at 20 1/min',
    ({ at10 }) => (at10.speedRatings[1].specificForceNPerMm = 7.501),
  ],
  // 0.019 W/mm · 60000 / (20 · 10)
  [
    'from 5.2 N/mm at 0 1/min to 5.7 N/mm at 20 1/min',
    ({ flex }) => (flex.speedRatings[1].specificPowerWPerMm = 0.019),
  ],
  ['specificForceNPerMm is 7382', ({ at10 }) => (at10.speedRatings[1].specificForceNPerMm = 7382)],
  [
    'is 24.5, about 10 times off its neighbours',
    ({ data }) => (data.belts[4].speedRatings[0].specificForceNPerMm = 24.5),
  ],
  // 3.742 N/mm · 400 · 10 / 60000
  [
    'makes 0.2495 W/mm, not 0.294',
    ({ flex }) => (flex.speedRatings[8].specificPowerWPerMm = 0.294),
  ],
  ['15 teeth of 10 mm pitch make 47.75 mm', ({ flex }) => (flex.minPitchDiameterMm = 50.93)],
  [
    'The ratings end at 10 1/min',
    ({ at10 }) => at10.speedRatings.forEach((row) => (row.speedRpm /= 1000)),
  ],
])('suspicious: %s', (words, change) => {
  const findings = findingsAfter(change);
  expect(findings).toEqual([expect.stringContaining(words)]);
  expect(findings[0]).toMatch(/^SUSPICIOUS/);
});

test.each([0, 3, 6])('width %i is out of proportion with six times its forces', (index) => {
  const findings = findingsAfter(({ at10 }) => {
    at10.widths[index].breakingForceN *= 6;
    at10.widths[index].limits[0].allowableCordForceN *= 6;
  });
  expect(findings).toEqual([
    expect.stringMatching(/^SUSPICIOUS breakingForceN is \d+, about 6 times off its neighbours/),
    expect.stringMatching(/^SUSPICIOUS allowableCordForceN is \d+, about 6 times off/),
  ]);
});

test.each([2.5, 0.4])('so is a width with %d times its weight', (factor) => {
  expect(findingsAfter(({ at10 }) => (at10.widths[2].weightKgPerM *= factor))).toEqual([
    expect.stringMatching(/^SUSPICIOUS weightKgPerM .* off its neighbours/),
  ]);
});

test('a rise within the rounding of a printed power is not suspicious', () => {
  // 0.018 W/mm makes 5.4 N/mm, but may be 0.0175 rounded up.
  const change: Change = ({ flex }) => {
    flex.speedRatings[0].specificForceNPerMm = 5.3;
    flex.speedRatings[1].specificPowerWPerMm = 0.018;
  };
  expect(findingsAfter(change)).toEqual([]);
});

test('no column of a belt passes when it is a thousand times too large or too small', () => {
  const scale = (value: any, field: string, factor: number): any => {
    if (Array.isArray(value)) return value.map((item) => scale(item, field, factor));
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([key, item]) => [
      key,
      key === field && typeof item === 'number' ? item * factor : scale(item, field, factor),
    ]);
    return Object.fromEntries(entries);
  };
  const data = builtInData();
  const passed = data.belts.flatMap((belt) => {
    const figures = JSON.stringify(belt).matchAll(/"(\w+)":\d/g);
    return [...new Set([...figures].map((match) => match[1]!))].flatMap((field) =>
      // A tolerance may be as small as it likes.
      (field.includes('Tolerance') ? [1000] : [1000, 0.001])
        .filter(
          (factor) => findingsIn({ ...data, belts: [scale(belt, field, factor)] }).length === 0,
        )
        .map((factor) => `${belt.code} ${field} ${factor}`),
    );
  });
  expect(passed).toEqual([]);
});
