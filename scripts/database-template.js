// Prepares the database that a first start unpacks. It is a step of the build, and uses its output.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { embeddedSession } from '../dist/database/embedded/session.js';
import { packFolder, TEMPLATE_FILE } from '../dist/database/embedded/template.js';
import { migrationNames, migrationSql } from '../dist/database/migrations/migration-files.js';

async function prepare(folder) {
  const { PGlite } = await import('@electric-sql/pglite');
  const { applyMigrations } = await import('../dist/database/migrations/schema-engine.js');
  const pglite = await PGlite.create(folder, {
    // The log grows by files of 1 MB, not 16, and keeps no spare ones.
    initDbStartParams: ['--wal-segsize=1', '--set', 'wal_recycle=off'],
  });
  // They are two thirds of the files, and serve only to create further databases.
  for (const name of ['template0', 'template1']) {
    await pglite.exec(`ALTER DATABASE ${name} IS_TEMPLATE false`);
    await pglite.exec(`DROP DATABASE ${name}`);
  }
  await applyMigrations(await embeddedSession(pglite), 'public');
  await pglite.close();
  return packFolder(folder);
}

const inputs = [
  ...[
    import.meta.filename,
    'src/database/embedded/template.ts',
    'node_modules/@electric-sql/pglite/package.json',
  ].map((file) => fs.readFileSync(file, 'utf8')),
  ...migrationNames().map((name) => [name, migrationSql(name)]),
];
const key = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16);
const cached = `node_modules/.cache/pitchline/template-${key}.gz`;

if (!fs.existsSync(cached)) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pitchline-build-'));
  try {
    const template = await prepare(folder);
    fs.rmSync(path.dirname(cached), { recursive: true, force: true });
    fs.mkdirSync(path.dirname(cached), { recursive: true });
    fs.writeFileSync(`${cached}.unfinished`, template);
    fs.renameSync(`${cached}.unfinished`, cached);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
fs.copyFileSync(cached, TEMPLATE_FILE);
