import { openStore } from '../../src/database/open-store.js';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import { startPostgres, type TestPostgres } from '../support/postgres.js';
import { catalogueOf } from './workload.js';

let postgres: TestPostgres | undefined;

/** The URL of a new database that holds this many belts. */
export async function databaseOf(belts: number, { hasPrices = false } = {}): Promise<string> {
  const databaseUrl = await (postgres ??= await startPostgres()).createDatabase();
  const seed = () => (hasPrices ? withMadeUpPrices(catalogueOf(belts)) : catalogueOf(belts));
  await (await openStore({ databaseUrl, dataDir: '', seed })).close();
  return databaseUrl;
}

export async function stopPostgres(): Promise<void> {
  await postgres?.destroy();
}
