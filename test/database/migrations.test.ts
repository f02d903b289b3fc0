import path from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { schemaDiff } from '../../scripts/schema-diff.js';
import { DATABASE_FOLDER } from '../../src/database/embedded/data-folder.js';
import { readPackageFile } from '../../src/package-files.js';
import { freshDataDir, removeDataDirs } from '../support/embedded.js';

const schema = readPackageFile('prisma/schema.prisma');
let migrated: PGlite;

beforeAll(async () => {
  migrated = await PGlite.create(path.join(await freshDataDir(), DATABASE_FOLDER));
});
afterAll(async () => {
  await migrated.close();
  removeDataDirs();
});

test('the migrations lead to schema.prisma', async () => {
  expect(await schemaDiff(migrated, schema)).toBeNull();
});

test.each([
  ['model Family {', 'model Family {\n  website String?', 'ADD COLUMN     "website"'],
  ['@@index([familyCode])', '', 'DROP INDEX'],
  ['ARAMID', 'ARAMID\n  HEMP', "ADD VALUE 'HEMP'"],
])('a change at "%s" shows as drift', async (text, replacement, sql) => {
  expect(await schemaDiff(migrated, schema.replace(text, replacement))).toContain(sql);
});
