// What a job can be asked to do. This runs in the job's own process, which serves one job only.
import type { Change } from '../../catalogue/changes.js';
import type { CatalogueData } from '../../catalogue/data.js';
import type { Difference, RecordDelta } from '../../catalogue/history.js';
import { compare } from '../../history/difference.js';
import { Rewind } from '../../history/rewind.js';
import { exportJson } from '../json/write.js';
import type { PendingChange } from '../merge/pending-change.js';
import type { Problem } from '../problems.js';
import type { beltChange, ImportOptions } from '../read-import.js';
import { Assembly, partsOf, type Part } from './parts.js';

const ROWS_A_PART = 100;

const files: { readonly name: string; readonly chunks: Uint8Array[] }[] = [];
const current = new Assembly();
let pending: PendingChange | undefined;
let rewind: Rewind | undefined;
let rewound: CatalogueData | undefined;
let unsent: { [List in keyof Difference]: Difference[List][number][] } | undefined;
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

export async function readBelt(...args: Parameters<typeof beltChange>): Promise<void> {
  pending = (await import('../read-import.js')).beltChange(...args);
}

/** Takes the catalogue back by these changes, newest first. */
export function undo(changes: readonly RecordDelta[]): void {
  (rewind ??= new Rewind(current.data)).undo(changes);
}

/** What is applied or written from here on is the state that undoing has led to. */
export async function finishUndoing(number: number, digest: string | null): Promise<void> {
  rewound = await (rewind ?? new Rewind(current.data)).finish(number, digest);
}

/** Applies what was read or undone. `nextPart` and `nextDifference` then give the result. */
export function applyChange(): { changes: readonly Change[]; warnings: readonly Problem[] } {
  const result = rewound ?? pending?.edit(current.data);
  if (!result) throw new Error('Nothing has been read.');
  const { after, changes, difference } = compare(current.data, result);
  editedParts = partsOf(after, current.data);
  unsent = { records: [...difference.records], strongerBelts: [...difference.strongerBelts] };
  return { changes, warnings: pending?.warnings ?? [] };
}

export function nextDifference(): Difference | undefined {
  if (!unsent || unsent.records.length + unsent.strongerBelts.length === 0) return undefined;
  return {
    records: unsent.records.splice(0, ROWS_A_PART),
    strongerBelts: unsent.strongerBelts.splice(0, ROWS_A_PART),
  };
}

export function nextPart(): Part | undefined {
  return editedParts?.next().value;
}

export function writeJson(): string {
  return exportJson(rewound ?? current.data);
}

/** In Base64. */
export async function writeWorkbook(): Promise<string> {
  const { exportXlsx } = await import('../xlsx/write.js');
  return Buffer.from(await exportXlsx(rewound ?? current.data)).toString('base64');
}
