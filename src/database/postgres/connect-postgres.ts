import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { createPrismaClient, type Database } from '../database.js';
import { Refusal, unavailable } from '../failure-reasons.js';
import type { OnEvent } from '../follower.js';
import type { Session } from '../migrations/schema-engine.js';
import { connectionSettings, type ConnectionSettings } from './connection-settings.js';
import { guardedClient } from './guarded-client.js';
import { RevisionWatch } from './revision-watch.js';

const QUERY_PATIENCE_MS = 10_000;
const MIGRATION_PATIENCE_MS = 600_000;

/** Checks that the server admits us, and gives a Prisma client for it. Changes nothing. */
export async function connectPostgres(url: string, onEvent: OnEvent): Promise<Database> {
  const settings = connectionSettings(url);
  for (const warning of settings.warnings) onEvent('warn', warning);
  const label = await probe(settings, onEvent);
  const { schema } = settings;
  const pool = createPool(settings, QUERY_PATIENCE_MS);
  const prisma = createPrismaClient(new PrismaPg(pool, { schema }));
  let watch: RevisionWatch | undefined;
  return {
    prisma,
    schema,
    label,
    inMigration: (work) => inMigration(settings, work),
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

/** Gives the server's label. */
async function probe(settings: ConnectionSettings, onEvent: OnEvent): Promise<string> {
  const client = new (guardedClient(settings, QUERY_PATIENCE_MS))();
  const label = `Postgres at ${settings.hostAddress ?? client.host}:${client.port}`;
  try {
    await client.connect();
    const fault = await encodingFault(client, settings.schema);
    if (fault) onEvent('warn', `${label} ${fault}.`);
    return label;
  } catch (error) {
    throw unavailable(label, error);
  } finally {
    await client.end();
  }
}

/** Refuses to begin a catalogue in a narrow encoding. One that is there already must still open. */
async function encodingFault(client: pg.Client, schema: string): Promise<string | null> {
  const { rows } = await client.query<{ encoding: string; used: boolean }>(
    `SELECT current_setting('server_encoding') AS encoding,
       EXISTS (SELECT FROM pg_tables WHERE schemaname = $1) AS used`,
    [schema],
  );
  const [found] = rows;
  // SQL_ASCII keeps whatever bytes it is given.
  if (!found || ['UTF8', 'SQL_ASCII'].includes(found.encoding)) return null;
  const fault = `keeps this database in ${found.encoding}, which lacks many characters; use one created with ENCODING 'UTF8'`;
  if (!found.used) throw new Refusal(fault);
  return fault;
}

function createPool(settings: ConnectionSettings, patienceMs: number): pg.Pool {
  const pool = new pg.Pool({ ...settings.config, Client: guardedClient(settings, patienceMs) });
  // The pool drops an idle connection that fails, and the watch reports the outage.
  return pool.on('error', () => undefined);
}

async function inMigration<T>(
  settings: ConnectionSettings,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const pool = createPool(settings, MIGRATION_PATIENCE_MS);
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
