import assert from 'node:assert/strict';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../support/cli.js';
import { emptyDataDir } from '../support/embedded.js';
import { bearer } from '../support/http.js';
import { printHead, printRow, quantile, residentMb, sized } from './report.js';

const ROUNDS = sized(3, 1);
const IDLE_MS = sized(30_000, 1000);
const TOKEN = 'a-token-for-the-benchmark';

/** This checkout, and the built one that BENCH_BESIDE names. */
const CHECKOUTS = ['.', ...(process.env.BENCH_BESIDE ? [process.env.BENCH_BESIDE] : [])];

const serveFrom = (checkout: string, dataDir: string) =>
  serve(
    { PITCHLINE_DATA_DIR: dataDir, PITCHLINE_ADMIN_TOKEN: TOKEN },
    path.resolve(checkout, 'dist/cli/main.js'),
  );

async function secondsToFirstAnswer(checkout: string, dataDir: string): Promise<number> {
  const start = performance.now();
  const server = await serveFrom(checkout, dataDir);
  assert((await server.query('{ belts { totalCount } }')).data.belts.totalCount > 0);
  const seconds = (performance.now() - start) / 1000;
  await server.stop();
  return seconds;
}

export async function benchStart(): Promise<void> {
  printHead(
    `The embedded server, from the command to its first answer: median of ${ROUNDS}`,
    'Checkout',
    'First start, s',
    'A later start, s',
  );
  const times = CHECKOUTS.map((checkout) => ({
    checkout,
    first: [] as number[],
    later: [] as number[],
  }));
  // They take turns, so that a drift in the machine's speed meets all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { checkout, first, later } of times) {
      const dataDir = emptyDataDir();
      first.push(await secondsToFirstAnswer(checkout, dataDir));
      later.push(await secondsToFirstAnswer(checkout, dataDir));
    }
  }
  for (const { checkout, first, later } of times) {
    printRow(checkout, quantile(first, 0.5), quantile(later, 0.5));
  }
}

/** A file in the server's own version of the format. */
async function copiesOfItsBelts(server: Awaited<ReturnType<typeof serve>>, count: number) {
  const { data } = await server.query('{ exportCatalogue }', {}, bearer(TOKEN));
  const { belts, ...rest } = JSON.parse(data.exportCatalogue);
  const copy = (_, index: number) => ({ ...belts[index % belts.length], code: `COPY-${index}` });
  return JSON.stringify({ ...rest, belts: Array.from({ length: count }, copy) });
}

export async function benchIdle(): Promise<void> {
  printHead(
    'The embedded server with all its children, after an import through the API',
    'Checkout',
    'Belts imported',
    'At once, MB',
    `After ${IDLE_MS / 1000} s, MB`,
  );
  const mutation = `mutation ($text: String) {
    importCatalogue(files: [{ name: "a.json", text: $text }]) { saved }
  }`;
  // One server's wait overlaps the next one's import.
  const rows: Promise<(string | number)[]>[] = [];
  for (const belts of sized([1, 1000], [1])) {
    for (const checkout of CHECKOUTS) {
      const server = await serveFrom(checkout, emptyDataDir());
      const text = await copiesOfItsBelts(server, belts);
      const { data, errors } = await server.query(mutation, { text }, bearer(TOKEN));
      assert(data?.importCatalogue.saved, JSON.stringify(errors));
      const atOnce = residentMb(server.pid);
      rows.push(
        sleep(IDLE_MS).then(async () => {
          const idle = residentMb(server.pid);
          await server.stop();
          return [checkout, belts, atOnce, idle];
        }),
      );
    }
  }
  for (const row of await Promise.all(rows)) printRow(...row);
}
