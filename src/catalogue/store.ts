import type { Catalogue, Revision } from './catalogue.js';
import type { Change } from './changes.js';
import type { CatalogueData } from './data.js';
import type { Edited } from './edited.js';
import type { Difference, History } from './history.js';

/** Where the catalogue is kept. Reads come from memory; only writes wait for a database. */
export interface CatalogueStore {
  /** The newest catalogue known. Read it once for each request. */
  readonly catalogue: Catalogue;
  /** False while the database is out of reach. */
  readonly isConnected: boolean;
  /**
   * Saves what `edit` makes of the newest catalogue, in one transaction and one writer at a time.
   * `edit` returns valid, canonical data or throws. A write that changes nothing makes no revision.
   */
  write(edit: Edit | AsyncEdit, options?: WriteOptions): Promise<WriteResult>;
  /** The past of a catalogue that this store gave. Within a write, use the edit's own. */
  historyOf(catalogue: Catalogue): History;
  /** Waits for the writes in hand. With `abandonWrites`, long and waiting ones are given up. */
  close(options?: { readonly abandonWrites?: boolean }): Promise<void>;
}

export type Edit = (current: CatalogueData) => CatalogueData;
/** For an edit that would hold the event loop: it has the work done, and compared, elsewhere. */
export type AsyncEdit = (current: CatalogueData, history: History) => Promise<Compared>;

export interface Compared extends Edited {
  readonly difference: Difference;
}

export interface WriteOptions {
  readonly expectedRevision?: number | null;
  readonly dryRun?: boolean;
  /** The revision that the edit brings back, for the summary. */
  readonly restores?: number;
  readonly onProgress?: (beltsSaved: number, beltsInAll: number) => void;
}

export interface WriteResult {
  readonly changes: readonly Change[];
  readonly difference: Difference;
  /** The revision in force after the write. */
  readonly revision: Revision;
}

export class RevisionConflictError extends Error {
  constructor(
    readonly expectedRevision: number,
    readonly currentRevision: number,
  ) {
    super(
      `The catalogue is at revision ${currentRevision}, not at the expected ${expectedRevision}. Nothing was saved.`,
    );
  }
}

/** The database cannot be used. The message is one line, fit to show, with no SQL or password. */
export class StoreUnavailableError extends Error {}
