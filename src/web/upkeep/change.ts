// The four ways to change the catalogue, behind one signature.
import { request } from '../configurator/api/request.js';
import {
  DeleteBeltDocument,
  ImportFilesDocument,
  ImportRangeDocument,
  RestoreRevisionDocument,
  type DecimalMark,
  type WrittenFragment,
} from '../generated/operations.js';

export interface Upload {
  readonly name: string;
  readonly text?: string;
  readonly base64?: string;
}

export interface FilesChange {
  readonly kind: 'files';
  readonly files: readonly Upload[];
  /** Data sheets, which must be read into a file before anything is written. */
  readonly sheets: readonly Upload[];
  readonly replace: boolean;
  readonly decimal: DecimalMark | null;
}

export type Change =
  | FilesChange
  | { readonly kind: 'range'; readonly name: string }
  | { readonly kind: 'delete'; readonly code: string }
  | { readonly kind: 'restore'; readonly revision: number };

export const FIRST_PAGE = { first: 20, offset: 0, figureOffset: 0, strongerOffset: 0 };
export type DifferencePage = Partial<typeof FIRST_PAGE>;

export interface WriteOptions extends DifferencePage {
  readonly dryRun: boolean;
  readonly force: boolean;
  readonly expectedRevision: number | null;
  readonly withBelt?: boolean;
  readonly belt?: string | null;
}

export async function write(
  change: Change,
  { force, ...options }: WriteOptions,
  signal: AbortSignal,
): Promise<WrittenFragment> {
  const shared = { ...FIRST_PAGE, withBelt: false, ...options };
  const send = (): Promise<{ written: WrittenFragment }> => {
    switch (change.kind) {
      case 'files': {
        const { replace, decimal } = change;
        const files = [...change.files];
        return request(ImportFilesDocument, { ...shared, files, replace, decimal, force }, signal);
      }
      case 'range':
        return request(ImportRangeDocument, { ...shared, name: change.name, force }, signal);
      case 'delete':
        return request(DeleteBeltDocument, { ...shared, code: change.code }, signal);
      case 'restore':
        return request(RestoreRevisionDocument, { ...shared, revision: change.revision }, signal);
    }
  };
  return (await send()).written;
}
