import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import { codeKey, CORDS, FABRICS, VARIANTS, type CatalogueData } from '../../src/catalogue/data.js';
import { exportCsv, exportJson } from '../../src/exchange/index.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { AT10, BUILT_IN, EMPTY, EXPORTS, file, FORMATS, imported } from './support.js';

const AWKWARD = [
  ...['=cmd|calc', "'=x", "''=x", "'", '+1', '-', '@', '"', 'a "b", c;d', 'Größe', '😀', '\ufffd'],
  ...['007', '1E5', '8.640', '07/2020', "'07/2020", 'Jul-20', 'TRUE', 'Total', 'code', 'belt'],
  ...['_x0041_', '_x005F_x0041_', '<b>&amp;', 'sep=;', '#N/A', '$&', 'constructor', '__proto__'],
  ...['(keep)', "'(keep)", "''(keep)"],
];
const tidy = (text: string) => text.normalize('NFC').trim();
const code = fc.oneof(fc.constantFrom(...AWKWARD), fc.string().map(tidy).filter(Boolean));
const text = fc
  .array(
    fc.oneof(
      code,
      fc.constantFrom('\n', '\t', '\u00a0', '\u2028'),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
    { maxLength: 3 },
  )
  .map((parts) => tidy(parts.join('')))
  .filter(Boolean);
const between = (min: number, max: number) =>
  fc.oneof(
    fc.constantFrom(
      ...[4.879, 8.64, 1.005, 12.125, 1e-6, 1e-7, 0, 100].filter((n) => n >= min && n <= max),
    ),
    fc.double({ min, max, noNaN: true }),
  );
const figure = between(1e-6, 100);
const teeth = fc.integer({ min: 1, max: 1000 });
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 3 });
const some = <T>(row: fc.Arbitrary<T>, selector: (row: T) => unknown, minLength = 1) =>
  fc.uniqueArray(row, { selector, minLength, maxLength: 3 });
const byCode = (row: { code: string }) => codeKey(row.code);
const each = <T>(names: string, value: fc.Arbitrary<T>) =>
  Object.fromEntries(names.split(' ').map((name) => [name, maybe(value)]));

const article = fc.record({
  supplier: text,
  designation: text,
  teeth,
  beltWidthMm: figure,
  pilotBoreMm: maybe(between(1e-6, 0.05)),
  maxBoreMm: maybe(fc.constant(0.125)),
  ...each('outsideDiameterMm weightKg', figure),
  source: maybe(text),
});
const profile = fc.record({
  code,
  pitchMm: between(0.5, 100),
  ...each('toothHeightMm toothTipWidthMm flankAngleDeg', figure),
  guide: maybe(fc.record({ widthMm: between(1e-6, 2), heightMm: figure, angleDeg: figure })),
  stockPulleySource: maybe(text),
  stockPulleys: some(fc.record({ teeth, maxBeltWidthMm: maybe(figure) }), (row) => row.teeth, 0),
  pulleyArticles: some(article, (row) => codeKey(row.designation), 0),
});
const rating = fc.oneof(
  fc.record({
    speedRpm: between(0, 9000),
    specificForceNPerMm: figure,
    specificPowerWPerMm: maybe(between(0, 9)),
  }),
  fc.record({
    speedRpm: between(1, 9000),
    specificForceNPerMm: fc.constant(null),
    specificPowerWPerMm: between(0.1, 9),
  }),
);
const width = (variants: string[]) =>
  fc.record({
    widthMm: between(3, 500),
    breakingForceN: maybe(between(100, 1e9)),
    weightKgPerM: figure,
    specificStiffnessN: maybe(between(1, 1e9)),
    limits: fc.tuple(
      ...variants.map((variant) =>
        fc.record({
          variant: fc.constant(variant),
          allowableCordForceN: figure,
          minLengthMm: maybe(figure),
          maxLengthMm: maybe(between(100, 1e9)),
        }),
      ),
    ),
  });
const belt = (families: string[], profiles: { code: string; pitchMm: number }[]) =>
  fc
    .tuple(fc.subarray([...VARIANTS], { minLength: 1 }), fc.constantFrom(...profiles))
    .chain(([variants, { code: profile, pitchMm }]) =>
      fc.record({
        code,
        name: text,
        family: fc.constantFrom(...families),
        profile: fc.constant(profile),
        cord: fc.constantFrom(...CORDS),
        ...each('source edition material colour fabricMaterial fabricColour', text),
        ...each('cordDiameterMm hardnessShoreA thicknessMm minPitchDiameterMm', figure),
        ...each('minInsideIdlerDiameterMm minOutsideIdlerDiameterMm maxBeltSpeedMPerS', figure),
        ...each('lengthToleranceMmPerM widthToleranceMm thicknessToleranceMm', between(0, 9)),
        minPulleyTeeth: teeth,
        minClampTeeth: maybe(teeth),
        intermediateWidths: fc.boolean(),
        minPulleyTeethReverseBending: maybe(fc.constant(1000)),
        guideCarriesLoad: fc.boolean(),
        variants: fc.tuple(
          ...variants.map((variant) =>
            fc.record({
              variant: fc.constant(variant),
              maxLoadedTeeth: teeth,
              orderName: maybe(text),
              orderCodeFormat: maybe(
                fc.constantFrom('={width},"{length:comma}"', '{teeth};{width}[ {fabric}]'),
              ),
              listedLengthsMm: some(teeth, (count) => count, 0).map((counts) =>
                counts.map((count) => count * pitchMm),
              ),
              ...each('anyLengthFromMm maxStandardLengthMm', figure),
              maxLengthMm: maybe(fc.integer({ min: 1e5, max: 1e9 })),
              ...each('allowableStrainPercent allowableForcePercent', figure),
            }),
          ),
        ),
        fabrics: some(
          fc.record({
            fabric: fc.constantFrom(...FABRICS),
            minLengthMm: maybe(figure),
            orderCode: maybe(text),
          }),
          (row) => row.fabric,
          0,
        ),
        widths: some(width(variants), (row) => row.widthMm),
        speedRatings: some(rating, (row) => row.speedRpm),
      }),
    );
const catalogue = fc
  .tuple(some(fc.record({ code, name: text, manufacturer: text }), byCode), some(profile, byCode))
  .chain(([families, profiles]) => {
    const codes = (rows: { code: string }[]) => rows.map((row) => row.code);
    return some(belt(codes(families), profiles), byCode, 0).map((belts) =>
      canonicalCatalogue({ families, profiles, belts } as unknown as CatalogueData),
    );
  });

describe.each(FORMATS)('%s', (format) => {
  test('any valid catalogue comes back whole, into an empty or a different one', async () => {
    const property = fc.asyncProperty(catalogue, fc.boolean(), async (data, replace) => {
      const options = { force: true, replace, into: replace ? BUILT_IN : EMPTY };
      const result = await imported(await EXPORTS[format](data), options);
      expect(exportJson(result.data)).toBe(exportJson(data));
    });
    await fc.assert(property, { seed: 4, numRuns: 25 });
  });

  test.each([
    ['the built-in', BUILT_IN],
    ['a made-up', madeUpCatalogue(30)],
    ['an empty', EMPTY],
  ])('%s catalogue comes back with no warning', async (_, data) => {
    const result = await imported(await EXPORTS[format](data), { replace: true });
    expect(result.data).toEqual(data);
    expect(result.warnings).toEqual([]);
  });

  test('awkward text comes back unchanged', async () => {
    const families = AWKWARD.map((word) => ({ code: word, name: word, manufacturer: word }));
    const data = canonicalCatalogue({ ...EMPTY, families });
    expect((await imported(await EXPORTS[format](data), { into: EMPTY })).data).toEqual(data);
  });

  test('an export of format version 1 still opens', async () => {
    const folder = new URL('fixtures/version-1/', import.meta.url);
    const read = (name: string) => ({ name, bytes: readFileSync(new URL(name, folder)) });
    const files = readdirSync(folder).filter((name) => name.endsWith(format));
    const { formatVersion, ...expected } = JSON.parse(read('catalogue.json').bytes.toString());
    expect(formatVersion).toBe(1);
    expect((await imported(files.map(read), { into: EMPTY })).data).toMatchObject(expected);
  });

  test('progress rises to the total', async () => {
    const files = await EXPORTS[format](BUILT_IN);
    const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const calls: number[][] = [];
    await imported(files, { onProgress: (...call) => calls.push(call) });
    expect(calls).toEqual(calls.toSorted((a, b) => a[0]! - b[0]!));
    expect(calls.at(-1)).toEqual([size, size]);
  });
});

test('each exported CSV table imports alone, with no --decimal, and changes nothing', async () => {
  const property = fc.asyncProperty(catalogue, async (data) => {
    for (const table of await EXPORTS.csv(data)) {
      const result = await imported([table], { into: data });
      expect(exportJson(result.data)).toBe(exportJson(data));
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 30 });
});

describe('a CSV export', () => {
  const model = BUILT_IN.belts.find((row) => row.code === AT10)!;
  const table = (name: string, change: object) =>
    exportCsv({ ...BUILT_IN, belts: [{ ...model, ...change }] }).find((t) => t.name === name)!.text;

  test('proves its decimal mark where no figure would', async () => {
    const speedRatings = [{ speedRpm: 40, specificForceNPerMm: 4.879, specificPowerWPerMm: null }];
    const text = table('ratings.csv', { speedRatings });
    expect(text.split('\n')[1]).toBe(`${AT10},40,4.8790,`);
    const result = await imported([file('ratings.csv', text)], { force: true });
    expect(result.belt(AT10).speedRatings).toEqual(speedRatings);
  });

  test('keeps formulas and dates from a spreadsheet, and marks UTF-8 for it', () => {
    const text = table('belts.csv', { name: '=1+1', colour: 'grün' });
    expect(text).toContain(",'=1+1,");
    expect(text).toContain(",'07/2020,");
    expect(text.startsWith('\ufeffcode,')).toBe(true);
  });
});
