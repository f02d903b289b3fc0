import { post } from '../support/http.js';
import { databaseOf } from './databases.js';
import { PITCHLINE, withServer } from './load.js';
import { printHead, printRow } from './report.js';
import { WORST_QUERIES } from './worst-queries.js';

/** Enough to pass the run at which a query is compiled. */
const ROUNDS = 5;

/** The time to the reply's first byte from an idle server: the event loop was held no longer. */
async function timed(url: string, query: string): Promise<number> {
  const start = performance.now();
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
  const ms = performance.now() - start;
  await response.arrayBuffer();
  return ms;
}

async function largestAdmitted(url: string, make: (n: number) => string): Promise<number> {
  let [low, high] = [0, 100];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const { errors } = await post(url, { query: make(middle) });
    if (errors?.[0].extensions.code === 'LIMIT_EXCEEDED') high = middle - 1;
    else low = middle;
  }
  if (low === 0) throw new Error(`Never admitted: ${make(1)}`);
  return low;
}

export async function benchWorst(): Promise<void> {
  const env = { DATABASE_URL: await databaseOf(1000) };
  printHead(
    'The dearest requests within the limits, with 1,000 belts',
    'Request',
    'n',
    'Slowest of 5, ms',
    'As the first request, ms',
  );
  await withServer(PITCHLINE, env, async ({ url }) => {
    for (const [name, make] of Object.entries(WORST_QUERIES)) {
      const n = await largestAdmitted(url, make);
      // A text that the server has not parsed yet.
      const query = `${make(n)} `;
      const times: number[] = [];
      for (let round = 0; round < ROUNDS; round++) times.push(await timed(url, query));
      const cold = await withServer(PITCHLINE, env, (fresh) => timed(fresh.url, query));
      printRow(name, n, Math.max(...times), cold);
    }
  });
}
