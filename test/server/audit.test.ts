import fs from 'node:fs';
import { auditServer } from 'graphql-http';
import { startTestServer } from '../support/server.js';

test("graphql-http's audit: every MUST, at least 58, and each miss explained in the docs", async () => {
  const server = await startTestServer();
  const results = await auditServer({ url: `${server.url}/graphql`, fetchFn: fetch }).finally(
    server.close,
  );
  const misses = results.filter(({ status }) => status !== 'ok');
  expect(misses.filter(({ name }) => name.startsWith('MUST'))).toEqual([]);
  expect(results.length - misses.length).toBeGreaterThanOrEqual(58);
  const explained = [...fs.readFileSync('docs/security.md', 'utf8').matchAll(/`([\dA-F]{4})`/g)];
  expect(misses.map(({ id }) => id).sort()).toEqual(explained.map((match) => match[1]).sort());
});
