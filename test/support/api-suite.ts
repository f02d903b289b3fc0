// The API over HTTP on a real store. It runs once on the embedded database and once on Postgres.
import { builtInData } from '../../src/built-in.js';
import type { CatalogueStore } from '../../src/catalogue/store.js';
import { AT10, otherBelt, T5K6 } from './catalogue.js';
import { everyField } from './every-field.js';
import { FIRST_ANSWER, FIRST_QUERY, playgroundExamples } from './examples.js';
import { historyApiSuite } from './history-api-suite.js';
import { bearer } from './http.js';
import { previewApiSuite } from './preview-api-suite.js';
import { nameOfResult } from './reference.js';
import { startTestServer, type TestServer } from './server.js';

const TOKEN = 'a-token-for-these-tests';
const RESULT =
  '{ saved summary changes { kind entity code fields } warnings { severity } revision { number } }';
const SAVE = `mutation ($belt: BeltInput!, $family: BeltFamilyInput, $profile: ProfileInput, $expected: Int, $force: Boolean) {
  result: saveBelt(belt: $belt, family: $family, profile: $profile, expectedRevision: $expected, force: $force) ${RESULT}
}`;
const IMPORT = `mutation ($files: [ImportFileInput!]!, $dryRun: Boolean, $replace: Boolean, $decimal: DecimalMark) {
  result: importCatalogue(files: $files, dryRun: $dryRun, replace: $replace, decimal: $decimal) ${RESULT}
}`;
const DELETE = `mutation ($code: String!) { result: deleteBelt(code: $code) ${RESULT} }`;

export function apiSuite(open: () => Promise<CatalogueStore>): void {
  let store: CatalogueStore;
  let server: TestServer;
  const admin = (query: string, variables?: object) =>
    server.query(query, variables, bearer(TOKEN));
  const revision = async () => (await server.query('{ revision { number } }')).data.revision.number;
  const rankedBelts = async () =>
    (await server.query(FIRST_QUERY)).data.rankBelts.candidates.map(nameOfResult);
  const at10 = builtInData().belts.find(({ code }) => code === AT10)!;

  beforeAll(async () => {
    store = await open();
    server = await startTestServer({ store, settings: { adminToken: TOKEN } });
  });
  let restored: unknown;
  afterEach(async () => {
    if (store.catalogue !== restored) await store.write(builtInData);
    restored = store.catalogue;
  });
  afterAll(async () => {
    await server.close();
    await store.close();
  });

  describe('previews', () => previewApiSuite(admin, (...args) => server.query(...args)));
  describe('history', () => historyApiSuite(admin, (...args) => server.query(...args)));

  test('the first example gives the right belts in the right order', async () => {
    expect(await rankedBelts()).toEqual(FIRST_ANSWER);
  });

  test.each(playgroundExamples)('%s is answered', async (_name, query) => {
    const { status, errors, data } = await server.query(query);
    expect([status, errors]).toEqual([200, undefined]);
    expect(JSON.stringify(data)).toMatch(/\d/);
    expect(JSON.stringify(data)).not.toMatch(/"(designs|candidates|points)":\[\]/);
  });

  test('every stored figure can be queried', async () => {
    const codes = { BeltFamily: '{ code }', Profile: '{ code }' };
    const { data } = await server.query(`{
      families ${everyField('BeltFamily', { BeltConnection: null })}
      profiles ${everyField('Profile', { BeltConnection: null })}
      belts { nodes ${everyField('Belt', codes)} }
    }`);
    const belts = data.belts.nodes.map(({ variantDetails, ...belt }) => ({
      ...belt,
      family: belt.family.code,
      profile: belt.profile.code,
      variants: variantDetails,
    }));
    expect({ ...data, belts, beltPrices: [], pulleyPrices: [] }).toEqual(builtInData());
  });

  test("another maker's belt is ranked as soon as it is saved, under a new revision", async () => {
    const before = await revision();
    const { data } = await admin(SAVE, {
      belt: otherBelt(),
      family: { code: 'OTHER', name: 'Other', manufacturer: 'Another maker' },
      profile: { code: 'OTHER', pitchMm: 8 },
      expected: before,
    });
    const summary = 'Added 1 family (OTHER), 1 profile (OTHER), 1 belt (OTHER).';
    expect(data.result).toMatchObject({ saved: true, summary, revision: { number: before + 1 } });
    const after = await server.query(`{
      revisions(first: 1) { number summary }
      rankBelts(input: { forceN: 2100, speedRpm: 0, filter: { manufacturers: ["another MAKER"] } }) {
        catalogueRevision candidates { utilisation }
      }
    }`);
    expect(after.data).toEqual({
      revisions: [{ number: before + 1, summary }],
      rankBelts: {
        catalogueRevision: before + 1,
        candidates: [{ utilisation: 2100 / (8 * 7 * 50) }],
      },
    });
  });

  test('a bundled range is listed with its credit, previewed and imported', async () => {
    const { data } = await server.query('{ bundledRanges { name beltCount credit } }');
    expect(data.bundledRanges).toEqual([
      { name: 'mulco', beltCount: 37, credit: expect.stringMatching(/BRECO.*SATI.*model-read/) },
      { name: 'optibelt', beltCount: 5, credit: expect.stringContaining('Optibelt') },
    ]);
    const load = (args: string) => admin(`mutation { importBundledRange(${args}) { saved } }`);
    const count = async () =>
      (await server.query('{ belts { totalCount } }')).data.belts.totalCount;
    expect((await load('name: "nobody"')).errors).toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT', field: 'name' } },
    ]);
    await load('name: "mulco", dryRun: true');
    expect(await count()).toBe(5);
    await load('name: "mulco"');
    expect(await count()).toBe(42);
  });

  test('a dry run names the belts that a profile re-rates', async () => {
    const text = JSON.stringify({
      formatVersion: 1,
      profiles: [{ code: 'T5K6', pitchMm: 5, guide: null }],
    });
    const { data } = await admin(IMPORT.replace('fields', 'reratedBelts'), {
      files: [{ name: 'p.json', text }],
      dryRun: true,
    });
    expect(data.result.changes).toMatchObject([{ code: 'T5K6', reratedBelts: [T5K6] }]);
  });

  test('a deleted belt leaves the ranking', async () => {
    const { data } = await admin(DELETE, { code: T5K6.toLowerCase() });
    expect(data.result.changes).toEqual([
      { kind: 'REMOVED', entity: 'BELT', code: T5K6, fields: [] },
    ]);
    expect(await rankedBelts()).toEqual(FIRST_ANSWER.filter((name) => !name.startsWith(T5K6)));
    const again = await admin(DELETE, { code: T5K6 });
    expect(again.errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT', field: 'code' } }]);
  });

  test('a dry run reports a change and saves nothing; the real run saves it', async () => {
    const text = `belt;speedRpm;specificForceNPerMm\n${AT10};0;7,500\n${AT10};1000;4,000\n`;
    const files = [{ name: 'ratings.csv', base64: Buffer.from(text, 'latin1').toString('base64') }];
    const changes = [{ kind: 'CHANGED', entity: 'BELT', code: AT10, fields: ['speedRatings'] }];
    const number = await revision();
    const dry = await admin(IMPORT, { files, decimal: 'COMMA', dryRun: true });
    expect(dry.data.result).toMatchObject({ saved: false, changes, revision: { number } });
    expect(await rankedBelts()).toEqual(FIRST_ANSWER);
    await admin(IMPORT, { files, decimal: 'COMMA' });
    // At 4 N/mm, 2.25 kW takes 16 mm on 22 teeth (0.631 kg) or 25 mm on 18 (0.627 kg).
    expect((await rankedBelts())[0]).toBe(`${AT10} LINEAR 25 18`);
  });

  test('two writes in one request, and Base64 that would be cut short, are refused whole', async () => {
    const number = await revision();
    const both = await admin(
      `mutation { a: deleteBelt(code: "${AT10}") { saved } b: deleteBelt(code: "X") { saved } }`,
    );
    const chunks = [`belt,speedRpm,specificForceNPerMm\n${AT10},0,7.50\n`, `${AT10},100,7\n`].map(
      btoa,
    );
    const cut = await admin(IMPORT, { files: [{ name: 'a.csv', base64: chunks.join('') }] });
    expect(chunks[0]).toMatch(/=$/);
    expect([both.status, cut.errors[0].extensions.field, await revision()]).toEqual([
      400,
      'files[0].base64',
      number,
    ]);
  });

  test('an export imports with no change, and so makes no revision', async () => {
    const text = (await admin('{ exportCatalogue }')).data.exportCatalogue;
    const number = await revision();
    const { data } = await admin(IMPORT, { files: [{ name: 'all.json', text }], replace: true });
    expect(data.result).toMatchObject({ saved: false, changes: [], revision: { number } });
  });

  test('a refused belt gets every problem with its path, and nothing is saved', async () => {
    const [first, ...others] = at10.widths;
    const belt = {
      ...at10,
      family: 'ALPHA-LW',
      widths: [{ ...first, breakingForceN: 2000 }, ...others],
    };
    const number = await revision();
    const { status, errors } = await admin(SAVE, { belt, force: true });
    expect([status, errors[0].extensions.code, await revision()]).toEqual([
      400,
      'BAD_USER_INPUT',
      number,
    ]);
    expect(errors[0].extensions.problems.map((problem) => problem.path)).toEqual(
      expect.arrayContaining(['belt.family', 'belt.widths[0].limits[0].allowableCordForceN']),
    );
  });

  test('a suspicious belt is saved only with force', async () => {
    const speedRatings = at10.speedRatings.with(5, {
      ...at10.speedRatings[5]!,
      specificForceNPerMm: 9,
    });
    const belt = { ...at10, speedRatings };
    expect((await admin(SAVE, { belt })).status).toBe(400);
    const forced = await admin(SAVE, { belt, force: true });
    expect(forced.data.result).toMatchObject({
      saved: true,
      warnings: [{ severity: 'SUSPICIOUS' }],
    });
  });

  test('of writers that expect the same revision, one wins', async () => {
    const expected = await revision();
    const replies = await Promise.all(
      ['A', 'B', 'C'].map((name) => admin(SAVE, { belt: { ...at10, name }, expected })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
    expect(replies.find(({ errors }) => errors)!.errors[0].extensions).toEqual({
      code: 'REVISION_CONFLICT',
      currentRevision: expected + 1,
    });
  });

  test.each([
    {},
    bearer('wrong'),
    bearer(`${TOKEN}x`),
    bearer(TOKEN.slice(0, -1)),
    { authorization: TOKEN },
  ])('nothing is written or exported with the headers %j', async (headers) => {
    const number = await revision();
    const replies = await Promise.all([
      server.query(DELETE, { code: AT10 }, headers),
      server.query(SAVE, { belt: { ...at10, name: 'New' } }, headers),
      server.query(IMPORT, { files: [] }, headers),
      server.query('{ exportCatalogue }', {}, headers),
      server.query('mutation { importBundledRange(name: "mulco") { saved } }', {}, headers),
    ]);
    for (const { status, errors } of replies) {
      expect([status, errors[0].extensions.code]).toEqual([401, 'UNAUTHENTICATED']);
    }
    expect(await revision()).toBe(number);
    expect(JSON.stringify(server.logs)).not.toContain(TOKEN.slice(0, -1));
  });
}
