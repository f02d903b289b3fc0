import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { exportCsv, exportJson, exportXlsx } from '../../src/exchange/index.js';
import { launch } from '../support/cli.js';
import { emptyDataDir, freshDataDir } from '../support/embedded.js';
import { bearer, post } from '../support/http.js';
import { databaseOf } from './databases.js';
import { PITCHLINE, withServer } from './load.js';
import { printHead, printRow, quantile, residentMb, sized } from './report.js';
import { catalogueOf } from './workload.js';

const SAMPLE_MS = 200;
const BELTS = sized(1000, 20);
const WRITES = sized(3, 1);

async function filesOf(belts: number): Promise<Record<string, string>> {
  const [data, folder] = [catalogueOf(belts), emptyDataDir()];
  const write = (name: string, content) => {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  for (const { name, text } of exportCsv(data)) write(name, text);
  return {
    JSON: write('all.json', exportJson(data)),
    CSV: folder,
    XLSX: write('all.xlsx', await exportXlsx(data)),
  };
}

async function timeImport(file: string, env: Record<string, string>): Promise<string> {
  const start = performance.now();
  const { child, ended } = launch(['import', file], env);
  let peakMb = 0;
  const sampler = setInterval(() => (peakMb = Math.max(peakMb, residentMb(child.pid!))), SAMPLE_MS);
  const { code, stdout, stderr } = await ended;
  clearInterval(sampler);
  assert(code === 0 && stdout.includes('Saved as revision 2'), stderr);
  return `${((performance.now() - start) / 1000).toFixed(1)} s, ${Math.round(peakMb)} MB`;
}

export async function benchImport(): Promise<void> {
  printHead('pitchline import of 1,000 belts, from start to end', 'Format', 'Postgres', 'Embedded');
  for (const [format, file] of Object.entries(await filesOf(BELTS))) {
    const onPostgres = await timeImport(file, { DATABASE_URL: await databaseOf(5) });
    const embedded = await timeImport(file, { PITCHLINE_DATA_DIR: await freshDataDir() });
    printRow(format, onPostgres, embedded);
  }
  await benchReplicas();
}

/** From the writer's answer until another server shows the revision. */
async function benchReplicas(): Promise<void> {
  printHead(
    'A change reaches another replica, with 1,000 belts',
    'Belts changed',
    'Median ms',
    'Worst ms',
  );
  const env = {
    DATABASE_URL: await databaseOf(BELTS),
    PITCHLINE_ADMIN_TOKEN: 'a-token-for-the-benchmark',
  };
  const { belts, ...rest } = catalogueOf(BELTS);
  const mutation = `mutation ($text: String) {
    importCatalogue(files: [{ name: "a.json", text: $text }]) { revision { number } }
  }`;
  await withServer(PITCHLINE, env, (writer) =>
    withServer(PITCHLINE, env, async (replica) => {
      for (const count of [1, BELTS]) {
        const lags: number[] = [];
        for (let round = 0; round < WRITES; round++) {
          const renamed = belts
            .slice(0, count)
            .map((belt) => ({ ...belt, name: `${count}, round ${round}` }));
          const variables = { text: exportJson({ ...rest, belts: renamed }) };
          const { data } = await post(
            writer.url,
            { query: mutation, variables },
            bearer(env.PITCHLINE_ADMIN_TOKEN),
          );
          const start = performance.now();
          const served = async () =>
            (await post(replica.url, { query: '{ revision { number } }' })).data.revision;
          while ((await served()).number < data.importCatalogue.revision.number) {
            await new Promise((resolve) => setTimeout(resolve, 5));
          }
          lags.push(performance.now() - start);
        }
        printRow(count, quantile(lags, 0.5), Math.max(...lags));
      }
    }),
  );
}
