import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import {
  bindMigrationAwareSqlAdapterFactory,
  type SqlDriverAdapter,
} from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { packagePath, readPackageFile } from '../../package-files.js';
import { migrationNames, MIGRATIONS_FOLDER, migrationSql } from './migration-files.js';

/** One connection, on which the engine runs every statement. */
export type Session = Pick<SqlDriverAdapter, 'queryRaw' | 'executeRaw' | 'executeScript'>;

export const NO_FILTERS = { externalTables: [], externalEnums: [] };

// Node's types leave WebAssembly out.
declare const WebAssembly: {
  instantiate(
    bytes: Uint8Array,
    imports: object,
  ): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
};

let loading: Promise<void> | undefined;

/** The package's own entry imports a .wasm file, which Node 20 does only behind a flag. */
async function loadWasm(): Promise<void> {
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
  const bytes = await readFile(entry.replace(/\.js$/, '_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings });
  (bindings as unknown as { __wbg_set_wasm(wasm: object): void }).__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}

/** Prisma's migration engine, as WebAssembly: the native one would have to be downloaded. */
export async function startSchemaEngine(
  session: Session,
  schemaName: string,
): Promise<SchemaEngine> {
  await (loading ??= loadWasm());
  const names = { provider: 'postgres', adapterName: 'pitchline' } as const;
  const unsupported = (): Promise<never> =>
    Promise.reject(new Error('The migration engine has one connection and one transaction.'));
  const adapter: SqlDriverAdapter = {
    ...names,
    ...session,
    getConnectionInfo: () => ({ schemaName, supportsRelationJoins: true }),
    startTransaction: unsupported,
    dispose: () => Promise.resolve(),
  };
  const factory = bindMigrationAwareSqlAdapterFactory({
    ...names,
    connect: () => Promise.resolve(adapter),
    connectToShadowDb: unsupported,
  });
  return bindings.SchemaEngine.new({ datamodels: undefined }, () => undefined, factory);
}

/** Applies what is pending and records it in _prisma_migrations, as `prisma migrate deploy` does. */
export async function applyMigrations(session: Session, schemaName: string): Promise<string[]> {
  // The engine reports only its last failure, and that as text.
  let firstFailure: unknown;
  const remember = (error: unknown): never => {
    firstFailure ??= error;
    throw error;
  };
  const watched: Session = {
    queryRaw: (query) => session.queryRaw(query).catch(remember),
    executeRaw: (query) => session.executeRaw(query).catch(remember),
    executeScript: (script) => session.executeScript(script).catch(remember),
  };
  const engine = await startSchemaEngine(watched, schemaName);
  const lockfile = 'migration_lock.toml';
  try {
    const { appliedMigrationNames } = await engine.applyMigrations({
      filters: NO_FILTERS,
      migrationsList: {
        baseDir: packagePath(MIGRATIONS_FOLDER),
        lockfile: { path: lockfile, content: readPackageFile(`${MIGRATIONS_FOLDER}/${lockfile}`) },
        shadowDbInitScript: '',
        migrationDirectories: migrationNames().map((name) => ({
          path: name,
          migrationFile: {
            path: 'migration.sql',
            content: { tag: 'ok', value: migrationSql(name) },
          },
        })),
      },
    });
    return appliedMigrationNames;
  } catch (error) {
    throw firstFailure ?? error;
  } finally {
    engine.free();
  }
}
