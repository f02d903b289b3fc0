import { Catalogue } from '../catalogue/catalogue.js';
import type { CatalogueData } from '../catalogue/data.js';
import { compareEdit } from '../catalogue/edited.js';
import { RevisionConflictError, StoreUnavailableError } from '../catalogue/store.js';
import type { AsyncEdit, CatalogueStore, Edit } from '../catalogue/store.js';
import type { WriteOptions, WriteResult } from '../catalogue/store.js';
import type { Database } from './database.js';
import { draftRevision, type Draft } from './draft.js';
import { isRefusedData, unavailable } from './failures.js';
import { Follower, type OnEvent } from './follower.js';
import { saveChanges } from './save-changes.js';
import { asOnlyWriter } from './transactions.js';

const NOT_SAVED = 'Nothing was saved.';
const CLOSED = `The database is closed. ${NOT_SAVED}`;
const MAYBE_SAVED = 'It is unknown whether the change was saved: check the newest revision.';

/** Carries an error of the caller's own through the transaction. */
class CallerError extends Error {}

function blameCaller(cause: unknown): never {
  throw new CallerError('The caller failed.', { cause });
}

function asCaller<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    blameCaller(error);
  }
}

async function draftEdit(
  current: Catalogue,
  edit: Edit | AsyncEdit,
  expectedRevision?: number | null,
): Promise<Draft> {
  const { number } = current.revision;
  if (expectedRevision != null && expectedRevision !== number) {
    throw new RevisionConflictError(expectedRevision, number);
  }
  const result = await edit(current.data);
  return draftRevision(current, 'after' in result ? result : compareEdit(current.data, result));
}

export class DatabaseStore implements CatalogueStore {
  private readonly follower: Follower;
  private queue: Promise<unknown> = Promise.resolve();
  private lastFailure: { readonly error: unknown } | null = null;
  private isAbandoned = false;
  private closing: Promise<void> | null = null;

  constructor(
    private readonly database: Database,
    onEvent: OnEvent,
  ) {
    this.follower = new Follower(database, onEvent);
  }

  get catalogue(): Catalogue {
    return this.follower.catalogue;
  }

  get isConnected(): boolean {
    return this.follower.isConnected && !this.closing;
  }

  /** Reads the catalogue, seeds a database that has no revision yet, and follows it from then on. */
  async start(seed: () => CatalogueData): Promise<void> {
    await this.follower.refresh();
    if (this.catalogue.revision.number === 0) {
      await asOnlyWriter(this.database, async (tx) => {
        const current = await this.follower.catchUp(tx);
        if (current.revision.number === 0) await saveChanges(tx, await draftEdit(current, seed));
      });
      await this.follower.refresh();
    }
    this.database.watch(this.follower);
  }

  write(edit: Edit | AsyncEdit, options: WriteOptions = {}): Promise<WriteResult> {
    if (this.closing) {
      return Promise.reject(new StoreUnavailableError(CLOSED));
    }
    const earlierFailure = this.lastFailure;
    const result = this.queue.then(() => {
      // Writes that queued behind a failure share it, instead of each waiting out its own.
      if (this.lastFailure && this.lastFailure !== earlierFailure) {
        throw unavailable(this.database.label, this.lastFailure.error, NOT_SAVED);
      }
      return this.writeNow(edit, options);
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  close({ abandonWrites = false } = {}): Promise<void> {
    this.isAbandoned ||= abandonWrites;
    return (this.closing ??= this.queue.then(() => this.database.close()));
  }

  private stopIfAbandoned(): void {
    if (this.isAbandoned) throw new StoreUnavailableError(CLOSED);
  }

  private async writeNow(edit: Edit | AsyncEdit, options: WriteOptions): Promise<WriteResult> {
    const { expectedRevision, dryRun, onProgress } = options;
    const report = (saved: number, all: number): void => {
      this.stopIfAbandoned();
      onProgress?.(saved, all);
    };
    this.stopIfAbandoned();
    let outcome = NOT_SAVED;
    try {
      const { changes, catalogue } = await asOnlyWriter(this.database, async (tx) => {
        const current = await this.follower.catchUp(tx);
        const draft = await draftEdit(current, edit, expectedRevision).catch(blameCaller);
        const { changes } = draft;
        if (dryRun || changes.length === 0) return { changes, catalogue: current };
        const next = asCaller(
          () => new Catalogue(draft.after, [...current.revisions, draft.revision]),
        );
        await saveChanges(tx, draft, (saved, all) => asCaller(() => report(saved, all)));
        this.follower.ownRevisionId = draft.revision.id;
        outcome = MAYBE_SAVED;
        return { changes, catalogue: next };
      });
      if (outcome === MAYBE_SAVED) {
        await this.database.afterCommit?.(catalogue.revision.id, changes);
        this.follower.adopt(catalogue);
      }
      return { changes, revision: catalogue.revision };
    } catch (error) {
      if (error instanceof CallerError) throw error.cause;
      if (isRefusedData(error)) {
        throw new Error(`The database refused a value. ${NOT_SAVED}`, { cause: error });
      }
      this.lastFailure = { error };
      throw unavailable(this.database.label, error, outcome);
    } finally {
      this.follower.ownRevisionId = null;
    }
  }
}
