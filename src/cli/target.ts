import { builtInData } from '../built-in.js';
import type { Change } from '../catalogue/changes.js';
import type { CatalogueData } from '../catalogue/data.js';
import type { CatalogueStore } from '../catalogue/store.js';
import { DataFolderLockedError } from '../database/errors.js';
import { openStore } from '../database/open-store.js';
import { readImport, type ImportFile, type Problem } from '../exchange/index.js';
import { readStorageSettings } from '../server/settings.js';
import { CommandError } from './failure.js';
import { clearProgress, showProgress } from './progress.js';

export interface ImportRequest {
  readonly dryRun?: boolean;
  readonly force?: boolean;
  readonly replace?: boolean;
  readonly decimal?: 'point' | 'comma';
  readonly expectRevision?: number;
}

export interface ImportReport {
  readonly changes: readonly Change[];
  readonly warnings: readonly Problem[];
  readonly revision: { readonly number: number };
}

/** Where `import` and `export` find the catalogue: in the database itself, or behind a server. */
export interface Target {
  /** For the user; it holds no password. */
  readonly name: string;
  read(): Promise<{ data: CatalogueData; revision: number }>;
  import(files: readonly ImportFile[], request: ImportRequest): Promise<ImportReport>;
}

/** A mistyped setting creates a new database, which the user must hear of. */
function onEvent(_level: string, message: string): void {
  clearProgress();
  console.error(message);
}

export function databaseTarget(env: NodeJS.ProcessEnv): Target {
  const settings = readStorageSettings(env);

  async function withStore<T>(use: (store: CatalogueStore) => T | Promise<T>): Promise<T> {
    showProgress('Opening the database');
    const store = await openStore({ ...settings, seed: builtInData, onEvent }).catch(
      (error: unknown) => {
        if (!(error instanceof DataFolderLockedError)) throw error;
        throw new CommandError(
          `${error.message} Use --url with that server's GraphQL address, and set PITCHLINE_ADMIN_TOKEN.`,
        );
      },
    );
    try {
      return await use(store);
    } finally {
      await store.close();
    }
  }

  return {
    name: settings.databaseUrl === null ? settings.dataDir : 'the database at DATABASE_URL',
    read: () =>
      withStore(({ catalogue }) => ({ data: catalogue.data, revision: catalogue.revision.number })),
    async import(files, request) {
      const { edit, warnings } = await readImport(files, {
        ...request,
        onProgress: (done, total) => showProgress('Reading', done / total),
      });
      const result = await withStore((store) => {
        showProgress('Checking');
        return store.write(edit, {
          dryRun: request.dryRun,
          expectedRevision: request.expectRevision,
          onProgress: (done, total) => showProgress('Saving', done / total),
        });
      });
      return { ...result, warnings };
    },
  };
}
