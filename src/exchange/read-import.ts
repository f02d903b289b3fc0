import { decodeText } from './decode.js';
import { readJson, readJsonRecord } from './json/read.js';
import { TooLargeError } from './limits.js';
import { pendingChange, type PendingChange } from './merge/pending-change.js';
import { ImportRefusedError, NOWHERE, UnreadableError } from './problems.js';
import { Reading, type Source } from './reading.js';

export interface ImportFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ImportOptions {
  /** Settles figures such as 8.640 where a file's own figures do not. */
  readonly decimal?: 'point' | 'comma' | null;
  /** Lets suspicious figures through. */
  readonly force?: boolean;
  /** Makes the catalogue exactly what the files hold. */
  readonly replace?: boolean;
  /** Counts bytes. */
  readonly onProgress?: (done: number, total: number) => void;
}

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
const PDF_SIGNATURE = [0x25, 0x50, 0x44, 0x46, 0x2d];
const OLD_OFFICE_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

/**
 * Reads JSON, CSV and XLSX files. Only an oversized import is refused here: `edit` reports all
 * other problems together, since some depend on the stored catalogue.
 */
export async function readImport(
  files: readonly ImportFile[],
  options: ImportOptions = {},
): Promise<PendingChange> {
  const reading = new Reading();
  const total = files.reduce((sum, file) => sum + file.bytes.length, 0);
  let place = NOWHERE;
  let done = 0;
  try {
    if (files.length === 0) reading.skip(NOWHERE, 'There is no file to import.');
    reading.budget.spend('files', files.length);
    reading.budget.spend('totalBytes', total);
    for (const file of files) {
      place = { ...NOWHERE, file: file.name };
      const onProgress = (share: number): void =>
        options.onProgress?.(done + Math.floor(share * file.bytes.length), total);
      const source = { place, reading, decimal: options.decimal ?? null, onProgress };
      await reading.attempt(place, () => readFile(file, source));
      onProgress(1);
      done += file.bytes.length;
    }
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    throw new ImportRefusedError([{ severity: 'ERROR', ...place, message: error.message }]);
  }
  return pendingChange(reading, options);
}

async function readFile({ name, bytes }: ImportFile, source: Source): Promise<void> {
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP_SIGNATURE)) {
    const { readXlsx } = await import('./xlsx/read.js');
    return readXlsx(bytes, source);
  }
  if (startsWith(OLD_OFFICE_SIGNATURE)) {
    throw new UnreadableError(
      'This is an old .xls workbook or one with a password. Save it as .xlsx without a password.',
    );
  }
  if (startsWith(PDF_SIGNATURE)) {
    throw new UnreadableError(
      'This is a PDF. Turn a data sheet into a file to import with "pitchline read" (readDataSheets in the API).',
    );
  }
  const text = await decodeText(bytes, source);
  if (text.trim() === '') throw new UnreadableError('The file is empty.');
  const isJson = /\.json$/i.test(name) || /^\s*\{\s*["}]/.test(text);
  if (isJson) return readJson(text, source);
  const { readCsv } = await import('./csv/read.js');
  readCsv(text, source);
}

/** Saves one belt, with its family and profile if given. Each has the shape of the JSON format. */
export function beltChange(
  input: { readonly belt: unknown; readonly family?: unknown; readonly profile?: unknown },
  options: { readonly force?: boolean } = {},
): PendingChange {
  const reading = new Reading();
  const read = (section: keyof Reading['records'], path: keyof typeof input): void =>
    readJsonRecord(input[path] ?? null, section, { ...NOWHERE, path }, reading);
  if (input.family != null) read('families', 'family');
  if (input.profile != null) read('profiles', 'profile');
  read('belts', 'belt');
  return pendingChange(reading, { force: options.force ?? false });
}
