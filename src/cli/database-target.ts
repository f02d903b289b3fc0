import { builtInData } from '../built-in.js';
import { oldestRestorable, requireRevision } from '../catalogue/history.js';
import type { AsyncEdit, CatalogueStore, Edit } from '../catalogue/store.js';
import { DataFolderLockedError } from '../database/embedded/folder-lock.js';
import { openStore } from '../database/open-store.js';
import { pagesOf } from '../history/difference.js';
import { catalogueAt, restoring } from '../history/rewind.js';
import { readStorageSettings } from '../server/settings.js';
import { readShown } from './difference.js';
import { CommandError } from './command-error.js';
import { clearProgress, showProgress } from './progress.js';
import type { Target, WriteReport, WriteRequest } from './target.js';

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

  async function write(
    edit: Edit | AsyncEdit,
    request: WriteRequest,
    restores?: number,
  ): Promise<WriteReport> {
    const { changes, difference, revision } = await withStore((store) => {
      showProgress('Checking');
      return store.write(edit, {
        dryRun: request.dryRun,
        expectedRevision: request.expectRevision,
        restores,
        onProgress: (done, total) => showProgress('Saving', done / total),
      });
    });
    const shown = await readShown(pagesOf(difference), request.show);
    return { changes, difference: shown, revision, warnings: [] };
  }

  return {
    name: settings.databaseUrl === null ? settings.dataDir : 'the database at DATABASE_URL',
    read: (number) =>
      withStore(async (store) => {
        const { catalogue } = store;
        const revision = number ?? catalogue.revision.number;
        const data = await catalogueAt(revision, catalogue.data, store.historyOf(catalogue));
        return { data, revision };
      }),
    async import(files, request) {
      const { readImport } = await import('../exchange/read-import.js');
      const { edit, warnings } = await readImport(files, {
        ...request,
        onProgress: (done, total) => showProgress('Reading', done / total),
      });
      return { ...(await write(edit, request)), warnings };
    },
    restore: (number, request) => write(restoring(number), request, number),
    revisions: (most) =>
      withStore(({ catalogue: { revisions } }) => ({
        revisions: revisions.slice(-most).reverse(),
        oldest: oldestRestorable(revisions),
      })),
    revision: (number, show) =>
      withStore(async (store) => {
        const { catalogue } = store;
        const revision = requireRevision(catalogue.revisions, number);
        const pages = await store.historyOf(catalogue).differenceOf(number);
        return { revision, difference: pages && (await readShown(pages, show)) };
      }),
  };
}
