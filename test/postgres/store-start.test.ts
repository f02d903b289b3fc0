import { execFileSync } from 'node:child_process';
import net from 'node:net';
import pg from 'pg';
import { builtInData } from '../../src/built-in.js';
import { migrationNames } from '../../src/database/migrations/migration-files.js';
import { postgresProgram, sql } from '../support/postgres.js';
import { closeStores, openAt, renameFirstBelt, spawnStore, until } from '../support/stores.js';
import { expectRefusal } from './expect-refusal.js';
import { usePostgres } from './use-postgres.js';

const postgres = usePostgres();
afterEach(closeStores);

async function migratedDatabase(): Promise<string> {
  const url = await postgres.createDatabase();
  await (await openAt(url)).close();
  return url;
}

async function expectMigratedAndSeededOnce(url: string) {
  const history =
    'SELECT migration_name AS name, finished_at IS NOT NULL AS done FROM _prisma_migrations ORDER BY 1';
  expect(await sql(url, history)).toEqual(migrationNames().map((name) => ({ name, done: true })));
  expect(await sql(url, 'SELECT number FROM revision')).toEqual([{ number: 1 }]);
}

test('replicas that start together migrate and seed once', async () => {
  const url = await postgres.createDatabase();
  const replicas = [1, 2, 3, 4].map(() => spawnStore(url, 'hold'));
  const outcomes = await Promise.all(replicas.map((replica) => replica.printed(/open|failed/)));
  expect(outcomes).toEqual(['open', 'open', 'open', 'open']);
  expect(replicas.filter((replica) => replica.output().includes('Applied'))).toHaveLength(1);
  await expectMigratedAndSeededOnce(url);
});

test('a kill in the middle of a migration leaves nothing behind', async () => {
  const url = await postgres.createDatabase();
  // An uncommitted table of the same name holds the migration up at its last table.
  const blocker = new pg.Client(url);
  await blocker.connect();
  await blocker.query('BEGIN; CREATE TABLE speed_rating ()');
  const first = spawnStore(url, 'hold');
  await until(async () => (await sql(url, 'SELECT FROM pg_locks WHERE NOT granted')).length);
  await first.kill();
  await blocker.end();
  expect(await sql(url, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
  await openAt(url);
  await expectMigratedAndSeededOnce(url);
});

test('seeds a database that was migrated beforehand, as a user who cannot create tables', async () => {
  const url = await migratedDatabase();
  await sql(url, 'TRUNCATE revision, family, profile CASCADE');
  await sql(url, "CREATE USER editor PASSWORD 'throwaway-secret'");
  await sql(url, 'GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO editor');
  const store = await openAt(url.replace('//postgres', '//editor'));
  expect(store.catalogue.data).toEqual(builtInData());
});

test('refuses a wrong or missing password, and a missing database', async () => {
  const url = await postgres.createDatabase();
  await expectRefusal(url.replace('throwaway', 'wrong'), 'refused the user name or password');
  await expectRefusal(url.replace(':throwaway-secret', ''), 'asks for a password');
  await expectRefusal(`${url}_missing`, 'has no database of the name');
});

test('refuses a user who may not create tables', async () => {
  const url = await postgres.createDatabase();
  await sql(
    url,
    "CREATE USER guest PASSWORD 'throwaway-secret'; REVOKE CREATE ON SCHEMA public FROM public",
  );
  const asGuest = url.replace('//postgres', '//guest');
  await expectRefusal(asGuest, 'denies this user the right');
  await expectRefusal(`${asGuest}?schema=own`, 'denies this user the right');
});

test('refuses a server that never answers, and one that is not there', async () => {
  const silent = net.createServer((socket) => socket.resume());
  await new Promise<void>((resolve) => silent.listen(0, '127.0.0.1', resolve));
  const address = `127.0.0.1:${(silent.address() as net.AddressInfo).port}`;
  await expectRefusal(
    `postgresql://ann:secret@${address}/x`,
    `Postgres at ${address} does not answer.`,
  );
  await new Promise((resolve) => silent.close(resolve));
  await expectRefusal(`postgresql://ann:secret@${address}/x`, 'the connection was refused');
});

test.each([
  [
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '29990101000000_later', now())",
    'migrated by a newer Pitchline',
  ],
  ["UPDATE _prisma_migrations SET migration_name = 'shop'", "another program's migrations"],
  ['UPDATE _prisma_migrations SET finished_at = NULL', 'a migration that failed'],
  ['DROP TABLE _prisma_migrations', "tables that are not Pitchline's"],
  ['ALTER TABLE speed_rating DROP CONSTRAINT speed_rating_pkey', 'as during a restore'],
  ['ALTER TABLE pulley_article DROP CONSTRAINT pulley_article_pkey', 'as during a restore'],
])('refuses a database after %s', async (statement, words) => {
  const url = await migratedDatabase();
  await sql(url, statement);
  await expectRefusal(url, words);
});

test('begins no catalogue in LATIN1, but opens one that is there', async () => {
  const first = await postgres.createDatabase();
  await sql(first, "CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0");
  const url = first.replace(/\w+$/, 'latin');
  await expectRefusal(url, 'keeps this database in LATIN1');

  const dump = execFileSync(postgresProgram('pg_dump'), [await migratedDatabase()]);
  execFileSync(postgresProgram('psql'), ['-Xq', url], { input: dump, stdio: 'pipe' });
  const events: string[] = [];
  const store = await openAt(url, (level, message) => events.push(`${level} ${message}`));
  expect(events).toEqual([expect.stringMatching(/^warn .* in LATIN1/)]);
  await expect(store.write(renameFirstBelt('Ω drive'))).rejects.toThrow(
    /^Postgres at .* cannot store a character .*UTF8'\. Nothing was saved\.$/,
  );
  expect((await store.write(renameFirstBelt('Förderriemen'))).revision.number).toBe(2);
});
