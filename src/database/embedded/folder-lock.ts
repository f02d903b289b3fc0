import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StoreUnavailableError } from '../../catalogue/store.js';

/** Never deleted: two processes could then each lock a different file of this name. */
const LOCK_FILE = 'pitchline.lock';
/** The database's process holds the lock for a moment after its server was killed. */
const TRIES = 20;
const RETRY_MS = 50;

/** Another process has the embedded database open. */
export class DataFolderLockedError extends StoreUnavailableError {
  constructor(readonly dataDir: string) {
    super(`The data folder ${dataDir} is in use by another Pitchline process.`);
  }
}

interface FileLocks {
  tryLock(fd: number): boolean;
}

/**
 * Takes the operating system's lock on a file in the folder, and gives the descriptor whose closing
 * releases it. The kernel drops it when its holders die, so there is no stale lock and no pid to
 * compare.
 */
export async function lockFolder(dataDir: string): Promise<number> {
  const locks = loadFileLocks();
  const fd = openSync(path.join(dataDir, LOCK_FILE), 'a+');
  try {
    for (let tries = 1; !tryLock(locks, fd); tries++) {
      if (tries === TRIES) throw new DataFolderLockedError(dataDir);
      await sleep(RETRY_MS);
    }
    return fd;
  } catch (error) {
    closeSync(fd);
    throw error;
  }
}

function tryLock(locks: FileLocks, fd: number): boolean {
  try {
    return locks.tryLock(fd);
  } catch (error) {
    // Windows reports a held lock as an error.
    if ((error as NodeJS.ErrnoException).code === 'EBUSY') return false;
    throw error;
  }
}

function loadFileLocks(): FileLocks {
  try {
    // Pinned: 1.6.0 crashes Node 20.
    return createRequire(import.meta.url)('fs-native-extensions') as FileLocks;
  } catch (cause) {
    throw new StoreUnavailableError(
      'The embedded database cannot lock its folder on this system. Set DATABASE_URL to use Postgres.',
      { cause },
    );
  }
}
