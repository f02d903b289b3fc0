import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { builtInData } from '../../src/built-in.js';
import { DATABASE_FOLDER } from '../../src/database/embedded/data-folder.js';
import { TEMPLATE_FILE } from '../../src/database/embedded/template.js';
import { migrationNames, migrationSql } from '../../src/database/migrations/migration-files.js';
import { openStore } from '../../src/database/open-store.js';
import { packagePath } from '../../src/package-files.js';

const made: string[] = [];

/** An empty folder, which `removeDataDirs` deletes. */
export function emptyDataDir(): string {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), 'pitchline-data-'));
  made.push(dataDir);
  return dataDir;
}

/** A data folder at revision 1, copied from a cached one, which saves opening and seeding it. */
export async function freshDataDir(): Promise<string> {
  const dataDir = emptyDataDir();
  fs.cpSync(await template(), dataDir, { recursive: true });
  return dataDir;
}

/** For `afterAll`: each folder takes 10 MB. */
export function removeDataDirs(): void {
  for (const dataDir of made.splice(0)) fs.rmSync(dataDir, { recursive: true, force: true });
}

async function template(): Promise<string> {
  const cached = path.join(os.tmpdir(), `pitchline-template-${os.userInfo().uid}-${cacheKey()}`);
  if (fs.existsSync(path.join(cached, DATABASE_FOLDER))) return cached;
  const dataDir = emptyDataDir();
  await (await openStore({ databaseUrl: null, dataDir, seed: builtInData })).close();
  try {
    fs.renameSync(dataDir, cached);
    return cached;
  } catch {
    // Another worker was first.
    return dataDir;
  }
}

function cacheKey(): string {
  const migrations = migrationNames().map((name) => [name, migrationSql(name)]);
  return createHash('sha256')
    .update(fs.readFileSync(packagePath(TEMPLATE_FILE)))
    .update(JSON.stringify([migrations, builtInData()]))
    .digest('hex')
    .slice(0, 16);
}
