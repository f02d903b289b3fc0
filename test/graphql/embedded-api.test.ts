import { builtInData } from '../../src/built-in.js';
import { openStore } from '../../src/database/open-store.js';
import { apiSuite } from '../support/api-suite.js';
import { freshDataDir, removeDataDirs } from '../support/embedded.js';

describe('on the embedded database', () => {
  apiSuite(async () =>
    openStore({ databaseUrl: null, dataDir: await freshDataDir(), seed: builtInData }),
  );
});
afterAll(removeDataDirs);
