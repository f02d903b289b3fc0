// Writes the migration that leads from the existing ones to prisma/schema.prisma, with no server.
import fs from 'node:fs';
import path from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { register } from 'tsx/esm/api';

const name = process.argv[2] ?? '';
if (!/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error('Usage: node scripts/migration.js NAME (such as add_belt_price)');
  process.exit(2);
}

process.chdir(path.join(import.meta.dirname, '..'));
register();
const { schemaDiff } = await import('./schema-diff.ts');
const { migrationNames, migrationSql, MIGRATIONS_FOLDER } =
  await import('../src/database/migrations/migration-files.ts');

const database = await PGlite.create();
for (const existing of migrationNames()) await database.exec(migrationSql(existing));
const sql = await schemaDiff(database, fs.readFileSync('prisma/schema.prisma', 'utf8'));
await database.close();

if (sql === null) {
  console.log('The migrations already match prisma/schema.prisma.');
} else {
  const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const file = path.join(MIGRATIONS_FOLDER, `${stamp}_${name}`, 'migration.sql');
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql);
  console.log(`Wrote ${file}.`);
}
