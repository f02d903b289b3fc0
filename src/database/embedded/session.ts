import type { PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import type { Session } from '../migrations/schema-engine.js';

/** PGlite's one connection, for the migration engine. */
export async function embeddedSession(pglite: PGlite): Promise<Session> {
  const adapter = await new PrismaPGlite(pglite).connect();
  return {
    queryRaw: (query) => adapter.queryRaw(query),
    executeRaw: (query) => adapter.executeRaw(query),
    // The adapter's own executeScript neither waits nor reports a failure.
    executeScript: async (script) => {
      await pglite.exec(script);
    },
  };
}
