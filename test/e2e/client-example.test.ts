import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { startTestServer, type TestServer } from '../support/server.js';

const doc = readFileSync('docs/guides/front-end.md', 'utf8');
const blocks = (language: string) =>
  [...doc.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
    (match) => match[1]!,
  );
const [example = '', urqlExample = '', persistedLink = ''] = blocks('js');
const [printed, urqlPrinted] = blocks('text');

let server: TestServer;
beforeAll(async () => void (server = await startTestServer()));
afterAll(() => server.close());

async function run(source: string) {
  const script = source.replaceAll('http://localhost:4000', server.url);
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--liftoff-only',
    '--input-type=module',
    '-e',
    script,
  ]);
  return stdout;
}

test('the Apollo Client example prints what the doc says', async () => {
  expect(await run(example)).toBe(printed);
});

const spy = `const realFetch = fetch;
  globalThis.fetch = (url, init) => (console.log(init.method), realFetch(url, init));`;

test('the urql example asks by a plain GET, and prints what the doc says', async () => {
  expect(await run(spy + urqlExample)).toBe(`GET\n${urqlPrinted}`);
});

test('with the link for persisted queries, it asks by GET once the query is known', async () => {
  const output = await run(spy + persistedLink + example.replace(/link: new HttpLink.*/, 'link,'));
  expect(output.match(/^(GET|POST)$/gm)).toEqual(['GET', 'POST', 'GET']);
  expect(output.replace(/^(GET|POST)\n/gm, '')).toBe(printed);
});
