import { StoreUnavailableError } from '../../src/catalogue/store.js';
import { compare } from '../../src/history/difference.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { sql } from '../support/postgres.js';
import { closeStores, openAt, renameFirstBelt, until } from '../support/stores.js';
import { usePostgres } from './use-postgres.js';

const postgres = usePostgres();
afterEach(closeStores);

const OURS = "FROM pg_stat_activity WHERE application_name = 'pitchline'";

test.each([
  ['stopped', () => postgres.stop(), () => postgres.start(), 'cannot be reached'],
  ['frozen', () => postgres.freeze(), () => postgres.thaw(), 'does not answer'],
])(
  'while Postgres is %s reads go on and writes fail, and then all recovers',
  async (_, away, back, words) => {
    const url = await postgres.createDatabase();
    const levels: string[] = [];
    const store = await openAt(url, (level) => levels.push(level));
    const before = store.catalogue;
    levels.length = 0;

    await away();
    try {
      const writes = Array.from({ length: 30 }, () =>
        store.write(renameFirstBelt('No')).catch((error) => error),
      );
      for (const error of await Promise.all(writes)) {
        expect(error).toBeInstanceOf(StoreUnavailableError);
        expect(error.message).toBe(
          `Postgres at 127.0.0.1:${postgres.port} ${words}. Nothing was saved.`,
        );
      }
      await until(() => !store.isConnected);
      expect(store.catalogue).toBe(before);
    } finally {
      await back();
    }

    await until(() => store.isConnected);
    expect(levels).toEqual(['warn', 'info']);
    await (await openAt(url)).write(renameFirstBelt('Other'));
    await until(() => store.catalogue.revision.number === 2);
    expect((await store.write(renameFirstBelt('Own'))).revision.number).toBe(3);
  },
);

test('a connection lost in the middle of a write saves nothing', async () => {
  const url = await postgres.createDatabase();
  const store = await openAt(url);
  let cutting: Promise<unknown> | undefined;
  const onProgress = () => void (cutting ??= sql(url, `SELECT pg_terminate_backend(pid) ${OURS}`));
  await expect(store.write(() => madeUpCatalogue(1000), { onProgress })).rejects.toThrow(
    'closed the connection. Nothing was saved.',
  );
  await cutting;
  expect((await store.write(renameFirstBelt('New'))).revision.number).toBe(2);
});

test('a commit that gets no answer is reported as unknown, and then followed', async () => {
  const url = await postgres.createDatabase();
  const store = await openAt(url);
  await sql(
    url,
    `CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(14); RETURN NULL; END';
     CREATE CONSTRAINT TRIGGER stall AFTER INSERT ON revision INITIALLY DEFERRED
     FOR EACH ROW EXECUTE FUNCTION stall()`,
  );
  await expect(store.write(renameFirstBelt('Late'))).rejects.toThrow(
    'It is unknown whether the change was saved',
  );
  await until(() => store.catalogue.belts[0]?.name === 'Late');
});

test('a blocked event loop is not taken for an outage', async () => {
  const levels: string[] = [];
  const store = await openAt(await postgres.createDatabase(), (level) => levels.push(level));
  await store.write((data) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 11_000);
    return renameFirstBelt('Slow')(data);
  });
  expect(store.catalogue.revision.number).toBe(2);
  expect(levels).not.toContain('warn');
});

test('a write that waits for a job restarts the clock that would end its transaction', async () => {
  const url = await postgres.createDatabase();
  const store = await openAt(url);
  const idleSince = async () => {
    const rows = await sql(url, `SELECT state_change ${OURS} AND state = 'idle in transaction'`);
    return Number(rows[0]?.state_change);
  };
  await store.write(async (data) => {
    const first = await idleSince();
    await until(async () => (await idleSince()) > first);
    return compare(data, renameFirstBelt('Slow')(data));
  });
  expect(store.catalogue.revision.number).toBe(2);
});

test('a process that hangs in a write is told why its transaction ended', async () => {
  const url = await postgres.createDatabase();
  const store = await openAt(url);
  await sql(
    url,
    `CREATE FUNCTION hurry() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
       PERFORM set_config('idle_in_transaction_session_timeout', '300ms', true); RETURN NULL; END $$;
     CREATE TRIGGER hurry AFTER INSERT ON belt EXECUTE FUNCTION hurry()`,
  );
  const onProgress = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
  await expect(store.write(() => madeUpCatalogue(10), { onProgress })).rejects.toThrow(
    'ended the transaction, because this process was silent for too long. Nothing was saved.',
  );
});

test.each([false, true])('close leaves no socket open (frozen: %s)', async (isFrozen) => {
  const sockets = () => process.getActiveResourcesInfo().filter((kind) => kind === 'TCPSocketWrap');
  const store = await openAt(await postgres.createDatabase());
  expect(sockets()).not.toEqual([]);
  if (isFrozen) await postgres.freeze();
  await store.close();
  await until(() => sockets().length === 0).finally(postgres.thaw);
  expect(store.isConnected).toBe(false);
});
