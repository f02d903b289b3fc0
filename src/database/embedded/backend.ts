// PGlite itself. This runs in a subprocess, because after a panic it spins for ever.
import fs from 'node:fs';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { PGlite } from '@electric-sql/pglite';
import type { SqlQuery, SqlResultSet } from '@prisma/driver-adapter-utils';
import type { Session } from '../migrations/schema-engine.js';
import { embeddedSession } from './session.js';

const SETTINGS = [
  // The catalogue is served from memory, so Postgres need cache little.
  'shared_buffers=16MB',
  // A checkpoint deletes the log's old files instead of keeping them for reuse.
  'wal_recycle=off',
  // Only what ends the backend is printed, and never a user's text.
  'log_min_messages=fatal',
  'log_min_error_statement=panic',
];

let opened: { readonly pglite: PGlite; readonly session: Session } | undefined;

function database(): NonNullable<typeof opened> {
  if (!opened) throw new Error('The database is not open.');
  return opened;
}

/** The last moment at which JavaScript runs before PGlite spins. */
function endOnPanic(line: string): boolean {
  if (/\] (PANIC|FATAL): |^Aborted\(/.test(line)) {
    fs.writeSync(process.stderr.fd, `${line}\n`);
    process.kill(process.pid, 'SIGKILL');
  }
  return false;
}

/** Gives the size of one file of the write-ahead log, in bytes. */
export async function open(folder: string): Promise<number> {
  // Optimising the WebAssembly costs more than it gains, even in an import of 1,000 belts.
  setFlagsFromString('--liftoff-only');
  // The folder's lock does this file's job, and one left empty by a full disk would bar the start.
  fs.rmSync(path.join(folder, 'postmaster.pid'), { force: true });
  const pglite = await PGlite.create(folder, {
    startParams: [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ['-c', setting])],
    onStderr: endOnPanic,
  });
  opened = { pglite, session: await embeddedSession(pglite) };
  const { rows } = await pglite.query<{ bytes: number }>(
    "SELECT pg_size_bytes(current_setting('wal_segment_size'))::int AS bytes",
  );
  return rows[0]?.bytes ?? 0;
}

export function queryRaw(query: SqlQuery): Promise<SqlResultSet> {
  return database().session.queryRaw(query);
}

export function executeRaw(query: SqlQuery): Promise<number> {
  return database().session.executeRaw(query);
}

export function executeScript(script: string): Promise<void> {
  return database().session.executeScript(script);
}

export async function applyMigrations(schema: string): Promise<string[]> {
  const engine = await import('../migrations/schema-engine.js');
  return engine.applyMigrations(database().session, schema);
}

export function close(): Promise<void> {
  return database().pglite.close();
}
