import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { post } from '../support/http.js';
import { databaseOf } from './databases.js';
import { PITCHLINE, withServer } from './load.js';
import { printHead, printRow, sized } from './report.js';
import { WORST_CALCULATIONS } from './worst-calculations.js';
import { WORST_QUERIES, type Request } from './worst-queries.js';

/** Enough to pass the run at which a query is compiled. */
const ROUNDS = sized(9, 1);

const bodyOf = (request: Request) => (typeof request === 'string' ? { query: request } : request);

/** How long the query takes, and the longest that a health check has to wait meanwhile. */
async function measure(url: string, body: object): Promise<{ total: number; held: number }> {
  const health = async () => (await fetch(new URL('/healthz', url))).arrayBuffer();
  await Promise.all([health(), health()]);
  const start = performance.now();
  let total = 0;
  let held = 0;
  const reply = fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).finally(() => (total = performance.now() - start));
  while (total === 0) {
    const asked = performance.now();
    await sleep(1);
    await health();
    held = Math.max(held, performance.now() - asked);
  }
  await (await reply).arrayBuffer();
  return { total, held };
}

async function largestAdmitted(url: string, make: (n: number) => Request): Promise<number> {
  let [low, high] = [0, 100];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const { errors } = await post(url, bodyOf(make(middle)));
    if (errors?.[0].extensions.code === 'LIMIT_EXCEEDED') high = middle - 1;
    else {
      assert(!errors || !Object.values(WORST_CALCULATIONS).includes(make), errors?.[0].message);
      low = middle;
    }
  }
  if (low === 0) throw new Error(`Never admitted: ${bodyOf(make(1)).query}`);
  return low;
}

const settingsFor = async (belts: number) => ({
  DATABASE_URL: await databaseOf(belts, { hasPrices: true }),
  PITCHLINE_PRICES: 'public',
});

export async function benchWorst(): Promise<void> {
  await benchLargestAdmitted();
  await benchLargeCatalogue();
}

/** The first of these also build the indexes. */
async function benchLargeCatalogue(): Promise<void> {
  const head = 'Each calculation once, on a new server with 10,000 belts';
  printHead(head, 'Request', 'Whole, ms', 'Loop held, ms');
  const rows: [string, number, number][] = [];
  await withServer(PITCHLINE, await settingsFor(sized(10_000, 1000)), async ({ url }) => {
    for (const [name, make] of Object.entries(WORST_CALCULATIONS)) {
      const { total, held } = await measure(url, bodyOf(make(1)));
      rows.push([name, total, held]);
    }
  });
  for (const row of rows.sort((a, b) => b[2] - a[2])) printRow(...row);
}

async function benchLargestAdmitted(): Promise<void> {
  const env = await settingsFor(1000);
  printHead(
    'The dearest requests within the limits, with 1,000 belts: slowest of 9',
    'Request',
    'n',
    'Whole, ms',
    'Loop held, ms',
    "Held as a server's first request, ms",
  );
  const kinds = Object.entries({ ...WORST_CALCULATIONS, ...WORST_QUERIES });
  const rows: [string, number, number, number, number][] = [];
  await withServer(PITCHLINE, env, async ({ url }) => {
    for (const [name, make] of sized(kinds, kinds.slice(0, 2))) {
      const n = await largestAdmitted(url, make);
      // A text that the server has not parsed yet.
      const body = bodyOf(make(n));
      body.query += ' ';
      const rounds: { total: number; held: number }[] = [];
      for (let round = 0; round < ROUNDS; round++) rounds.push(await measure(url, body));
      const cold = await withServer(PITCHLINE, env, (fresh) => measure(fresh.url, body));
      const slowest = (key: string) => Math.max(...rounds.map((round) => round[key]));
      rows.push([name, n, slowest('total'), slowest('held'), cold.held]);
    }
  });
  rows.sort((a, b) => Math.max(b[3], b[4]) - Math.max(a[3], a[4]));
  for (const row of rows) printRow(...row);
}
