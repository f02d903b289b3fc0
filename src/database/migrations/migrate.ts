import { StoreUnavailableError } from '../../catalogue/store.js';
import { quoteName, type Database } from '../database.js';
import { waitForLock } from '../transactions.js';
import { migrationNames } from './migration-files.js';
import type { Session } from './schema-engine.js';

/** The lock that `prisma migrate deploy` takes, so that the two exclude each other. */
const MIGRATION_LOCK = 72707369;
const HISTORY_TABLE = '_prisma_migrations';
const OWN_SCHEMA = 'Use an empty database, or add ?schema=pitchline to DATABASE_URL.';

/** Gives the rows of a statement, each as a list of values. */
type Query = (sql: string, ...texts: string[]) => Promise<unknown[][]>;

/** Applies the pending migrations, all or none, and gives their names. */
export async function migrate(database: Database): Promise<string[]> {
  const { prisma, schema } = database;
  const isCurrent = await isUpToDate(database, async (sql, ...texts) =>
    (await prisma.$queryRawUnsafe<object[]>(sql, ...texts)).map((row): unknown[] =>
      Object.values(row),
    ),
  );
  if (isCurrent) return [];

  return database.inMigration(async (session) => {
    const query = queryOn(session);
    await waitForLock(async () => {
      const [row] = await query(`SELECT pg_try_advisory_xact_lock(${MIGRATION_LOCK})`);
      return row?.[0] === true;
    });
    if (await isUpToDate(database, query)) return [];
    // IF NOT EXISTS would demand the right to create a schema even where there is one.
    if ((await query('SELECT 1 FROM pg_namespace WHERE nspname = $1', schema)).length === 0) {
      await session.executeScript(`CREATE SCHEMA ${quoteName(schema)}`);
    }
    await session.executeScript(`SET LOCAL search_path TO ${quoteName(schema)}`);
    const applied = await (session.applyMigrations?.() ??
      (await import('./schema-engine.js')).applyMigrations(session, schema));
    // The engine takes the lock again for the session, which a pooler would keep alive.
    await session.executeScript('SELECT pg_advisory_unlock_all()');
    return applied;
  });
}

function queryOn(session: Session): Query {
  return async (sql, ...args) => {
    const argTypes = args.map(() => ({ scalarType: 'string', arity: 'scalar' }) as const);
    return (await session.queryRaw({ sql, args, argTypes })).rows;
  };
}

/** Throws where migrating cannot help. */
async function isUpToDate({ schema, label }: Database, query: Query): Promise<boolean> {
  const tables = await query('SELECT tablename::text FROM pg_tables WHERE schemaname = $1', schema);
  if (tables.length === 0) return false;
  if (!tables.some(([name]) => name === HISTORY_TABLE)) {
    throw new StoreUnavailableError(
      `${label} holds tables that are not Pitchline's. ${OWN_SCHEMA}`,
    );
  }

  const history = await query(
    `SELECT migration_name::text, finished_at IS NOT NULL AS finished
     FROM ${quoteName(schema)}.${HISTORY_TABLE} WHERE rolled_back_at IS NULL`,
  );
  const shipped = migrationNames();
  const isShipped = ([name]: unknown[]): boolean => shipped.includes(String(name));
  if (!history.every(isShipped)) {
    throw new StoreUnavailableError(
      history.some(isShipped)
        ? `${label} was migrated by a newer Pitchline. Upgrade this one.`
        : `${label} holds another program's migrations. ${OWN_SCHEMA}`,
    );
  }
  return shipped.every((name) => history.some((row) => row[0] === name && row[1] === true));
}
