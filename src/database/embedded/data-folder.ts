import fs from 'node:fs';
import path from 'node:path';
import { StoreUnavailableError } from '../../catalogue/store.js';
import { packagePath } from '../../package-files.js';
import { errorCodes } from '../failure-reasons.js';
import { TEMPLATE_FILE, unpackFolder } from './template.js';

/** The major version of Postgres inside the pinned PGlite. */
const POSTGRES_MAJOR = '19';
export const DATABASE_FOLDER = 'pitchline-db';

const FAULTS: Readonly<Record<string, string>> = {
  EEXIST: 'is a file, not a folder',
  ENOTDIR: 'lies inside a file, not a folder',
  EACCES: 'is not writable',
  EPERM: 'is not writable',
  EROFS: 'is on a read-only disk',
  ENAMETOOLONG: 'has too long a path',
};

/** Whether the database exists. Throws where something else stands in its place. */
export function hasDatabase(folder: string): boolean {
  if (!fs.existsSync(folder)) return false;
  const versionFile = path.join(folder, 'PG_VERSION');
  if (!fs.existsSync(versionFile)) {
    throw new StoreUnavailableError(
      `${folder} is not a Pitchline database. Move it away, or set PITCHLINE_DATA_DIR to another folder.`,
    );
  }
  fs.accessSync(folder, fs.constants.W_OK);
  const major = fs.readFileSync(versionFile, 'utf8').trim();
  if (major !== POSTGRES_MAJOR) {
    throw new StoreUnavailableError(
      `${folder} was written by Postgres ${Number.parseFloat(major)}, but this Pitchline embeds Postgres ${POSTGRES_MAJOR}. Export it with the Pitchline that wrote it, and import that into a new folder.`,
    );
  }
  return true;
}

/** Builds the folder under another name first, so that it is either whole or absent. */
export function createDatabase(folder: string): void {
  const template = fs.readFileSync(packagePath(TEMPLATE_FILE));
  const staging = `${folder}.unfinished`;
  const clear = (): void => fs.rmSync(staging, { recursive: true, force: true });
  clear();
  try {
    unpackFolder(template, staging);
    fs.renameSync(staging, folder);
  } finally {
    clear();
  }
}

/** Infinity where the file system does not say. */
export function freeBytes(folder: string): number {
  try {
    const { blocks, bavail, bsize } = fs.statfsSync(folder);
    return blocks > 0 ? bavail * bsize : Infinity;
  } catch {
    return Infinity;
  }
}

export function folderFailure(dataDir: string, error: unknown): StoreUnavailableError {
  if (error instanceof StoreUnavailableError) return error;
  const [code = ''] = errorCodes(error);
  if (code === 'ENOSPC') return diskFull(dataDir);
  const fault = FAULTS[code] ?? `cannot be opened${code && ` (${code})`} and may be damaged`;
  return new StoreUnavailableError(
    `The data folder ${dataDir} ${fault}. Mend that, or set PITCHLINE_DATA_DIR to another folder.`,
    { cause: error },
  );
}

export function labelOf(dataDir: string): string {
  return `The database in ${dataDir}`;
}

export function diskFull(dataDir: string): StoreUnavailableError {
  return new StoreUnavailableError(
    `${labelOf(dataDir)} has run out of disk space: its disk is full.`,
  );
}
