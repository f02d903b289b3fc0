import { startPostgres, type TestPostgres } from '../support/postgres.js';

/** One server for the tests of a file. The object is filled before the first of them. */
export function usePostgres(): TestPostgres {
  const postgres = {} as TestPostgres;
  beforeAll(async () => void Object.assign(postgres, await startPostgres()));
  afterAll(() => postgres.destroy());
  return postgres;
}
