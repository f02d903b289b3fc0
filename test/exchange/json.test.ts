import { beltChange, formatProblem, ImportRefusedError } from '../../src/exchange/index.js';
import { catalogueJsonSchema } from '../../scripts/catalogue-schema.js';
import { readPackageFile } from '../../src/package-files.js';
import { z } from 'zod';
import { AT10, BUILT_IN, EMPTY, file, imported, problemsOf, refusal } from './support.js';

const BUILT_IN_TEXT = readPackageFile('prisma/catalogue/optibelt.json');
const PUBLISHED = JSON.parse(readPackageFile('schema/catalogue.schema.json'));

function changed(change: (json: any) => unknown) {
  const json = JSON.parse(BUILT_IN_TEXT);
  change(json);
  return { json, files: [file('c.json', JSON.stringify(json))] };
}

test('the built-in file imports with no problem', async () => {
  const { data, warnings } = await imported([file('c.json', BUILT_IN_TEXT)], { into: EMPTY });
  expect(data).toEqual(BUILT_IN);
  expect(warnings).toEqual([]);
});

describe('the published schema', () => {
  const schema = z.fromJSONSchema(PUBLISHED);

  test('is up to date', () => {
    expect(PUBLISHED).toEqual(catalogueJsonSchema());
  });

  test('admits the built-in file, also without its optional keys', async () => {
    const { json, files } = changed(({ belts }) =>
      ['edition', 'fabrics', 'intermediateWidths'].map((key) => delete belts[2][key]),
    );
    expect(schema.safeParse(JSON.parse(BUILT_IN_TEXT)).error).toBeUndefined();
    expect(schema.safeParse(json).error).toBeUndefined();
    expect((await imported(files, { into: EMPTY })).belt(AT10)).toMatchObject({
      edition: null,
      fabrics: [],
      intermediateWidths: false,
    });
  });

  test.each<[string, (json: any) => unknown]>([
    ['belts[0].widths[1].widthMm', (json) => (json.belts[0].widths[1].widthMm = '16')],
    ['belts[0].name', (json) => delete json.belts[0].name],
    ['belts[0].cord', (json) => (json.belts[0].cord = 'WOOL')],
    ['belts[0].widths', (json) => (json.belts[0].widths = {})],
    ['belts[0].speedRatings', (json) => (json.belts[0].speedRatings = [])],
    ['belts[0].variants[0]', (json) => (json.belts[0].variants = ['FLEX'])],
    ['belts[0].maxSpeed', (json) => (json.belts[0].maxSpeed = 40)],
    ['profiles[0].pitchMm', (json) => (json.profiles[0].pitchMm = 1000)],
    ['profiles[2].guide', (json) => (json.profiles[2].guide = 13)],
    ['belt', (json) => (json.belt = [])],
    ['formatVersion', (json) => delete json.formatVersion],
  ])('and the import both refuse a wrong %s', async (path, change) => {
    const { json, files } = changed(change);
    expect(schema.safeParse(json).success).toBe(false);
    expect(await problemsOf(files, { into: EMPTY })).toMatchObject([{ severity: 'ERROR', path }]);
  });
});

test.each([
  [
    '{"formatVersion": 3, "hoses": []}',
    'formatVersion: The file has formatVersion 3, but this release reads only up to 2. Upgrade Pitchline.',
  ],
  ['{\n"belts": []\n"a": 1}', 'line 3: This is not valid JSON: comma expected, at ""a"".'],
  ['{"belts": [\r1,\r]}', 'line 3: This is not valid JSON: a comma after the last item, at "]".'],
  ['{"belts": [],\n"belts": []}', 'line 2: The key "belts" stands twice in one object.'],
  ['['.repeat(50), 'line 1: The JSON is nested too deeply.'],
])('%j is refused', async (text, problem) => {
  expect(await refusal([file('c.json', text)])).toEqual([`error: c.json, ${problem}`]);
});

describe('saving one belt', () => {
  const model = BUILT_IN.belts.find((belt) => belt.code === AT10)!;
  const problems = (input: Parameters<typeof beltChange>[0]) => {
    try {
      beltChange(input).edit(BUILT_IN);
      return [];
    } catch (error) {
      return (error as ImportRefusedError).problems.map(formatProblem);
    }
  };

  test('adds it with its family and profile', () => {
    const data = beltChange({
      belt: { ...model, code: ' New ', family: 'f', profile: 'p' },
      family: { code: 'F', name: 'Range', manufacturer: 'Maker' },
      profile: { code: 'P', pitchMm: 10 },
    }).edit(EMPTY);
    expect(data.belts).toEqual([{ ...model, code: 'New', family: 'F', profile: 'P' }]);
    expect(data.profiles).toMatchObject([{ guide: null, toothHeightMm: null, stockPulleys: [] }]);
  });

  test('keeps what is absent, and clears what is null', () => {
    const belt = { ...model, maxBeltSpeedMPerS: undefined, colour: null, fabrics: null };
    const data = beltChange({ belt, family: null }).edit(BUILT_IN);
    expect(data.belts[2]).toEqual({ ...model, colour: null, fabrics: [] });
  });

  test('locates problems by path, in the order given', () => {
    const { name, ...rest } = model;
    const widths = model.widths.toReversed().with(2, { ...model.widths[4]!, widthMm: -1 });
    expect(problems({ belt: { ...rest, Name: name, widths } })).toEqual([
      'error: belt.Name: Unknown key "Name". Did you mean name?',
      `error: belt.widths[2].widthMm: ${AT10}: widthMm must be greater than 0, not -1.`,
    ]);
    expect(problems({ belt: undefined })).toEqual([
      'error: belt: A belt must be an object, not null.',
    ]);
  });
});
