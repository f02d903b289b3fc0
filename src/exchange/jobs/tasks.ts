// What a job can be asked to do. This runs in the job's own process.
import { exportJson } from '../json/write.js';
import type { PendingChange } from '../merge/pending-change.js';
import type { Problem } from '../problems.js';
import type { ImportFile, ImportOptions } from '../read-import.js';
import { pack, unpack, type PackedCatalogue } from './packing.js';

let pending: PendingChange | undefined;

export async function readFiles(
  files: readonly ImportFile[],
  options: Omit<ImportOptions, 'onProgress'>,
): Promise<void> {
  const { readImport } = await import('../read-import.js');
  pending = await readImport(files, options);
}

/** Merges what was read into a catalogue. Only the records that differ travel back. */
export async function applyChange(
  packed: PackedCatalogue,
): Promise<{ edited: PackedCatalogue; warnings: readonly Problem[] }> {
  if (!pending) throw new Error('Nothing has been read.');
  const current = await unpack(packed);
  return { edited: await pack(pending.edit(current), current), warnings: pending.warnings };
}

export async function writeJson(packed: PackedCatalogue): Promise<string> {
  return exportJson(await unpack(packed));
}
