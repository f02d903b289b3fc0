import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { StoreUnavailableError } from '../../catalogue/store.js';
import { DataFolderLockedError } from '../errors.js';

/** Never deleted: two processes could then each lock a different file of this name. */
const LOCK_FILE = 'pitchline.lock';

interface FileLocks {
  tryLock(fd: number): boolean;
}

/**
 * Takes the operating system's lock on a file in the folder, and gives the way to release it.
 * The kernel drops it when the process dies, so there is no stale lock and no pid to compare.
 */
export function lockFolder(dataDir: string): () => void {
  const locks = loadFileLocks();
  const fd = openSync(path.join(dataDir, LOCK_FILE), 'a+');
  try {
    if (!locks.tryLock(fd)) throw new DataFolderLockedError(dataDir);
  } catch (error) {
    closeSync(fd);
    // Windows reports a held lock as an error.
    const isHeld = (error as NodeJS.ErrnoException).code === 'EBUSY';
    throw isHeld ? new DataFolderLockedError(dataDir) : error;
  }
  return () => closeSync(fd);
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
