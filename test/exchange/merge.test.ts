import { diffCatalogues } from '../../src/catalogue/changes.js';
import { readImport } from '../../src/exchange/index.js';
import {
  AT10,
  BUILT_IN,
  EMPTY,
  EXPORTS,
  file,
  FLEX,
  imported,
  problemsOf,
  refusal,
} from './support.js';

const stored = (code: string) => BUILT_IN.belts.find((belt) => belt.code === code)!;
const RATINGS = 'belt,speedRpm,specificForceNPerMm';
const rising = file('ratings.csv', RATINGS, `${AT10},0,7`, `${AT10},100,7.5`);

test('a ratings table replaces the rows of the belts it names, and keeps all other objects', async () => {
  const { data, belt } = await imported([
    file('r.csv', RATINGS, `${AT10.toLowerCase()},500,6`, `${AT10},0,7`),
  ]);
  expect(belt(AT10)).toEqual({
    ...stored(AT10),
    speedRatings: [
      { speedRpm: 0, specificForceNPerMm: 7, specificPowerWPerMm: null },
      { speedRpm: 500, specificForceNPerMm: 6, specificPowerWPerMm: null },
    ],
  });
  expect(data.belts.filter((row) => !BUILT_IN.belts.includes(row))).toEqual([belt(AT10)]);
});

test('a belt that is imported unchanged stays the same object', async () => {
  const { belt } = await imported(await EXPORTS.csv(BUILT_IN), { replace: true });
  expect(belt(AT10)).toBe(stored(AT10));
});

test('an absent column keeps its value, an empty cell clears it, and codes keep their spelling', async () => {
  const table = file(
    'b.csv',
    'code,colour,cord,profile,intermediateWidths',
    `${AT10.toLowerCase()},,Stainless steel,at10,No`,
  );
  expect((await imported([table])).belt(AT10)).toEqual({
    ...stored(AT10),
    colour: null,
    cord: 'STAINLESS_STEEL',
    intermediateWidths: false,
  });
});

test('a widths table keeps the variants and minimum lengths that it has no column for', async () => {
  const table = file(
    'w.csv',
    'belt,widthMm,V.allowableCordForceN',
    `${AT10},16,`,
    `${AT10},25,1700`,
  );
  expect((await imported([table])).belt(AT10).widths.map((width) => width.limits)).toMatchObject([
    [{ variant: 'LINEAR', allowableCordForceN: 2160, minLengthMm: null }],
    [
      { variant: 'LINEAR', allowableCordForceN: 3460, minLengthMm: null },
      { variant: 'V', allowableCordForceN: 1700, minLengthMm: 700 },
      { variant: 'V_SHORT_JOINT', allowableCordForceN: 860, minLengthMm: 400 },
    ],
  ]);
});

test('a new width without a column for its minimum length gets a note', async () => {
  const table = file(
    'w.csv',
    'belt,widthMm,weightKgPerM,FLEX.allowableCordForceN',
    `${FLEX},40,0.18,2800`,
  );
  expect((await imported([table])).warnings).toEqual([
    'note: w.csv, row 1: There is no column FLEX.minLengthMm, so the new rows have no such limit.',
  ]);
});

test('a stored force does not outrank a new power', async () => {
  const table = file(
    'r.csv',
    'belt,speedRpm,specificPowerWPerMm',
    `${FLEX},400,0.249`,
    `${FLEX},800,0.4`,
  );
  const { belt, warnings } = await imported([table]);
  expect(belt(FLEX).speedRatings.map((row) => row.specificForceNPerMm)).toEqual([3.742, null]);
  expect(warnings).toEqual([
    expect.stringContaining('no column specificForceNPerMm, so it was cleared'),
  ]);
});

test('fabrics go only when the belt has a row in belts and none in fabrics', async () => {
  const fabrics = file('f.csv', 'belt,fabric', `${FLEX},back`);
  expect((await imported([fabrics])).belt(AT10).fabrics).toHaveLength(3);
  const { belt, warnings } = await imported([
    fabrics,
    file('b.csv', 'code,colour', `${AT10},white`),
  ]);
  expect(belt(AT10).fabrics).toEqual([]);
  expect(warnings).toContain(
    `note: b.csv, row 2: The files list no fabric for "${AT10}", so it now has none.`,
  );
});

test('a guide goes with its width, not with its other cells', async () => {
  const { data } = await imported([file('p.csv', 'code,guide.widthMm', 'T5K6,')]);
  expect(data.profiles.find((row) => row.code === 'T5K6')!.guide).toBeNull();
  expect(await refusal([file('p.csv', 'code,guide.heightMm', 'T5K6,')])).toEqual([
    'error: p.csv, row 2, column guide.heightMm: T5K6: heightMm is required.',
  ]);
});

test('a changed profile is checked against the stored belts', async () => {
  expect(await refusal([file('p.csv', 'code,guide.widthMm', 't10k13,25')])).toEqual([
    'error: p.csv, row 2: ALPHA-LV-T10K13-ST, as stored: The width of 25 mm is no greater than the 25 mm guide of T10K13.',
  ]);
});

test('force lets the suspicious through, and it is not raised again until it changes', async () => {
  expect(await problemsOf([rising])).toMatchObject([{ severity: 'SUSPICIOUS' }]);
  const { data: into, warnings } = await imported([rising], { force: true });
  expect(warnings).toEqual([expect.stringContaining('rises with speed')]);
  for (const files of [[file('b.csv', 'code,colour', `${AT10},red`)], await EXPORTS.json(into)]) {
    expect((await imported(files, { into })).warnings).toEqual([]);
  }
  const steeper = file('r.csv', RATINGS, `${AT10},0,7`, `${AT10},100,8`);
  expect(await problemsOf([steeper], { into })).toHaveLength(1);
});

test('an import removes a belt only with replace', async () => {
  const files = await EXPORTS.json({ ...BUILT_IN, belts: BUILT_IN.belts.slice(1) });
  expect((await imported(files)).data).toEqual(BUILT_IN);
  expect(diffCatalogues(BUILT_IN, (await imported(files, { replace: true })).data)).toEqual([
    { kind: 'REMOVED', entity: 'BELT', code: FLEX, fields: [] },
  ]);
});

test('replacing with no belts table needs force', async () => {
  const families = file('families.csv', 'code,name,manufacturer', 'A,B,C');
  expect(await refusal([families], { replace: true })).toEqual([
    expect.stringContaining('would remove every belt'),
  ]);
});

test('a missing column is named once, however many new rows need it', async () => {
  expect(await refusal([file('families.csv', 'code,name', 'A,a', 'B,b')])).toEqual([
    'error: families.csv, row 1: There is no column manufacturer, which a new family needs.',
  ]);
});

test.each(['belts.csv', 'ratings.csv', 'variants.csv', 'profiles.csv'])(
  'an unreadable %s is the only problem',
  async (name) => {
    const files = (await EXPORTS.csv(BUILT_IN)).map((table) =>
      table.name === name ? file(name, 'nonsense') : table,
    );
    expect(await problemsOf(files, { into: EMPTY })).toMatchObject([{ file: name }]);
  },
);

test('what two files both give is refused, once', async () => {
  const json = await EXPORTS.json(BUILT_IN);
  expect(await refusal([...json, rising])).toEqual([
    `error: ratings.csv, row 2, column belt: The ratings of "${AT10}" are also in catalogue.json, belts[2]. Give them once.`,
  ]);
  expect(await refusal([...json, file('b.csv', 'code,colour', `${AT10},red`)])).toEqual([
    `error: b.csv, row 2, column code: Duplicate code: "${AT10}". See also catalogue.json, belts[2].`,
  ]);
});

test('an edit can run again, on another catalogue', async () => {
  const change = await readImport([rising], { force: true });
  expect(() => change.edit(EMPTY)).toThrow('it has errors');
  expect(change.edit(BUILT_IN)).toEqual(change.edit(BUILT_IN));
  expect(change.warnings).toHaveLength(1);
});
