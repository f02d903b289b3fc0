import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { builtInData } from '../../src/built-in.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { fixedStore } from '../support/fixed-store.js';
import { bearer } from '../support/http.js';
import { startTestServer, type TestServer } from '../support/server.js';

const store = { ...fixedStore(builtInData()) };
let server: TestServer;
beforeAll(
  async () => (server = await startTestServer({ store, settings: { adminToken: 'secret' } })),
);
afterAll(() => server.close());

const query = '{ belts { totalCount } }';
const get = (parameters: Record<string, string>, headers = {}) =>
  fetch(`${server.url}/graphql?${new URLSearchParams(parameters)}`, { headers });
const caching = ({ headers }) => [headers.get('cache-control'), headers.get('etag')];

test('a GET is answered with 304 until the catalogue changes', async () => {
  const [control, etag] = caching(await get({ query }));
  expect(control).toBe('public, max-age=0, s-maxage=10, must-revalidate');
  expect(etag).toContain(fs.readFileSync('dist/build-id', 'utf8'));

  const repeat = await get({ query }, { 'if-none-match': `"other", ${etag}` });
  expect([repeat.status, await repeat.text(), ...caching(repeat)]).toEqual([
    304,
    '',
    control,
    etag,
  ]);
  expect((await get({ query: '{ __typename }' }, { 'if-none-match': etag })).status).toBe(200);

  // The same number with other contents, as after a restore from a backup.
  const { data, revision } = store.catalogue;
  store.catalogue = new Catalogue({ ...data, belts: [] }, [{ ...revision, id: 'restored' }]);
  const changed = await get({ query }, { 'if-none-match': etag });
  expect(await changed.json()).toEqual({ data: { belts: { totalCount: 0 } } });
});

test('nothing authenticated, failed or posted is cached', async () => {
  const [, etag] = caching(await get({ query }));
  const replies = [
    await get({ query }, { ...bearer('secret'), 'if-none-match': etag }),
    await get({ query }, bearer('wrong')),
    await get({ query: '{ belts(after: "x") { totalCount } }' }),
    await server.query(query),
  ];
  expect(replies.map((reply) => [reply.status, ...caching(reply)])).toEqual(
    Array(4).fill([200, 'no-store', null]),
  );
});

test('a persisted query is unknown, then registered, then answered by its hash alone', async () => {
  const text = '{ revision { number } }';
  const sha256Hash = createHash('sha256').update(text).digest('hex');
  const extensions = JSON.stringify({ persistedQuery: { version: 1, sha256Hash } });
  const unknown = await get({ extensions });
  expect(await unknown.json()).toMatchObject({
    errors: [{ extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }],
  });
  expect(caching(unknown)).toEqual([expect.not.stringContaining('public'), null]);
  expect((await get({ extensions, query })).status).toBe(400);
  await get({ extensions, query: text });
  const known = await get({ extensions });
  expect([await known.json(), known.headers.has('etag')]).toEqual([
    { data: { revision: { number: 1 } } },
    true,
  ]);
});
