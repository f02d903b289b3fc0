// Real processes on a real Postgres, as they would stand behind a load balancer.
import fs from 'node:fs';
import path from 'node:path';
import { exportJson } from '../../src/exchange/index.js';
import { AT10, T5K6 } from '../support/catalogue.js';
import { killAll, launch, pitchline, serve } from '../support/cli.js';
import { emptyDataDir, freshDataDir, removeDataDirs } from '../support/embedded.js';
import { FIRST_ANSWER, FIRST_QUERY } from '../support/examples.js';
import { bearer } from '../support/http.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { sql, startPostgres, type TestPostgres } from '../support/postgres.js';
import { nameOfResult } from '../support/reference.js';
import { until } from '../support/stores.js';

const TOKEN = 'a-long-enough-token';
let postgres: TestPostgres;
let env: Record<string, string>;
beforeAll(async () => (postgres = await startPostgres()));
beforeEach(async () => {
  env = {
    DATABASE_URL: await postgres.createDatabase(),
    PITCHLINE_ADMIN_TOKEN: TOKEN,
    PITCHLINE_RATE_LIMIT: '0',
  };
});
afterEach(killAll);
afterAll(async () => {
  await postgres.destroy();
  removeDataDirs();
});

const stateOf = async (server) => {
  const { data } = await server.query('{ revision { number } belts { totalCount } }');
  return `revision ${data.revision.number}, ${data.belts.totalCount} belts`;
};
const remove = (server, code: string) =>
  server.query(`mutation { deleteBelt(code: "${code}") { saved } }`, {}, bearer(TOKEN));

/** Asks until the answer is the expected one, and gives every answer seen on the way. */
async function answersUntil<T>(ask: () => Promise<T>, expected: T): Promise<Set<T>> {
  const seen = new Set<T>();
  await until(async () => seen.add(await ask()).has(expected));
  return seen;
}

function thousandBelts(): string {
  const file = path.join(emptyDataDir(), 'belts.json');
  fs.writeFileSync(file, exportJson(madeUpCatalogue(1000)));
  return file;
}

test('two replicas start together, write at once, and never serve half a catalogue', async () => {
  const replicas = await Promise.all([serve(env), serve(env)]);
  expect(await Promise.all(replicas.map(stateOf))).toEqual(Array(2).fill('revision 1, 5 belts'));

  await Promise.all([remove(replicas[0], AT10), remove(replicas[1], T5K6)]);
  for (const replica of replicas) await answersUntil(() => stateOf(replica), 'revision 3, 3 belts');

  const imported = pitchline(['import', thousandBelts()], env);
  const seen = await Promise.all(
    replicas.map((replica) => answersUntil(() => stateOf(replica), 'revision 4, 1003 belts')),
  );
  expect(seen).toEqual(Array(2).fill(new Set(['revision 3, 3 belts', 'revision 4, 1003 belts'])));
  expect((await imported).code).toBe(0);
});

test('kill -9 in the middle of an import leaves the old catalogue, and the next import works', async () => {
  const server = await serve(env);
  const file = thousandBelts();
  const { child, ended } = launch(['import', file], env);
  const writing = `SELECT 1 FROM pg_locks WHERE mode = 'RowExclusiveLock' AND relation::regclass::text ILIKE '%rating%'`;
  await until(async () => (await sql(env.DATABASE_URL!, writing)).length);
  child.kill('SIGKILL');
  await ended;
  expect(await stateOf(await serve(env))).toBe('revision 1, 5 belts');
  await pitchline(['import', file], env);
  await answersUntil(() => stateOf(server), 'revision 2, 1005 belts');
});

test('while Postgres is away reads go on, writes fail clearly and health says so; then it recovers', async () => {
  const server = await serve(env);
  const health = async () => {
    const response = await server.get('/readyz');
    const { status, database }: any = await response.json();
    return `${response.status} ${status} ${database}`;
  };
  await postgres.stop();
  try {
    await answersUntil(health, '200 degraded down');
    expect((await server.query(FIRST_QUERY)).data.rankBelts.candidates.map(nameOfResult)).toEqual(
      FIRST_ANSWER,
    );
    const { status, errors } = await remove(server, AT10);
    expect([status, errors[0].extensions]).toEqual([503, { code: 'DATABASE_UNAVAILABLE' }]);
  } finally {
    await postgres.start();
  }
  await answersUntil(health, '200 ok up');
  expect((await remove(server, AT10)).data.deleteBelt.saved).toBe(true);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' });
});

test('a catalogue moves from the embedded database to Postgres as the docs say', async () => {
  const embedded = { PITCHLINE_DATA_DIR: await freshDataDir(), PITCHLINE_ADMIN_TOKEN: TOKEN };
  const server = await serve(embedded);
  await remove(server, T5K6);
  await server.stop();
  const [before, after] = ['before.json', 'after.json'].map((name) =>
    path.join(emptyDataDir(), name),
  );
  await pitchline(['export', before!], embedded);
  expect((await pitchline(['import', '--replace', before!], env)).stdout).toContain(
    `removed belt ${T5K6}`,
  );
  await pitchline(['export', after!], env);
  expect(fs.readFileSync(after!, 'utf8')).toBe(fs.readFileSync(before!, 'utf8'));
});
