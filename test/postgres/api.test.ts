import { builtInData } from '../../src/built-in.js';
import { openStore } from '../../src/database/open-store.js';
import { apiSuite } from '../support/api-suite.js';
import { startPostgres, type TestPostgres } from '../support/postgres.js';

let postgres: TestPostgres;
beforeAll(async () => (postgres = await startPostgres()));
afterAll(() => postgres.destroy());

describe('on Postgres', () => {
  apiSuite(async () =>
    openStore({ databaseUrl: await postgres.createDatabase(), dataDir: '', seed: builtInData }),
  );
});
