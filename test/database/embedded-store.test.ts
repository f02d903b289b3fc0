import path from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { DATABASE_FOLDER } from '../../src/database/embedded/data-folder.js';
import { openEmbedded } from '../../src/database/embedded/open-embedded.js';
import { freshDataDir, removeDataDirs } from '../support/embedded.js';
import { describeLifecycle } from './lifecycle-suite.js';
import { describeStore } from './store-suite.js';
import { describeUpgrade } from './upgrade-suite.js';

afterAll(removeDataDirs);

describeStore(async () => openEmbedded(await freshDataDir(), () => undefined));
describeLifecycle(freshDataDir);
describeUpgrade(async (dump) => {
  const dataDir = await freshDataDir();
  const pglite = await PGlite.create(path.join(dataDir, DATABASE_FOLDER));
  await pglite.exec(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${dump}`);
  await pglite.close();
  return dataDir;
});
