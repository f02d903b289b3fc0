// Prisma's way to the database's process.
import type { SqlDriverAdapter, SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils';
import type { SqlQuery, Transaction } from '@prisma/driver-adapter-utils';
import type { Session } from '../migrations/schema-engine.js';
import type { BackendProcess, Turn } from './backend-process.js';

const NAMES = { provider: 'postgres', adapterName: 'pitchline' } as const;
const WRITES = /^\s*(INSERT|UPDATE|DELETE)\b/i;

function sessionOf(turn: Turn): Session {
  const checked = (query: SqlQuery): SqlQuery => {
    if (WRITES.test(query.sql)) turn.requireRoom();
    return query;
  };
  return {
    queryRaw: async (query) => turn.call('queryRaw', checked(query)),
    executeRaw: async (query) => turn.call('executeRaw', checked(query)),
    executeScript: (script) => turn.call('executeScript', script),
  };
}

/** It holds the turn until it ends. With one connection, every isolation level is met. */
export async function begin(
  backend: BackendProcess,
): Promise<Transaction & Session & Pick<Turn, 'call'>> {
  const turn = await backend.takeTurn();
  const run = (sql: string): Promise<void> => turn.call('executeScript', sql);
  const rollback = async (): Promise<void> => {
    try {
      await run('ROLLBACK');
      // A write that filled the disk gives back the room that it took.
      if (!backend.hasRoom)
        for (const sql of ['CHECKPOINT', 'VACUUM', 'CHECKPOINT']) await run(sql);
    } catch {
      // A process that has ended has rolled back too.
    } finally {
      turn.end();
    }
  };
  await run('BEGIN').catch((error: unknown) => {
    turn.end();
    throw error;
  });
  let ending: Promise<void> | undefined;
  return {
    ...NAMES,
    ...sessionOf(turn),
    call: turn.call,
    options: { usePhantomQuery: true },
    commit: () => (ending ??= run('COMMIT').finally(() => turn.end())),
    rollback: () => (ending ??= rollback()).catch(() => undefined),
  };
}

export function adapterFor(backend: BackendProcess): SqlDriverAdapterFactory {
  const adapter: SqlDriverAdapter = {
    ...NAMES,
    queryRaw: (query) => backend.inTurn((turn) => sessionOf(turn).queryRaw(query)),
    executeRaw: (query) => backend.inTurn((turn) => sessionOf(turn).executeRaw(query)),
    executeScript: (script) => backend.inTurn((turn) => sessionOf(turn).executeScript(script)),
    startTransaction: () => begin(backend),
    getConnectionInfo: () => ({ supportsRelationJoins: true }),
    dispose: () => Promise.resolve(),
  };
  return { ...NAMES, connect: () => Promise.resolve(adapter) };
}
