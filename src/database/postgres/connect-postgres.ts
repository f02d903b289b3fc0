import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { createPrismaClient, type Database } from '../database.js';
import { unavailable } from '../failures.js';
import type { Session } from '../migrations/schema-engine.js';
import { connectionSettings, type ConnectionSettings } from './connection-settings.js';
import { guardedClient } from './guarded-client.js';
import { RevisionWatch } from './revision-watch.js';

const QUERY_PATIENCE_MS = 10_000;
const MIGRATION_PATIENCE_MS = 600_000;

/** Checks that the server admits us, and gives a Prisma client for it. Changes nothing. */
export async function connectPostgres(url: string): Promise<Database> {
  const { settings, label } = await probe(connectionSettings(url));
  const { config, schema } = settings;
  const pool = createPool(config, QUERY_PATIENCE_MS);
  const prisma = createPrismaClient(new PrismaPg(pool, { schema }));
  let watch: RevisionWatch | undefined;
  return {
    prisma,
    schema,
    label,
    inMigration: (work) => inMigration(config, work),
    watch(watcher) {
      watch = new RevisionWatch(settings, watcher);
    },
    async close() {
      await watch?.stop();
      await prisma.$disconnect();
      await pool.end();
    },
  };
}

async function probe(
  settings: ConnectionSettings,
): Promise<{ settings: ConnectionSettings; label: string }> {
  const client = new (guardedClient(QUERY_PATIENCE_MS))(settings.config);
  const label = `Postgres at ${client.host}:${client.port}`;
  try {
    await client.connect();
    return { settings, label };
  } catch (error) {
    if (!settings.isTlsOptional || !String(error).includes('does not support SSL')) {
      throw unavailable(label, error);
    }
  } finally {
    await client.end();
  }
  return probe({ ...settings, config: { ...settings.config, ssl: false }, isTlsOptional: false });
}

function createPool(config: pg.ClientConfig, patienceMs: number): pg.Pool {
  const pool = new pg.Pool({ ...config, Client: guardedClient(patienceMs) });
  // The pool drops an idle connection that fails, and the watch reports the outage.
  return pool.on('error', () => undefined);
}

async function inMigration<T>(
  config: pg.ClientConfig,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const pool = createPool(config, MIGRATION_PATIENCE_MS);
  try {
    const tx = await (await new PrismaPg(pool).connect()).startTransaction('READ COMMITTED');
    const executeScript = async (sql: string): Promise<void> => {
      await tx.executeRaw({ sql, args: [], argTypes: [] });
    };
    try {
      const result = await work({
        queryRaw: (query) => tx.queryRaw(query),
        executeRaw: (query) => tx.executeRaw(query),
        executeScript,
      });
      await executeScript('COMMIT');
      return result;
    } finally {
      // This only hands the connection back. Ending it rolls back what was not committed.
      await tx.rollback();
    }
  } finally {
    await pool.end();
  }
}
