// Each way in which a stranger might learn of prices. Two servers differ in their prices alone.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { draftRevision } from '../../src/database/draft.js';
import { compare } from '../../src/history/difference.js';
import { readCatalogue } from '../../src/index.js';
import { readSettings } from '../../src/server/settings.js';
import { builtIn } from '../support/catalogue.js';
import { codeBlocks, playgroundExamples } from '../support/examples.js';
import { fixedStore } from '../support/fixed-store.js';
import { bearer } from '../support/http.js';
import { examplePriceFiles } from '../support/made-up-prices.js';
import { startTestServer, type TestServer } from '../support/server.js';

const { data } = await readCatalogue(examplePriceFiles(), { base: builtIn });
const seeded = fixedStore(builtIn.data).catalogue;
const { revision } = draftRevision(seeded, compare(builtIn.data, data));
const revisions = [seeded.revision, revision];
const settings = { adminToken: 'admin', salesToken: 'sales' };
const start = (held, more = {}) =>
  startTestServer({
    store: { ...fixedStore(held), catalogue: new Catalogue(held, revisions) },
    settings: { ...settings, ...more },
  });

let priced: TestServer;
let unpriced: TestServer;
let open: TestServer;
beforeAll(async () => {
  priced = await start(data);
  unpriced = await start(builtIn.data);
  open = await start(data, { prices: 'public' });
});
afterAll(() => Promise.all([priced, unpriced, open].map((server) => server.close())));

const PRICE = `{
  priceAccess
  identifyBelt(designation: "25 T10/2000") {
    replacements { price { amount } partsList { total { amount } lines { unitPrice { amount } total { amount } } } }
  }
}`;
const ranking = (order: string) => `{
  rankBelts(input: { forceN: 300, speedRpm: 500, beltLengthMm: 2000, orderBy: ${order} }) {
    candidates {
      rating { belt { code } variant widthMm pulleyTeeth }
      pulleys { article { designation } }
      partsList { total { amount } lines { designation quantity unitPrice { amount } } }
    }
  }
}`;
const amountsIn = (answer) => JSON.stringify(answer.data).match(/\d+\.\d\d/g);
const get = (server: TestServer, query: string, headers = {}) =>
  fetch(`${server.url}/graphql?query=${encodeURIComponent(query)}`, { headers });

test.each([
  ['the sales token', () => priced, bearer('sales'), 'GRANTED'],
  ['the admin token', () => priced, bearer('admin'), 'GRANTED'],
  ['nothing, where they are public', () => open, {}, 'PUBLIC'],
  ['any token, where they are public', () => open, bearer('other'), 'PUBLIC'],
])('prices are shown for %s', async (_, server, headers, access) => {
  const answer = await server().query(PRICE, {}, headers);
  expect([answer.data.priceAccess, amountsIn(answer)]).toEqual([access, Array(4).fill('79.00')]);
});

test.each([{}, { authorization: 'Basic YTpi' }])('with %j they are null', async (headers) => {
  // A query is compiled once it has been seen, and then serves every caller.
  for (let round = 0; round < 3; round++) await priced.query(PRICE, {}, bearer('sales'));
  const answer = await priced.query(PRICE, {}, headers);
  expect([answer.data.priceAccess, amountsIn(answer), answer.errors]).toEqual([
    'DENIED',
    null,
    undefined,
  ]);
});

test('a wrong token fails the prices, and nothing else', async () => {
  const answer = await priced.query(PRICE, {}, bearer('other'));
  expect([answer.data.priceAccess, amountsIn(answer)]).toEqual(['WRONG_TOKEN', null]);
  expect(answer.errors.map((error) => error.extensions.code)).toEqual(
    Array(4).fill('UNAUTHENTICATED'),
  );
  const plain = await priced.query(playgroundExamples[0]![1], {}, bearer('other'));
  expect([plain.status, plain.errors]).toEqual([200, undefined]);
});

test('CHEAPEST is an error for a stranger', async () => {
  const { data, errors } = await priced.query(ranking('CHEAPEST'));
  expect([data, errors[0].extensions]).toEqual([
    null,
    { code: 'UNAUTHENTICATED', field: 'orderBy' },
  ]);
  expect(amountsIn(await priced.query(ranking('CHEAPEST'), {}, bearer('sales')))).not.toBeNull();
});

const TOO_DEAR = `{ ${[...'abcdefghijklmnopqrst'].map((name) => `${name}: rankBelts(input: { forceN: 1, speedRpm: 1 }, first: 100) { candidates { partsList { lines { unitPrice { amount currency } } } } }`).join(' ')} }`;

test.each([
  ...['LIGHTEST', 'NARROWEST', 'SMALLEST_PULLEY', 'BEST_FIT', 'RECOMMENDED'].map((order) => [
    `the order ${order}`,
    ranking(order),
  ]),
  ['the error for CHEAPEST', ranking('CHEAPEST')],
  ["the error that names a query's cost", TOO_DEAR],
  ['the error for an export', '{ exportCatalogue }'],
  ['a replacement', PRICE],
])('a stranger cannot tell from %s whether there are prices', async (_, query) => {
  const [one, other] = await Promise.all(
    [priced, unpriced].map(async (server) => {
      const response = await get(server, query!);
      return [response.status, response.headers.get('etag'), await response.text()];
    }),
  );
  expect(one).toEqual(other);
});

test("a revision's summary names prices only to those who see them", async () => {
  const query =
    '{ revision { summary } second: revision(number: 2) { summary } revisions(first: 1) { summary } }';
  const summaries = async (headers = {}) =>
    Object.values<any>((await priced.query(query, {}, headers)).data)
      .flat()
      .map(({ summary }) => summary);
  expect(await summaries()).toEqual(Array(3).fill('No family, profile or belt changed.'));
  expect(await summaries(bearer('sales'))).toEqual(
    Array(3).fill(expect.stringMatching(/^Added 5 belt price lists \(ALPHA.*2 pulley price lists/)),
  );
});

test('no shared cache may keep or confirm an answer with private prices', async () => {
  const [stranger, once] = [await get(priced, PRICE), await get(open, PRICE)];
  expect(stranger.headers.get('vary')).toContain('Authorization');
  const known = { 'if-none-match': stranger.headers.get('etag')! };
  const { status, headers } = await get(priced, PRICE, { ...bearer('sales'), ...known });
  expect([status, headers.get('cache-control'), headers.get('etag')]).toEqual([
    200,
    'no-store',
    null,
  ]);
  const madePrivate = await get(priced, PRICE, { 'if-none-match': once.headers.get('etag')! });
  expect(madePrivate.status).toBe(200);
});

test('the log and the metrics hold neither a price nor the token', async () => {
  await priced.query(PRICE, {}, bearer('sales'));
  const metrics = await (await fetch(`${priced.url}/metrics`)).text();
  expect(priced.logs.length).toBeGreaterThan(0);
  expect(JSON.stringify(priced.logs) + metrics).not.toMatch(/"79\.00|EUR|sales|price/i);
});

test.each([
  'mutation { deleteBelt(code: "ALPHA-LV-AT10-HF") { saved } }',
  '{ exportCatalogue }',
  '{ revisionDifference(revision: 2) { figureCount } }',
])('the sales token is refused %s', async (query) => {
  expect((await priced.query(query, {}, bearer('sales'))).status).toBe(401);
});

test('prices are private unless set, and the sales token cannot be the admin token', () => {
  expect(readSettings({})).toMatchObject({ prices: 'private', salesToken: null });
  expect(() => readSettings({ PITCHLINE_PRICES: 'yes' })).toThrow('one of private, public');
  expect(() => readSettings({ PITCHLINE_SALES_TOKEN: 'a', PITCHLINE_ADMIN_TOKEN: 'a' })).toThrow(
    'must differ',
  );
});

test('the guide for sales tools prints what it shows', async () => {
  const guide = 'docs/guides/sales-tool.md';
  const script = codeBlocks(guide, 'js')[0]!.replace('http://127.0.0.1:4000', priced.url);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '--eval', script],
    { env: { PITCHLINE_SALES_TOKEN: 'sales' } },
  );
  expect(stdout).toBe(codeBlocks(guide, 'text')[0]);
});
