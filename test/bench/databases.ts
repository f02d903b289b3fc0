import { openStore } from '../../src/database/open-store.js';
import { startPostgres, type TestPostgres } from '../support/postgres.js';
import { catalogueOf } from './workload.js';

let postgres: TestPostgres | undefined;

/** The URL of a new database that holds this many belts. */
export async function databaseOf(belts: number): Promise<string> {
  const databaseUrl = await (postgres ??= await startPostgres()).createDatabase();
  await (await openStore({ databaseUrl, dataDir: '', seed: () => catalogueOf(belts) })).close();
  return databaseUrl;
}

export async function stopPostgres(): Promise<void> {
  await postgres?.destroy();
}
