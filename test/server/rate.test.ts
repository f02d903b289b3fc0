import fs from 'node:fs';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import { parse, print, separateOperations } from 'graphql';
import { builtInData } from '../../src/built-in.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { playgroundExamples } from '../support/examples.js';
import { fixedStore } from '../support/fixed-store.js';
import { bearer } from '../support/http.js';
import { expectLimit } from '../support/limits.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { startTestServer, type TestServer } from '../support/server.js';

const CHEAP = '{ __typename }';
/** By the price list: 20 × (1 + 100 × (1 + 20 fields)) and a little work, or about 42,000. */
const DEAR = `{ ${Array.from({ length: 20 }, (_, i) => `a${i}: revisions(first: 100) { ${'number '.repeat(20)}}`).join(' ')} }`;

const store = { ...fixedStore(builtInData()) };
const builtIn = store.catalogue;
const servers: Record<string, TestServer> = {};
let skippedMs = 0;

beforeAll(async () => {
  const now = performance.now.bind(performance);
  jest.spyOn(performance, 'now').mockImplementation(() => now() + skippedMs);
  for (const [name, settings] of Object.entries({
    direct: { rateLimit: 2, adminToken: 'secret' },
    counted: { rateLimit: 2, trustedProxies: 1 },
    named: { rateLimit: 2, trustedProxies: ['loopback', '10.0.0.0/8'] },
    roomy: { rateLimit: 70 },
  })) {
    servers[name] = await startTestServer({ store, settings });
  }
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.close())));
afterAll(() => jest.restoreAllMocks());
beforeEach(() => {
  skippedMs += 60_000;
  store.catalogue = builtIn;
});

async function statuses(server: string, forwardedFor: string[]) {
  const found: number[] = [];
  for (const client of forwardedFor) {
    found.push((await servers[server]!.query(CHEAP, {}, { 'x-forwarded-for': client })).status);
  }
  return found;
}

test('a 429 can be read by a browser, spares only health checks, and ends with the minute', async () => {
  const { query, url } = servers.direct!;
  await query(CHEAP);
  skippedMs += 45_000;
  await query(CHEAP);
  const reply = await query(CHEAP, {}, { origin: 'https://shop.example' });
  expectLimit(reply, 'rate', 429);
  expect(Number(reply.headers.get('retry-after'))).toBeGreaterThan(0);
  expect(Number(reply.headers.get('retry-after'))).toBeLessThanOrEqual(15);
  expect(reply.headers.get('access-control-allow-origin')).toBe('*');
  const others = [
    await query(CHEAP, {}, bearer('secret')),
    await fetch(`${url}/graphql?query=${CHEAP}`),
    await fetch(`${url}/healthz`),
  ];
  expect(others.map(({ status }) => status)).toEqual([429, 429, 200]);
  skippedMs += 15_000;
  expect((await query(CHEAP)).status).toBe(200);
});

test('X-Forwarded-For is ignored unless a proxy is trusted', async () => {
  expect(await statuses('direct', ['192.0.2.1', '192.0.2.2', '192.0.2.3'])).toEqual([
    200, 200, 429,
  ]);
});

describe.each(['counted', 'named'])('behind a %s proxy', (server) => {
  test.each([
    ['192.0.2.1', '192.0.2.1', '192.0.2.2', '198.51.100.9, 192.0.2.1'],
    ['192.0.2.1:50001', '192.0.2.1:50002', '192.0.2.2:50001', '192.0.2.1'],
    ['192.0.2.1', '::ffff:192.0.2.1', '::ffff:192.0.2.2', '[::ffff:192.0.2.1]:1'],
    ['[2001:db8::1]:50001', '[2001:DB8::2]', '[2001:db8:0:1::1]:50001', '2001:db8::3:50002'],
  ])('%s and %s are one client, %s is another, and %s is the first', async (...clients) => {
    expect(await statuses(server, clients)).toEqual([200, 200, 200, 429]);
  });
});

test('a trusted proxy is known with a port too, and the log has the bare client', async () => {
  const hops = ['1:1', '1:2', '2:1', '1:3'].map((end) => `192.0.2.${end}, 10.0.0.7:4431`);
  expect(await statuses('named', hops)).toEqual([200, 200, 200, 429]);
  expect(servers.named!.logs.at(-1).client).toBe('192.0.2.1');
});

test('a dear query counts as many, also when all come at once, and leaves room for cheap ones', async () => {
  const { query } = servers.roomy!;
  // Each counts as 1 + (42,000 − 15,000 − one search) / 1,000, or 28: two fit into 70.
  const replies = await Promise.all([1, 2, 3, 4].map(() => query(DEAR)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 429, 429]);
  const refused = replies.find(({ status }) => status === 429)!;
  expectLimit(refused, 'rate', 429);
  expect(refused.errors[0].message).toMatch(/costs as much as 2\d\b/);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await query(CHEAP)).status).toBe(200);
});

test('a query dearer than the whole allowance is answered once, and a 304 counts as one', async () => {
  const address = `${servers.direct!.url}/graphql?${new URLSearchParams({ query: DEAR })}`;
  const first = await fetch(address);
  expect([first.status, (await fetch(address)).status]).toEqual([200, 429]);
  skippedMs += 60_000;
  const headers = { 'if-none-match': first.headers.get('etag')! };
  for (const status of [304, 304, 429]) {
    expect((await fetch(address, { headers })).status).toBe(status);
  }
});

test.each([
  ['the built-in belts', () => builtIn],
  ['1,000 belts', () => new Catalogue(madeUpCatalogue(1000), [builtIn.revision])],
])("the examples and the configurator's queries count as one, on %s", async (_name, catalogue) => {
  store.catalogue = catalogue();
  const folder = 'src/web/configurator/api';
  const text = fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.graphql'))
    .map((file) => fs.readFileSync(`${folder}/${file}`, 'utf8'));
  const queries = [
    ...playgroundExamples.map(([, query]) => query),
    ...Object.values(separateOperations(parse(text.join('\n')))).map(print),
  ];
  const { query } = servers.direct!;
  for (const ordinary of queries) {
    skippedMs += 60_000;
    await query(CHEAP);
    // A query is weighed before its variables are read, so none are needed.
    const { errors = [] } = await query(ordinary);
    expect(errors.filter(({ extensions }) => extensions.limit)).toEqual([]);
  }
});

/** Reading a revision's summary takes 8 s. */
function slowDownSummaries() {
  const revision = {
    ...builtIn.revision,
    get summary() {
      skippedMs += 8000;
      return '';
    },
  };
  store.catalogue = new Catalogue(builtIn.data, [revision]);
}

test.each([
  ['in one go', '{ revision { summary } }'],
  ['in turns', `{ revision { summary } ${DEAR.slice(1, DEAR.indexOf('a6:'))} }`],
])(
  'a query that runs %s and takes far longer than its cost says uses up the minute',
  async (_name, slow) => {
    slowDownSummaries();
    const { query } = servers.roomy!;
    expect([(await query(slow)).status, (await query(slow)).status]).toEqual([200, 200]);
    const refused = await query(CHEAP);
    expectLimit(refused, 'rate', 429);
    expect(refused.errors[0].message).toContain("15 s of the server's time");
  },
);

test('requests that arrive together cannot overdraw the time', async () => {
  slowDownSummaries();
  const request = (connection: string) =>
    `GET /graphql?query={revision{summary}} HTTP/1.1\r\nHost: a\r\nConnection: ${connection}\r\n\r\n`;
  const { hostname, port } = new URL(servers.roomy!.url);
  const socket = net.connect(Number(port), hostname);
  socket.write(request('keep-alive').repeat(3) + request('close'));
  expect((await text(socket)).match(/(?<=HTTP\/1.1 )\d+/g)).toEqual(['200', '200', '429', '429']);
});
