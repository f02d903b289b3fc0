import type { CatalogueData } from '../catalogue/data.js';
import type { CatalogueStore } from '../catalogue/store.js';
import type { Database } from './database.js';
import { unavailable } from './failure-reasons.js';
import type { OnEvent } from './follower.js';

export interface StoreOptions {
  /** Null for the embedded database. */
  readonly databaseUrl: string | null;
  /** Where the embedded database lies. */
  readonly dataDir: string;
  /** What a new database starts with. */
  readonly seed: () => CatalogueData;
  readonly onEvent?: OnEvent;
}

/** Connects, migrates, seeds a new database and reads the catalogue. */
export async function openStore(options: StoreOptions): Promise<CatalogueStore> {
  const { databaseUrl, dataDir, seed, onEvent = () => undefined } = options;
  const database: Database =
    databaseUrl === null
      ? await (await import('./embedded/open-embedded.js')).openEmbedded(dataDir, onEvent)
      : await (
          await import('./postgres/connect-postgres.js')
        ).connectPostgres(databaseUrl, onEvent);
  try {
    // These load Prisma, which takes a while. The embedded database starts meanwhile.
    const { migrate } = await import('./migrations/migrate.js');
    const { DatabaseStore } = await import('./database-store.js');
    for (const name of await migrate(database)) onEvent('info', `Applied the migration ${name}.`);
    const store = new DatabaseStore(database, onEvent);
    await store.start(seed);
    return store;
  } catch (error) {
    await database.close();
    throw unavailable(database.label, error);
  }
}
