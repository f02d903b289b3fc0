import { Failure } from '../../configurator/api/request.js';
import type { DecimalMark } from '../../generated/operations.js';
import type { Change, Upload } from '../change.js';

/** The import's own limits. A far larger request would be cut off with no answer. */
const MOST = { mib: 32, files: 100 };

export interface DroppedFile {
  readonly name: string;
  readonly size: number;
  /** Read when it is dropped, so that a save sends the very bytes that were previewed. */
  readonly base64: string;
  readonly isSheet: boolean;
}

/** What has been chosen for an import: files or a bundled range. */
export interface Draft {
  readonly files: readonly DroppedFile[];
  readonly range: string | null;
  readonly replace: boolean;
  readonly decimal: DecimalMark | null;
}

export const NO_DRAFT: Draft = { files: [], range: null, replace: false, decimal: null };

/** A spreadsheet's tab-separated table has this ending too. */
export function mayBeEither({ name }: DroppedFile): boolean {
  return /\.txt$/i.test(name);
}

export function changeOf({ files, range, replace, decimal }: Draft): Change | null {
  if (range !== null) return { kind: 'range', name: range };
  if (files.length === 0) return null;
  const uploads = (isSheet: boolean): Upload[] =>
    files.filter((file) => file.isSheet === isSheet).map(({ name, base64 }) => ({ name, base64 }));
  return { kind: 'files', files: uploads(false), sheets: uploads(true), replace, decimal };
}

/** A file that is dropped again, as after a correction, takes the place of the earlier one. */
export function joined<Old extends { name: string }, New extends { name: string }>(
  earlier: readonly Old[],
  added: readonly New[],
): (Old | New)[] {
  return [...earlier.filter((file) => !added.some(({ name }) => name === file.name)), ...added];
}

export async function readFiles(
  added: readonly File[],
  earlier: readonly DroppedFile[],
): Promise<DroppedFile[]> {
  const all = joined(earlier, added);
  if (all.length > MOST.files || all.reduce((sum, { size }) => sum + size, 0) > MOST.mib << 20) {
    throw new Failure(
      `One import takes ${MOST.files} files and ${MOST.mib} MiB at most. Add fewer at a time.`,
    );
  }
  return Promise.all(added.map(readFile));
}

function readFile(file: File): Promise<DroppedFile> {
  const { name, size } = file;
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      const base64 = (reader.result as string).split(';base64,')[1] ?? '';
      const isPdf = atob(base64.slice(0, 8)).startsWith('%PDF-');
      resolve({ name, size, base64, isSheet: isPdf || /\.(pdf|txt|md)$/i.test(name) });
    };
    reader.onerror = () =>
      reject(new Failure(`${name} cannot be read. If it is a folder, drop the files in it.`));
    reader.readAsDataURL(file);
  });
}
