import type { Revision } from '../catalogue/catalogue.js';
import type { Change } from '../catalogue/changes.js';
import type { CatalogueData } from '../catalogue/data.js';
import type { ImportFile, Problem } from '../exchange/index.js';
import type { ShownDifference } from './difference.js';

export interface WriteRequest {
  readonly dryRun?: boolean;
  readonly expectRevision?: number;
  /** The code of the record to show in full. */
  readonly show?: string;
}

export interface ImportRequest extends WriteRequest {
  readonly force?: boolean;
  readonly replace?: boolean;
  readonly decimal?: 'point' | 'comma';
}

export interface WriteReport {
  readonly changes: readonly Change[];
  /** A server of version 0.1.0 gives none. */
  readonly difference?: ShownDifference | null;
  readonly warnings: readonly Problem[];
  readonly revision: { readonly number: number };
}

export type ListedRevision = Pick<Revision, 'number' | 'createdAt' | 'summary'>;

/** Where a command finds the catalogue: in the database itself, or behind a server. */
export interface Target {
  /** For the user; it holds no password. */
  readonly name: string;
  read(revision?: number): Promise<{ data: CatalogueData; revision: number }>;
  import(files: readonly ImportFile[], request: ImportRequest): Promise<WriteReport>;
  restore(number: number, request: WriteRequest): Promise<WriteReport>;
  /** Newest first, with the number of the oldest that can be restored. */
  revisions(most: number): Promise<{ revisions: readonly ListedRevision[]; oldest: number }>;
  revision(
    number: number,
    show?: string,
  ): Promise<{ revision: ListedRevision; difference: ShownDifference | null }>;
}
