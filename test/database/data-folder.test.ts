import fs from 'node:fs';
import path from 'node:path';
import { builtInData } from '../../src/built-in.js';
import { StoreUnavailableError } from '../../src/catalogue/store.js';
import { folderFailure } from '../../src/database/embedded/data-folder.js';
import { DataFolderLockedError } from '../../src/database/embedded/folder-lock.js';
import { emptyDataDir, freshDataDir, removeDataDirs } from '../support/embedded.js';
import { closeStores, openAt, spawnStore } from '../support/stores.js';

afterEach(closeStores);
afterAll(removeDataDirs);

function folderWith(file: string, content: string): string {
  const dataDir = emptyDataDir();
  fs.mkdirSync(path.dirname(path.join(dataDir, file)), { recursive: true });
  fs.writeFileSync(path.join(dataDir, file), content);
  return dataDir;
}

async function expectRefusal(dataDir: string, words: string) {
  const error = await openAt(dataDir).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(StoreUnavailableError);
  expect(error.message).toContain(words);
}

test('of two processes one gets the folder, and keeps it while its event loop is blocked', async () => {
  const dataDir = await freshDataDir();
  const rivals = [spawnStore(dataDir, 'block'), spawnStore(dataDir, 'block')];
  const outcomes = await Promise.all(rivals.map((rival) => rival.printed(/open|failed \w+/)));
  expect(outcomes.sort()).toEqual(['failed DataFolderLockedError', 'open']);
  await expect(openAt(dataDir)).rejects.toBeInstanceOf(DataFolderLockedError);
});

test("a first start that is killed spoils neither the next nor the user's files", async () => {
  const deep = path.join('ü '.repeat(60) + 'x', 'y'.repeat(200));
  const dataDir = path.join(folderWith(path.join(deep, 'notes.txt'), 'Mine'), deep);
  await spawnStore(dataDir, 'die-creating').ended;
  expect(fs.readdirSync(path.join(dataDir, 'pitchline-db.unfinished'))).toContain('PG_VERSION');
  expect(fs.readdirSync(dataDir)).not.toContain('pitchline-db');

  expect((await openAt(dataDir)).catalogue.data).toEqual(builtInData());
  await expect(openAt(dataDir)).rejects.toBeInstanceOf(DataFolderLockedError);
  expect(fs.readdirSync(dataDir).sort()).toEqual(['notes.txt', 'pitchline-db', 'pitchline.lock']);
  expect(fs.readFileSync(path.join(dataDir, 'notes.txt'), 'utf8')).toBe('Mine');
});

test('refuses a file for a folder', async () => {
  const file = path.join(folderWith('file', ''), 'file');
  await expectRefusal(file, 'is a file, not a folder');
  await expectRefusal(path.join(file, 'below'), 'lies inside a file');
});

test('refuses a folder of another Postgres version, and releases the lock', async () => {
  const dataDir = folderWith('pitchline-db/PG_VERSION', '17\n');
  await expectRefusal(dataDir, 'was written by Postgres 17');
  await expectRefusal(dataDir, 'was written by Postgres 17');
});

test("leaves alone a user's folder of the database's name", async () => {
  const dataDir = folderWith('pitchline-db/notes.txt', 'Mine');
  await expectRefusal(dataDir, 'is not a Pitchline database');
  expect(fs.readdirSync(path.join(dataDir, 'pitchline-db'))).toEqual(['notes.txt']);
});

test('refuses a damaged database', async () => {
  const dataDir = await freshDataDir();
  fs.writeFileSync(path.join(dataDir, 'pitchline-db/global/pg_control'), 'Nonsense');
  await expectRefusal(dataDir, 'may be damaged');
});

// Root may write anywhere, so the error is made up.
test('explains a folder that cannot be written', () => {
  expect(folderFailure('/srv/data', { code: 'EACCES' }).message).toMatch(
    /^The data folder \/srv\/data is not writable\./,
  );
});
