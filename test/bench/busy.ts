import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { exportCsv, exportJson, exportXlsx } from '../../src/exchange/index.js';
import { freshDataDir } from '../support/embedded.js';
import { bearer, post } from '../support/http.js';
import { databaseOf } from './databases.js';
import { PITCHLINE, withServer } from './load.js';
import { printHead, printRow, quantile, sized } from './report.js';
import { catalogueOf, RANK_BODIES } from './workload.js';

const BELTS = sized(1000, 30);
const TOKEN = 'a-token-for-the-benchmark';
const IMPORT = `mutation ($files: [ImportFileInput!]!) {
  write: importCatalogue(files: $files, replace: true) { saved changes { kind entity code fields } }
}`;

/** Each code gets another belt's figures in each round. */
function beltsOfRound(round: number) {
  const { belts, ...rest } = catalogueOf(BELTS);
  const shifted = belts.map(({ code }, index) => ({
    ...belts[(index + 5 * round) % BELTS]!,
    code,
  }));
  return { ...rest, belts: shifted };
}

function importOf(...files: (readonly [string, string | Uint8Array])[]) {
  const encoded = files.map(([name, content]) => ({
    name,
    base64: Buffer.from(content).toString('base64'),
  }));
  return { query: IMPORT, variables: { files: encoded } };
}

/** How long `body` takes, and what each ranking has to wait meanwhile. */
async function measure(url: string, body: object): Promise<{ seconds: number; waits: number[] }> {
  // On a thread of its own, which the large upload does not delay.
  const client = new Worker(new URL('steady-client.js', import.meta.url), {
    workerData: { url, body: RANK_BODIES[0] },
    execArgv: [],
  });
  await once(client, 'message');
  const start = performance.now();
  const { data, errors } = await post(url, body, bearer(TOKEN));
  const seconds = (performance.now() - start) / 1000;
  assert(data?.exportCatalogue ?? data?.write.saved, JSON.stringify(errors));
  client.postMessage('stop');
  const [waits] = await once(client, 'message');
  await client.terminate();
  return { seconds, waits };
}

export async function benchBusy(): Promise<void> {
  printHead(
    'Rankings while 1,000 belts go through the API',
    'Database',
    'Work',
    'Takes, s',
    'Rankings',
    'Median ms',
    'Worst ms',
  );
  const works = {
    'Import JSON, all new': importOf(['a.json', exportJson(beltsOfRound(0))]),
    'Import CSV, all changed': importOf(
      ...exportCsv(beltsOfRound(1)).map(({ name, text }) => [name, text] as const),
    ),
    'Import XLSX, all changed': importOf(['a.xlsx', await exportXlsx(beltsOfRound(2))]),
    'Import JSON, all changed': importOf(['a.json', exportJson(beltsOfRound(3))]),
    'Restore, all changed': { query: 'mutation { write: restoreRevision(revision: 4) { saved } }' },
    'Export of a revision': { query: '{ exportCatalogue(revision: 3) }' },
    Export: { query: '{ exportCatalogue }' },
  };
  const databases = {
    Embedded: async () => ({ PITCHLINE_DATA_DIR: await freshDataDir() }),
    Postgres: async () => ({ DATABASE_URL: await databaseOf(5) }),
  };
  for (const [database, settings] of Object.entries(databases)) {
    const env = { ...(await settings()), PITCHLINE_ADMIN_TOKEN: TOKEN };
    await withServer(PITCHLINE, env, async ({ url }) => {
      for (const [work, body] of Object.entries(works)) {
        const { seconds, waits } = await measure(url, body);
        printRow(database, work, seconds, waits.length, quantile(waits, 0.5), Math.max(...waits));
      }
    });
  }
}
