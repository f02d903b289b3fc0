import fs from 'node:fs';
import path from 'node:path';
import { builtInData } from '../../src/built-in.js';
import { compare } from '../../src/history/difference.js';
import { codeBlocks } from '../support/examples.js';
import { fixedStore } from '../support/fixed-store.js';
import { bearer } from '../support/http.js';
import { startTestServer, type TestServer } from '../support/server.js';

const pages = [
  'README.md',
  ...fs
    .readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

let server: TestServer;
beforeAll(async () => {
  const store = fixedStore(builtInData());
  const { data, revision } = store.catalogue;
  store.write = async (edit) => {
    const result = await edit(data, store.historyOf(store.catalogue));
    return { ...('after' in result ? result : compare(data, result)), revision };
  };
  server = await startTestServer({ store, settings: { adminToken: 'secret' } });
});
afterAll(() => server.close());

test.each(pages.flatMap((page) => codeBlocks(page, 'graphql').map((query) => [page, query])))(
  'a query in %s is answered',
  async (_page, query) => {
    const { status, errors } = await server.query(query!, {}, bearer('secret'));
    expect([status, errors]).toEqual([200, undefined]);
  },
);

test("the README's table is its query's answer", async () => {
  const { data } = await server.query(codeBlocks('README.md', 'graphql')[0]!);
  const [printed] = fs.readFileSync('README.md', 'utf8').match(/^\| optibelt.*/gm)!;
  const [{ orderCode, pulleys, utilisation }] = data.designDrive.designs;
  expect(
    printed
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  ).toEqual([
    orderCode,
    pulleys.map(({ article }) => article.designation).join(', '),
    utilisation.toFixed(2),
  ]);
});

test('every link between files leads somewhere', () => {
  const targets = pages.flatMap((page) =>
    [...fs.readFileSync(page, 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g)].map((link) =>
      path.join(path.dirname(page), link[1]!),
    ),
  );
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});
