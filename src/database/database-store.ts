import { Catalogue } from '../catalogue/catalogue.js';
import type { CatalogueData } from '../catalogue/data.js';
import type { History } from '../catalogue/history.js';
import { RevisionConflictError, StoreUnavailableError } from '../catalogue/store.js';
import type { AsyncEdit, CatalogueStore, Edit } from '../catalogue/store.js';
import type { WriteOptions, WriteResult } from '../catalogue/store.js';
import { compare } from '../history/difference.js';
import type { Database } from './database.js';
import { draftRevision, type Draft } from './draft.js';
import { isRefusedData, unavailable } from './failure-reasons.js';
import { Follower, type OnEvent } from './follower.js';
import { saveChanges } from './save-changes.js';
import { StoredHistory, type Reader } from './stored-history.js';
import { asOnlyWriter, inSnapshot, keepingAlive, type Transaction } from './transactions.js';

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

  historyOf(catalogue: Catalogue): History {
    return this.readHistory(catalogue, (read) => inSnapshot(this.database, read));
  }

  /** Reads the catalogue, seeds a database that has no revision yet, and follows it from then on. */
  async start(seed: () => CatalogueData): Promise<void> {
    await this.follower.refresh();
    if (this.catalogue.revision.number === 0) {
      await asOnlyWriter(this.database, async (tx) => {
        const current = await this.follower.catchUp(tx);
        if (current.revision.number === 0)
          await saveChanges(tx, await this.draft(tx, current, seed));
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

  private readHistory({ revisions }: Catalogue, run: Reader, outcome?: string): History {
    return new StoredHistory(revisions, (read) =>
      run(read).catch((error: unknown) => {
        throw unavailable(this.database.label, error, outcome);
      }),
    );
  }

  private async draft(
    tx: Transaction,
    current: Catalogue,
    edit: Edit | AsyncEdit,
    { expectedRevision, restores }: WriteOptions = {},
  ): Promise<Draft> {
    const { number } = current.revision;
    if (expectedRevision != null && expectedRevision !== number) {
      throw new RevisionConflictError(expectedRevision, number);
    }
    const history = this.readHistory(current, (read) => read(tx), NOT_SAVED);
    const result = await keepingAlive(tx, async () => edit(current.data, history));
    const compared = 'after' in result ? result : compare(current.data, result);
    return draftRevision(current, compared, restores);
  }

  private stopIfAbandoned(): void {
    if (this.isAbandoned) throw new StoreUnavailableError(CLOSED);
  }

  private async writeNow(edit: Edit | AsyncEdit, options: WriteOptions): Promise<WriteResult> {
    const { dryRun, onProgress } = options;
    const report = (saved: number, all: number): void => {
      this.stopIfAbandoned();
      onProgress?.(saved, all);
    };
    this.stopIfAbandoned();
    let outcome = NOT_SAVED;
    try {
      const { draft, catalogue } = await asOnlyWriter(this.database, async (tx) => {
        const current = await this.follower.catchUp(tx);
        const draft = await this.draft(tx, current, edit, options).catch(blameCaller);
        if (dryRun || draft.changes.length === 0) return { draft, catalogue: current };
        const next = asCaller(
          () => new Catalogue(draft.after, [...current.revisions, draft.revision]),
        );
        await saveChanges(tx, draft, (saved, all) => asCaller(() => report(saved, all)));
        this.follower.ownRevisionId = draft.revision.id;
        outcome = MAYBE_SAVED;
        return { draft, catalogue: next };
      });
      const { changes, difference } = draft;
      if (outcome === MAYBE_SAVED) {
        await this.database.afterCommit?.(catalogue.revision.id, changes);
        this.follower.adopt(catalogue);
      }
      return { changes, difference, revision: catalogue.revision };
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
