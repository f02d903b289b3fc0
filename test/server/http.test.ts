import net from 'node:net';
import { builtInData } from '../../src/built-in.js';
import { fixedStore } from '../support/fixed-store.js';
import { bearer, post } from '../support/http.js';
import { startTestServer, type TestServer } from '../support/server.js';

let server: TestServer;
beforeAll(async () => (server = await startTestServer({ settings: { adminToken: 'secret' } })));
afterAll(() => server.close());

async function withServer(options, use: (server: TestServer) => Promise<void>) {
  const own = await startTestServer(options);
  await use(own).finally(own.close);
}

test('a fault is logged under its request id, and the client learns nothing of it', async () => {
  const store = {
    ...fixedStore(builtInData()),
    write: () => Promise.reject(new Error('SELECT secret FROM belt')),
  };
  await withServer({ store, settings: { adminToken: 'secret' } }, async ({ query, logs }) => {
    const { errors, headers } = await query(
      'mutation { deleteBelt(code: "X") { saved } }',
      {},
      bearer('secret'),
    );
    expect(errors[0].extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR' });
    expect(JSON.stringify(errors)).not.toMatch(/SELECT|\.ts/);
    expect(logs.find(({ msg }) => msg === 'fault')).toMatchObject({
      requestId: headers.get('x-request-id'),
      err: { message: 'SELECT secret FROM belt' },
    });
  });
});

test.each<[string, number, RequestInit, string?]>(
  [
    ['broken JSON', 400, { body: '{' }],
    ['an empty body', 400, { body: '' }],
    ['a body that is no object', 400, { body: '"x"' }],
    ['a batch', 400, { body: '[{"query":"{__typename}"}]' }],
    ['an unknown operation', 400, { body: '{"query":"{__typename}","operationName":"X"}' }],
    ['a subscription', 400, { body: '{"query":"subscription { a }"}' }],
    ['a prototype key', 400, { body: '{"query":"{__typename}","__proto__":{"a":1}}' }],
    [
      'a hash that is no string',
      200,
      { body: '{"extensions":{"persistedQuery":{"version":1,"sha256Hash":{"toString":1}}}}' },
    ],
    [
      'variables nested 40,000 deep',
      400,
      {
        body: `{"query":"query($f:BeltFilter){belts(filter:$f){totalCount}}","variables":{"f":${'['.repeat(40000)}${']'.repeat(40000)}}}`,
      },
    ],
    [
      'a form, which another site could send',
      415,
      {
        body: 'query={__typename}',
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
      },
    ],
    [
      'plain text, likewise',
      400,
      { body: '{"query":"{__typename}"}', headers: { 'content-type': 'text/plain' } },
    ],
    ['a POST with no content type, likewise', 400, { headers: {} }],
    ['a GET with no query', 400, { method: 'GET', headers: {} }],
    [
      'a mutation by GET',
      405,
      { method: 'GET', headers: bearer('secret') },
      '/graphql?query=mutation{deleteBelt(code:"X"){saved}}',
    ],
    ['PUT', 405, { method: 'PUT', body: '{}' }],
    ['an unknown path', 404, { method: 'GET' }, '/nothing'],
    ['a broken path', 400, { method: 'GET' }, '/%E0%A4%A'],
  ].map(([name, status, init, path = '/graphql']) => [name, status, init, path] as any),
)('%s gets %d and a GraphQL error', async (_name, status, init, path) => {
  const response = await fetch(server.url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    ...init,
  });
  const { errors }: any = await response.json();
  expect(response.status).toBe(status);
  expect(errors[0].extensions).toEqual({ code: expect.not.stringMatching(/INTERNAL/) });
});

test.each([
  ['no Host', ''],
  ['an empty Host', 'Host:\r\n'],
  ['a Host that is no name', 'Host: a b\r\n'],
])('HTTP/1.0 with %s is answered', async (_name, host) => {
  const body = '{"query":"{__typename}"}';
  for (const request of [
    `GET /graphql?query={__typename} HTTP/1.0\r\n${host}\r\n`,
    `POST /graphql HTTP/1.0\r\n${host}Content-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
  ]) {
    const socket = net.connect(Number(new URL(server.url).port), '127.0.0.1');
    socket.write(request);
    expect((await socket.toArray()).join('')).toMatch(/^HTTP\S+ 200 [^]*"__typename":"Query"/);
  }
});

test('a huge bad value is not echoed in full', async () => {
  const { errors } = await server.query('query ($n: Int) { revision(number: $n) { number } }', {
    n: 'x'.repeat(50_000),
  });
  expect(errors[0].message.length).toBeLessThan(1100);
});

test.each<[any, string | null, string | null]>([
  ['*', '*', '*'],
  [['https://shop.example'], 'https://shop.example', null],
  [[], null, null],
])('CORS for %j', async (corsOrigins, forShop, forOthers) => {
  await withServer({ settings: { corsOrigins } }, async ({ url }) => {
    const allowed = async (origin: string) => {
      const headers = { origin, 'access-control-request-method': 'POST' };
      const response = await fetch(`${url}/graphql`, { method: 'OPTIONS', headers });
      return response.headers.get('access-control-allow-origin');
    };
    expect([await allowed('https://shop.example'), await allowed('https://other.example')]).toEqual(
      [forShop, forOthers],
    );
  });
});

test("each request is logged once, with a proxy's id if that is plain", async () => {
  await post(
    `${server.url}/graphql?private=1`,
    { query: '{ __typename }' },
    { 'x-request-id': 'edge-17' },
  );
  const odd = await server.query('{ __typename }', {}, { 'x-request-id': 'a "b"' });
  expect(odd.headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
  expect(server.logs.filter(({ requestId }) => requestId === 'edge-17')).toMatchObject([
    { method: 'POST', path: '/graphql', status: 200, client: '127.0.0.1' },
  ]);
});

test('metrics count requests and errors, and show the catalogue', async () => {
  await withServer({}, async ({ url, query }) => {
    await query('{ __typename }');
    await query('{ nothing }');
    const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
    expect(lines).toEqual(
      expect.arrayContaining([
        'pitchline_http_request_duration_seconds_count{route="/graphql",status="200"} 1',
        'pitchline_errors_total{code="GRAPHQL_VALIDATION_FAILED"} 1',
        'pitchline_catalogue_belts 5',
        'pitchline_database_up 1',
      ]),
    );
  });
});

test.each([
  ['admin', [401, 200]],
  ['off', [404, 404]],
])('metrics can be set to %s', async (metrics, statuses) => {
  await withServer({ settings: { metrics, adminToken: 'secret' } }, async ({ url }) => {
    const replies = await Promise.all(
      [{}, bearer('secret')].map((headers) => fetch(`${url}/metrics`, { headers })),
    );
    expect(replies.map(({ status }) => status)).toEqual(statuses);
  });
});

test('a browser at /graphql gets the playground', async () => {
  const response = await fetch(`${server.url}/graphql`, {
    headers: { accept: 'text/html,*/*;q=0.8' },
  });
  expect([response.status, response.headers.get('content-type')]).toEqual([
    200,
    expect.stringContaining('text/html'),
  ]);
  expect(response.headers.get('vary')).toMatch(/Accept(,|$)/);
});
