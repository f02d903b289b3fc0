// Lengths, order codes and pulley articles: how they are checked and merged.
import { readdirSync, readFileSync } from 'node:fs';
import { diffCatalogues, summariseChanges } from '../../src/catalogue/changes.js';
import { beltChange, type ImportFile } from '../../src/exchange/index.js';
import * as library from '../../src/index.js';
import { everydayAnswers } from '../support/everyday-answers.js';
import { AT10, BUILT_IN, EXPORTS, file, FLEX, FORMATS, imported, refusal } from './support.js';

const flex = BUILT_IN.belts.find(({ code }) => code === FLEX)!;
const json = (content: object) => [
  file('c.json', JSON.stringify({ formatVersion: 2, ...content })),
];
const flexWith = (changes: object) => json({ belts: [{ ...flex, ...changes }] });
const variantWith = (changes: object) =>
  flexWith({ variants: [{ ...flex.variants[0], ...changes }] });
const t10With = (changes: object) => json({ profiles: [{ code: 'T10', pitchMm: 10, ...changes }] });
const t10 = ({ data }) => data.profiles.find(({ code }) => code === 'T10');
const lengths = (...rows: string[]) => file('lengths.csv', 'belt,variant,lengthMm', ...rows);
const ARTICLE = { supplier: 'Acme', designation: 'A-20', teeth: 20, beltWidthMm: 25 };

const FOLDER = 'test/support/released';
const releasedFiles = (format: string) =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(format) && name !== 'answers.json')
    .map((name) => ({ name, bytes: readFileSync(`${FOLDER}/${name}`) }));
const releasedJson = (name: string) => JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8'));

describe('checks', () => {
  test.each([
    [{ listedLengthsMm: [1500, 1505] }, 'listedLengthsMm[1]', 'makes 150.5 teeth of 10 mm'],
    [{ listedLengthsMm: [1500, 1501] }, 'listedLengthsMm[1]', 'makes 150.1 teeth'],
    [{ listedLengthsMm: [1500, 1500] }, 'listedLengthsMm[1]', 'Duplicate'],
    [{ listedLengthsMm: [1500, 1500.05] }, 'listedLengthsMm[1]', 'both have 150 teeth'],
    [{ listedLengthsMm: ['1500'] }, 'listedLengthsMm[0]', 'must be a number'],
    [{ listedLengthsMm: [null] }, 'listedLengthsMm[0]', 'is required'],
    [{ listedLengthsMm: 1500 }, 'listedLengthsMm', 'must be a list'],
    [{ listedLengthsMm: [20010], maxLengthMm: 20000 }, 'listedLengthsMm[0]', 'above the maxL'],
    [{ maxStandardLengthMm: 9000, maxLengthMm: 8000 }, 'maxStandardLengthMm', 'above the maxL'],
    [{ anyLengthFromMm: 2000 }, 'anyLengthFromMm', 'with no listed lengths'],
    [{ orderCodeFormat: '{width}/{lenght}' }, 'orderCodeFormat', 'placeholder "{lenght}"'],
    [{ orderCodeFormat: '{width}/{length}[ {fabric}' }, 'orderCodeFormat', '"[" with no partner'],
    [{ orderCodeFormat: '{width}/{length}[a[b]]' }, 'orderCodeFormat', 'cannot be nested'],
    [{ orderCodeFormat: 'T10/{length}' }, 'orderCodeFormat', 'needs {width}'],
    [{ orderCodeFormat: '{width}[/{length}]' }, 'orderCodeFormat', 'needs {length}'],
    [
      { orderCodeFormat: '{name} {width}/{length}', orderName: null },
      'orderCodeFormat',
      'no orderName',
    ],
  ])('a variant with %j is refused', async (changes, path, cause) => {
    const problems = await refusal(variantWith(changes));
    expect(problems).toEqual([expect.stringContaining(`belts[0].variants[0].${path}: `)]);
    expect(problems[0]).toContain(cause);
  });

  const [width] = flex.widths;
  test.each([
    [{ minPulleyTeethReverseBending: 8 }, 'error', 'below the minPulleyTeeth'],
    [{ guideCarriesLoad: true }, 'suspicious', 'T10 has no guide'],
    [
      { widths: [{ ...width, specificStiffnessN: 440 }] },
      'suspicious',
      'specificStiffnessN is 440',
    ],
    [
      {
        widths: [
          { ...width, limits: [{ ...width!.limits[0], minLengthMm: 900, maxLengthMm: 800 }] },
        ],
      },
      'error',
      'above the maxLengthMm of 800',
    ],
  ])('a belt with %j is refused', async (changes, severity, cause) => {
    expect(await refusal(flexWith(changes))).toEqual([
      expect.stringMatching(new RegExp(`^${severity}.*${cause}`)),
    ]);
  });

  // 20 teeth of T10 have a pitch diameter of 63.66 mm, and 21 teeth an outside diameter of 65.0.
  test.each([
    [{ pilotBoreMm: 12, maxBoreMm: 10 }, 'error', 'pilotBoreMm'],
    [{ maxBoreMm: 64 }, 'error', 'maxBoreMm'],
    [{ outsideDiameterMm: 65 }, 'suspicious', 'outsideDiameterMm'],
    [{ outsideDiameterMm: 58.6 }, 'suspicious', 'outsideDiameterMm'],
    [{ weightKg: 280 }, 'suspicious', 'weightKg'],
    [{ supplier: null }, 'error', 'supplier'],
  ])('an article with %j is refused', async (changes, severity, field) => {
    expect(await refusal(t10With({ pulleyArticles: [{ ...ARTICLE, ...changes }] }))).toEqual([
      expect.stringContaining(`${severity}: c.json, profiles[0].pulleyArticles[0].${field}: `),
    ]);
  });

  test('two suppliers may use one designation, but one supplier not twice', async () => {
    const beside = (supplier: string) =>
      t10With({ pulleyArticles: [ARTICLE, { ...ARTICLE, supplier }] });
    expect((await imported(beside('Bolt'))).warnings).toEqual([]);
    expect(await refusal(beside('ACME'))).toEqual([
      expect.stringContaining('Duplicate designation'),
    ]);
  });
});

describe('the lengths table', () => {
  const listed = (result) => result.belt(AT10).variants.map((row) => row.listedLengthsMm);

  test('replaces the lengths of the variants that it names, and keeps the others', async () => {
    const first = await imported([
      lengths(`${AT10},V,900`, `${AT10},V,800`, `${AT10},LINEAR,5000`),
    ]);
    expect(listed(first)).toEqual([[5000], [800, 900], []]);
    const second = await imported([lengths(`${AT10},V,1000`)], { into: first.data });
    expect(listed(second)).toEqual([[5000], [1000], []]);
  });

  test('has its faults placed by row', async () => {
    expect(await refusal([lengths(`${AT10},V,900`, `${AT10},V,905`, `${AT10},FLEX,900`)])).toEqual([
      expect.stringMatching(/row 3, column lengthMm: .*905 mm makes 90.5 teeth/),
      expect.stringMatching(/row 4, column variant: .* has no variant "FLEX"/),
    ]);
  });

  test('does not silently outrank a list in JSON', async () => {
    expect(
      await refusal([lengths(`${FLEX},FLEX,1600`), ...variantWith({ listedLengthsMm: [1500] })]),
    ).toEqual([expect.stringContaining('Give them once')]);
  });

  test('removes a whole list only by force', async () => {
    const { data: into } = await imported([lengths(`${AT10},V,900`)]);
    const tables = await EXPORTS.csv(BUILT_IN);
    expect(await refusal(tables, { into })).toEqual([
      expect.stringMatching(/^suspicious: variants.csv.*offered in every length/),
    ]);
    expect((await imported(tables, { into, force: true })).data).toEqual(BUILT_IN);
  });

  test.each(FORMATS)('holds 2,000 lengths in %s', async (format) => {
    const listedLengthsMm = Array.from({ length: 2000 }, (_, index) => 1500 + 10 * index);
    const { data } = await imported(variantWith({ listedLengthsMm }));
    expect((await imported(await EXPORTS[format](data))).belt(FLEX).variants[0]).toMatchObject({
      listedLengthsMm,
    });
  });
});

describe('several suppliers', () => {
  const stored = t10({ data: BUILT_IN });
  const articles = (...rows: string[]) => [
    file('a.csv', 'profile,supplier,designation,teeth,beltWidthMm', ...rows),
  ];
  const of = (result, supplier: string) =>
    t10(result).pulleyArticles.filter((row) => row.supplier === supplier);
  const ACME_LIST = { stockPulleySource: 'Acme', stockPulleys: [{ teeth: 77 }] };

  test("a list of articles replaces its own supplier's alone", async () => {
    const first = await imported(articles('T10,Acme,A-20,20,25', 'T10,Acme,A-30,30,25'));
    const second = await imported(articles('T10,ACME,A-40,40,25'), { into: first.data });
    expect(of(first, 'Acme')).toHaveLength(2);
    expect(t10(second).pulleyArticles).toHaveLength(stored.pulleyArticles.length + 1);
    expect(t10(second)).toMatchObject({
      stockPulleySource: 'Optibelt',
      stockPulleys: stored.stockPulleys,
    });
  });

  test('an empty list names no supplier, and null clears all', async () => {
    expect(t10(await imported(t10With({ pulleyArticles: [] })))).toBe(stored);
    expect(t10(await imported(t10With({ pulleyArticles: null }))).pulleyArticles).toEqual([]);
  });

  test("a pulleys table with other pulleys does not get the stored supplier's credit", async () => {
    const result = await imported([file('p.csv', 'profile,teeth', 'T10,77')]);
    expect(t10(result)).toEqual({
      ...stored,
      stockPulleySource: null,
      stockPulleys: [{ teeth: 77, maxBeltWidthMm: null }],
    });
    expect(result.warnings).toContainEqual(
      expect.stringContaining('no longer credited to "Optibelt"'),
    );
    const fewer = await imported([file('p.csv', 'profile,teeth', 'T10,20')]);
    expect(t10(fewer).stockPulleySource).toBe('Optibelt');
  });

  test("another supplier's plain list is taken only while the first one's articles remain", async () => {
    expect(t10(await imported(t10With(ACME_LIST)))).toMatchObject({
      ...ACME_LIST,
      pulleyArticles: stored.pulleyArticles,
    });
    const into = (await library.readCatalogue(releasedFiles('json'))).data;
    expect(await refusal(t10With(ACME_LIST), { into })).toEqual([
      expect.stringMatching(/^suspicious.*"Optibelt", whose list would be lost/),
    ]);
  });

  test("a supplier cannot take over another's list by name, but a name may grow", async () => {
    expect(await refusal(t10With({ stockPulleySource: 'Acme' }))).toEqual([
      expect.stringMatching(/^suspicious.*would be credited to "Acme"/),
    ]);
    expect((await imported(t10With({ stockPulleySource: 'Optibelt GmbH' }))).warnings).toEqual([]);
  });

  test("an update of the bundled range leaves the user's own list in place", async () => {
    const own = await imported(t10With({ ...ACME_LIST, pulleyArticles: null }), { force: true });
    const updated = await imported(await EXPORTS.json(BUILT_IN), { into: own.data });
    expect(t10(updated)).toMatchObject({ ...ACME_LIST, pulleyArticles: stored.pulleyArticles });
  });
});

describe('what version 0.1.0 writes', () => {
  const LATER = {
    listedLengthsMm: [1500, 1600],
    maxLengthMm: 20000,
    orderCodeFormat: '{width}/{teeth}',
  };
  const withLater = async () =>
    (
      await imported(
        flexWith({
          minPulleyTeethReverseBending: 30,
          variants: [{ ...flex.variants[0], ...LATER }],
        }),
      )
    ).data;
  const KEPT = { minPulleyTeethReverseBending: 30, variants: [LATER] };

  describe.each(FORMATS)('as %s', (format) => {
    test('opens whole and gives the same answers', async () => {
      const catalogue = await library.readCatalogue(releasedFiles(format));
      const { formatVersion, ...stored } = releasedJson('catalogue.json');
      expect(catalogue.data).toMatchObject(stored);
      expect(everydayAnswers(library, catalogue)).toEqual(releasedJson('answers.json'));
    });

    test.each([false, true])('wipes no later figure, with replace: %s', async (replace) => {
      const result = await imported(releasedFiles(format), { into: await withLater(), replace });
      expect(result.belt(FLEX)).toMatchObject(KEPT);
      expect(t10(result).pulleyArticles).toEqual(t10({ data: BUILT_IN }).pulleyArticles);
      expect(result.warnings.filter((text) => text.includes('format version 1'))).toHaveLength(
        Number(replace),
      );
    });

    test('while a current export replaces them too', async () => {
      const result = await imported(await EXPORTS[format](BUILT_IN), {
        into: await withLater(),
        replace: true,
      });
      expect(result.data).toEqual(BUILT_IN);
    });
  });

  describe.each(['csv', 'json'])('as %s, beside a file of version 2,', (format) => {
    const replaced = async (...files: ImportFile[]) =>
      imported([...releasedFiles(format), ...files], { into: await withLater(), replace: true });

    test.each([
      ['lengths', lengths(`${AT10},V,900`)],
      [
        'articles',
        file('a.csv', 'profile,supplier,designation,teeth,beltWidthMm', 'T10,A,B,20,25'),
      ],
      ['JSON', json({ families: [{ code: 'NEW', name: 'New', manufacturer: 'Acme' }] })[0]!],
      ['a version file', file('version.csv', '{"formatVersion": 2}')],
    ])('lifts no limit: %s', async (_, later) => {
      const result = await replaced(later);
      expect(result.belt(FLEX)).toMatchObject(KEPT);
      expect(result.warnings).toContainEqual(
        expect.stringMatching(/^note.*minPulleyTeethReverseBending.*the stored ones are kept/),
      );
    });

    test('yields to what that file gives', async () => {
      const result = await replaced(lengths(`${FLEX},FLEX,1700`));
      expect(result.belt(FLEX).variants).toMatchObject([{ ...LATER, listedLengthsMm: [1700] }]);
    });
  });

  test('beside a belts table of version 2 keeps only what the other tables lack', async () => {
    const isBelts = ({ name }) => name === 'belts.csv';
    const files = [
      ...releasedFiles('csv').filter((each) => !isBelts(each)),
      ...(await EXPORTS.csv(BUILT_IN)).filter(isBelts),
    ];
    const result = await imported(files, { into: await withLater(), replace: true });
    expect(result.belt(FLEX)).toMatchObject({ ...KEPT, minPulleyTeethReverseBending: null });
  });

  test('to saveBelt wipes no later figure', async () => {
    const { belts, profiles } = releasedJson('catalogue.json');
    const [belt, profile] = [belts.find(({ code }) => code === FLEX), t10({ data: { profiles } })];
    const data = beltChange({ belt, profile }).edit(await withLater());
    expect(data.belts.find(({ code }) => code === FLEX)).toMatchObject(KEPT);
    expect(t10({ data }).pulleyArticles).toEqual(t10({ data: BUILT_IN }).pulleyArticles);
  });
});

describe('a change to a profile', () => {
  const guided = BUILT_IN.belts.find(({ profile }) => profile === 'T10K13')!;
  const before = {
    ...BUILT_IN,
    belts: [...BUILT_IN.belts, { ...guided, code: 'FULL', guideCarriesLoad: true }],
  };
  const changesBy = (change: object) =>
    diffCatalogues(before, {
      ...before,
      profiles: before.profiles.map((row) => (row.code === 'T10K13' ? { ...row, ...change } : row)),
    });

  test.each([
    [{ pitchMm: 10.5 }, [guided.code, 'FULL']],
    [{ guide: null }, [guided.code]],
    [{ guide: { widthMm: 13, heightMm: 1, angleDeg: 1 } }, undefined],
    [{ toothHeightMm: 3 }, undefined],
  ])('of %j re-rates %j', (change, codes) => {
    expect(changesBy(change).map(({ reratedBelts }) => reratedBelts)).toEqual([codes]);
  });

  test('says so in its summary', () => {
    expect(summariseChanges(changesBy({ guide: null }))).toBe(
      `Changed 1 profile (T10K13). Re-rated 1 belt (${guided.code}).`,
    );
  });
});

test('the library gives the bundled ranges, alone or merged', async () => {
  const count = async (...names: string[]) =>
    (await library.bundledCatalogue(...names)).belts.length;
  expect([await count('MULCO'), await count('optibelt', 'mulco'), await count()]).toEqual([
    37, 42, 42,
  ]);
  await expect(count('../../package')).rejects.toThrow(
    'must be one of the bundled ranges (mulco, optibelt)',
  );
});
