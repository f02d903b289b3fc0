import { closeSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import type { Database } from '../database.js';
import type { OnEvent } from '../follower.js';
import { adapterFor, begin } from './adapter.js';
import { BackendProcess } from './backend-process.js';
import { createDatabase, DATABASE_FOLDER, folderFailure } from './data-folder.js';
import { hasDatabase, labelOf } from './data-folder.js';
import { lockFolder } from './folder-lock.js';
import { Recovery } from './recovery.js';

const SCHEMA = 'public';
/** PGlite has no autovacuum. */
const DEAD_BELTS_BEFORE_VACUUM = 100;

/** Locks the data folder and opens the database in it, creating both if need be. */
export async function openEmbedded(
  givenDir: string,
  onEvent: OnEvent,
  sleepAfterMs?: number,
): Promise<Database> {
  const dataDir = path.resolve(givenDir);
  const folder = path.join(dataDir, DATABASE_FOLDER);
  let lockFd: number | undefined;
  try {
    mkdirSync(dataDir, { recursive: true });
    lockFd = await lockFolder(dataDir);
    if (!hasDatabase(folder)) {
      onEvent('info', `Creating the embedded database in ${dataDir}.`);
      createDatabase(folder);
    }
    return await embeddedDatabase(dataDir, lockFd, sleepAfterMs);
  } catch (error) {
    if (lockFd !== undefined) closeSync(lockFd);
    throw folderFailure(dataDir, error);
  }
}

async function embeddedDatabase(
  dataDir: string,
  lockFd: number,
  sleepAfterMs?: number,
): Promise<Database> {
  const backend = new BackendProcess(dataDir, lockFd, sleepAfterMs);
  // Prisma is loaded while the other process opens the database.
  const [{ createPrismaClient }] = await Promise.all([
    import('../database.js'),
    backend.inTurn(() => Promise.resolve()),
  ]);
  const prisma = createPrismaClient(adapterFor(backend));
  let recovery: Recovery | undefined;
  let deadBelts = 0;
  return {
    prisma,
    schema: SCHEMA,
    label: labelOf(dataDir),
    async inMigration(work) {
      const tx = await begin(backend);
      try {
        const result = await work({
          ...tx,
          applyMigrations: () => tx.call('applyMigrations', SCHEMA),
        });
        await tx.commit();
        return result;
      } finally {
        await tx.rollback();
      }
    },
    watch(watcher) {
      recovery = new Recovery(backend, watcher);
    },
    async afterCommit(id, changes) {
      await recovery?.succeed(id);
      deadBelts += changes.filter(({ kind }) => kind !== 'ADDED').length;
      await backend
        .inTurn(async ({ call }) => {
          if (deadBelts >= DEAD_BELTS_BEFORE_VACUUM && backend.hasRoom) {
            deadBelts = 0;
            await call('executeScript', 'VACUUM');
          }
          // PGlite has no checkpointer either, and only a checkpoint shortens the log.
          await call('executeScript', 'CHECKPOINT');
        })
        // The write stands, whatever becomes of this.
        .catch(() => undefined);
    },
    async close() {
      recovery?.stop();
      try {
        await prisma.$disconnect();
      } finally {
        await backend.close();
        closeSync(lockFd);
      }
    },
  };
}
