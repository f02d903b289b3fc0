import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { createPrismaClient, type Database } from '../database.js';
import type { OnEvent } from '../follower.js';
import { createWhole, DATABASE_FOLDER, folderFailure, hasDatabase } from './data-folder.js';
import { lockFolder } from './folder-lock.js';
import { embeddedSession } from './session.js';

/** PGlite has no autovacuum. */
const DEAD_BELTS_BEFORE_VACUUM = 100;

/** Locks the data folder and opens the database in it, creating both if need be. */
export async function openEmbedded(givenDir: string, onEvent: OnEvent): Promise<Database> {
  const dataDir = path.resolve(givenDir);
  const folder = path.join(dataDir, DATABASE_FOLDER);
  let unlock: (() => void) | undefined;
  try {
    mkdirSync(dataDir, { recursive: true });
    unlock = lockFolder(dataDir);
    if (!hasDatabase(folder)) {
      onEvent('info', `Creating the embedded database in ${dataDir}. This takes a few seconds.`);
      await createWhole(folder, async (staging) => (await PGlite.create(staging)).close());
    }
    return embeddedDatabase(await PGlite.create(folder), dataDir, unlock);
  } catch (error) {
    unlock?.();
    throw folderFailure(dataDir, error);
  }
}

function embeddedDatabase(pglite: PGlite, dataDir: string, unlock: () => void): Database {
  const prisma = createPrismaClient(new PrismaPGlite(pglite));
  let deadBelts = 0;
  return {
    prisma,
    schema: 'public',
    label: `The database in ${dataDir}`,
    async inMigration(work) {
      await pglite.exec('BEGIN');
      try {
        const result = await work(await embeddedSession(pglite));
        await pglite.exec('COMMIT');
        return result;
      } catch (error) {
        await pglite.exec('ROLLBACK');
        throw error;
      }
    },
    async afterCommit(id, changes) {
      // The adapter keeps quiet about a COMMIT that fails.
      await prisma.revision.findUniqueOrThrow({ where: { id } });
      deadBelts += changes.filter(({ kind }) => kind !== 'ADDED').length;
      if (deadBelts < DEAD_BELTS_BEFORE_VACUUM) return;
      deadBelts = 0;
      // The write stands, whatever becomes of this.
      await pglite.exec('VACUUM').catch(() => undefined);
    },
    async close() {
      try {
        await prisma.$disconnect();
        await pglite.close();
      } finally {
        unlock();
      }
    },
  };
}
