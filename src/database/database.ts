import type { SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils';
import type { Change } from '../catalogue/changes.js';
import { PrismaClient } from './generated/client.js';
import type { Session } from './migrations/schema-engine.js';

/** What the store needs of a Postgres server and of the embedded one alike. */
export interface Database {
  readonly prisma: PrismaClient;
  readonly schema: string;
  /** Begins a sentence, as in "Postgres at localhost:5432". Holds no password. */
  readonly label: string;
  /** Runs `work` in one transaction, with time enough for a long migration. */
  inMigration<T>(work: (session: MigrationSession) => Promise<T>): Promise<T>;
  /** Reports outages and other processes' writes until `close`. */
  watch(watcher: Watcher): void;
  /** Upkeep after a write. Absent where the database sees to it. */
  afterCommit?(revisionId: string, changes: readonly Change[]): Promise<void>;
  close(): Promise<void>;
}

export interface MigrationSession extends Session {
  /** Present where the migration engine can run beside the database, and not in this process. */
  applyMigrations?(): Promise<string[]>;
}

export interface Watcher {
  /** Given the id of the newest revision, changed or not. The next call waits for this one. */
  onRevision(id: string | null): Promise<void>;
  onFailure(error: unknown): void;
}

/** Where a write is announced. */
export const CHANNEL = 'pitchline';

/** Each length of a list of codes makes another plan, so the default of 1,000 would fill up. */
const CACHED_PLANS = 50;

export function createPrismaClient(adapter: SqlDriverAdapterFactory): PrismaClient {
  return new PrismaClient({ adapter, errorFormat: 'minimal', queryPlanCacheMaxSize: CACHED_PLANS });
}

/** A schema's name as it stands in SQL. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
