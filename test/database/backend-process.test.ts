import fs from 'node:fs';
import path from 'node:path';
import { builtInData } from '../../src/built-in.js';
import { DatabaseStore } from '../../src/database/database-store.js';
import type { Database } from '../../src/database/database.js';
import { openEmbedded } from '../../src/database/embedded/open-embedded.js';
import { DataFolderLockedError } from '../../src/database/embedded/folder-lock.js';
import { readCatalogue } from '../../src/database/read-catalogue.js';
import { freshDataDir, removeDataDirs } from '../support/embedded.js';
import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { subprocessesOf } from '../support/processes.js';
import { openAt, renameFirstBelt, until } from '../support/stores.js';

const SLEEP_AFTER_MS = 500;
const events: string[] = [];
let dataDir: string;
let database: Database;
let store: DatabaseStore;

beforeAll(async () => {
  dataDir = await freshDataDir();
  database = await openEmbedded(dataDir, () => undefined, SLEEP_AFTER_MS);
  store = new DatabaseStore(database, (_, message) => events.push(message));
  await store.start(builtInData);
});
afterAll(() => store.close().finally(removeDataDirs));

const asleep = () => until(() => subprocessesOf(process.pid).length === 0);

test('an idle database has no process, keeps its lock, and wakes for a write', async () => {
  await asleep();
  expect(store.isConnected).toBe(true);
  await expect(openAt(dataDir)).rejects.toBeInstanceOf(DataFolderLockedError);
  await store.write(renameFirstBelt('Awake'));
  expect((await readCatalogue(database)).belts[0]?.name).toBe('Awake');
  expect(events).toEqual([]);
});

test('the log is no longer after a large write than two of its files', async () => {
  await store.write(() => madeUpCatalogue(200));
  const log = path.join(dataDir, 'pitchline-db/pg_wal');
  const sizes = fs.readdirSync(log).map((name) => fs.statSync(path.join(log, name)));
  const bytes = sizes.filter((entry) => entry.isFile()).reduce((sum, { size }) => sum + size, 0);
  expect(bytes).toBeLessThanOrEqual(2 * 1024 * 1024);
});

test('a crash in a write saves none of it, and the database comes back by itself', async () => {
  const before = store.catalogue;
  const onProgress = () => subprocessesOf(process.pid).forEach((pid) => process.kill(pid, 9));
  await expect(store.write(() => madeUpCatalogue(260), { onProgress })).rejects.toThrow(
    `The database in ${dataDir} stopped. Nothing was saved.`,
  );
  expect(store.isConnected).toBe(false);
  await until(() => store.isConnected);
  expect(events).toEqual([
    `The database in ${dataDir} stopped. Reads go on from memory.`,
    `The database in ${dataDir} is back.`,
  ]);
  const { data, revisions } = await readCatalogue(database);
  expect([data, revisions]).toEqual([before.data, before.revisions]);
});

test('a database removed in its sleep is not replaced by an empty one', async () => {
  await asleep();
  fs.rmSync(path.join(dataDir, 'pitchline-db'), { recursive: true });
  await expect(store.write(renameFirstBelt('Lost'))).rejects.toThrow(
    'pitchline-db has been removed. Nothing was saved.',
  );
  expect(fs.readdirSync(dataDir)).toEqual(['pitchline.lock']);
});
