// What a job can be asked to do. This runs in the job's own process, which serves one job only.
import type { Change } from '../../catalogue/changes.js';
import { compareEdit } from '../../catalogue/edited.js';
import { exportJson } from '../json/write.js';
import type { PendingChange } from '../merge/pending-change.js';
import type { Problem } from '../problems.js';
import type { ImportOptions } from '../read-import.js';
import { Assembly, partsOf, type Part } from './parts.js';

const files: { readonly name: string; readonly chunks: Uint8Array[] }[] = [];
const current = new Assembly();
let pending: PendingChange | undefined;
let editedParts: Iterator<Part, undefined> | undefined;

export function addFile(name: string): void {
  files.push({ name, chunks: [] });
}

/** To the last file. */
export function addBytes(chunk: Uint8Array): void {
  files.at(-1)?.chunks.push(chunk);
}

/** To the catalogue that the job works on. */
export function addPart(part: Part): void {
  current.add(part);
}

export async function readFiles(options: Omit<ImportOptions, 'onProgress'>): Promise<void> {
  const { readImport } = await import('../read-import.js');
  const whole = files.splice(0).map(({ name, chunks }) => ({ name, bytes: Buffer.concat(chunks) }));
  pending = await readImport(whole, options);
}

/** Merges what was read into the catalogue. `nextPart` then gives the result. */
export function applyChange(): { changes: readonly Change[]; warnings: readonly Problem[] } {
  if (!pending) throw new Error('Nothing has been read.');
  const { after, changes } = compareEdit(current.data, pending.edit(current.data));
  editedParts = partsOf(after, current.data);
  return { changes, warnings: pending.warnings };
}

export function nextPart(): Part | undefined {
  return editedParts?.next().value;
}

export function writeJson(): string {
  return exportJson(current.data);
}
