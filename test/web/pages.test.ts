import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { startTestServer, type TestServer } from '../support/server.js';

const HTML = { accept: 'text/html' };
const ASSETS = readdirSync('dist/web/assets').filter((name) => !/\.(br|gz)$/.test(name));
const asset = (pattern: RegExp) => `assets/${ASSETS.find((name) => pattern.test(name))}`;

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.close());

/** Read to its end, since an unread answer would hold its socket open. */
async function get(path: string, headers = {}) {
  const response = await fetch(`${server.url}/${path}`, { headers });
  return new Response(await response.arrayBuffer(), response);
}

test("the configurator's first page is under 150 kB gzipped, fonts included", () => {
  const html = readFileSync('dist/web/configurator.html', 'utf8');
  const files = [
    ...(html.match(/assets\/[^"]+\.(?:js|css|svg)/g) ?? []),
    ...ASSETS.filter((name) => name.endsWith('.woff2')).map((name) => `assets/${name}`),
  ];
  const sizes = ['configurator.html', ...files].map(
    (file) => gzipSync(readFileSync(`dist/web/${file}`)).length,
  );
  const scripts = files.filter((file) => file.endsWith('.js'));
  const code = scripts.map((file) => readFileSync(`dist/web/${file}`, 'utf8')).join('');
  // The page names every script that those import at once, and the workbook's writer is not one.
  for (const [, name] of code.matchAll(/(?:from|import) ?"\.\/([^"]+)"/g))
    expect(scripts).toContain(`assets/${name}`);
  expect(code).toContain('Sign in');
  expect(code).not.toContain('spreadsheetml');
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(150_000);
});

test("the configurator's files hold nothing of the upkeep page", () => {
  const textOf = (page: string) =>
    [
      `${page}.html`,
      ...ASSETS.filter((name) => name.startsWith(page)).map((name) => `assets/${name}`),
    ]
      .map((file) => readFileSync(`dist/web/${file}`, 'utf8'))
      .join();
  const marks = [
    'assets/upkeep',
    'importCatalogue',
    'readDataSheets',
    'restoreRevision',
    'drop-zone',
  ];
  const marksIn = (text: string) => marks.filter((mark) => text.includes(mark));
  expect(marksIn(textOf('upkeep'))).toEqual(marks);
  expect(marksIn(textOf('configurator'))).toEqual([]);
});

test.each(['', 'upkeep', 'graphql', 'graphql?query={families{code}}'])(
  '/%s is a page under a strict policy, whose files are all served',
  async (path) => {
    const response = await get(path, HTML);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': expect.stringMatching(/^default-src 'none'; script-src 'self';/),
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
    });
    expect(response.headers.get('content-security-policy')).not.toMatch(/unsafe|\*|http/);
    const addresses = [...(await response.text()).matchAll(/(?:href|src)="([^"]*)"/g)].map(
      (match) => match[1]!,
    );
    expect(addresses.length).toBeGreaterThanOrEqual(4);
    for (const address of addresses) {
      expect([address, (await get(address)).status]).toEqual([
        expect.stringMatching(/^assets\//),
        200,
      ]);
    }
  },
);

test('every file of the build is served, and may be kept for good', async () => {
  for (const name of ASSETS) {
    const { status, headers } = await get(`assets/${name}`);
    expect([name, status, headers.get('cache-control')]).toEqual([
      name,
      200,
      expect.stringContaining('immutable'),
    ]);
  }
});

test('a cache can tell the playground from the API', async () => {
  expect((await get('graphql', HTML)).headers.get('vary')).toMatch(/\bAccept(,|$)/i);
});

test.each([
  [/^configurator.*\.js$/, 'gzip, deflate, br', 'br'],
  [/^configurator.*\.css$/, 'br;q=0, gzip;q=0.5', 'gzip'],
  [/^configurator.*\.js$/, 'identity', null],
  [/\.woff2$/, 'br', null],
])('%s asked for with "%s" comes as %s', async (pattern, accepted, encoding) => {
  const response = await get(asset(pattern), { 'accept-encoding': accepted });
  expect(response.headers.get('content-encoding')).toBe(encoding);
  expect(response.headers.get('cache-control')).toContain('immutable');
  expect(response.headers.get('vary')).toMatch(/Accept-Encoding/i);
  expect(
    Buffer.from(await response.arrayBuffer()).equals(readFileSync(`dist/web/${asset(pattern)}`)),
  ).toBe(true);
});

test.each(['configurator-00000000.js', '..%2F..%2Findex.js', '..%2Fplayground.html', ''])(
  'assets/%s is not found',
  async (name) => {
    const response = await get(`assets/${name}`, { 'accept-encoding': 'identity' });
    expect(response.status).toBe(404);
    expect(response.headers.get('cache-control') ?? '').not.toContain('immutable');
  },
);

test.each([
  ['configurator', /preact .*MIT.*Permission is hereby granted/s],
  ['configurator', /SIL OPEN FONT LICENSE/i],
  ['playground', /codemirror .*Marijn Haverbeke/],
])("the %s carries its libraries' licences", async (page, notice) => {
  expect(await (await get(asset(new RegExp(`^${page}-licences`)))).text()).toMatch(notice);
});
