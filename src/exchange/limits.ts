import { grouped } from '../catalogue/validation/text.js';

const MIB = 1024 * 1024;

/** Each holds for all files of one import together, unless it says otherwise. */
export const IMPORT_LIMITS = {
  totalBytes: 32 * MIB,
  /** What the workbooks hold once unpacked. */
  unpackedBytes: 128 * MIB,
  files: 100,
  /** Belts, profiles and families. */
  records: 20_000,
  /** Rows of tables, and objects and lists in JSON. */
  rows: 500_000,
  /** Cells of tables, and values in JSON. */
  cells: 4_000_000,
  /** In one table. */
  columns: 256,
  /** In one workbook. */
  sheets: 100,
  /** Listed in one refusal; the rest are counted. */
  problems: 1000,
} as const;

type Spendable = 'totalBytes' | 'unpackedBytes' | 'files' | 'records' | 'rows' | 'cells';

const WORDING: Record<Spendable, string> = {
  totalBytes: `${IMPORT_LIMITS.totalBytes / MIB} MiB`,
  unpackedBytes: `${IMPORT_LIMITS.unpackedBytes / MIB} MiB once unpacked`,
  files: `${IMPORT_LIMITS.files} files`,
  records: `${grouped(IMPORT_LIMITS.records)} belts, profiles and families`,
  rows: `${grouped(IMPORT_LIMITS.rows)} rows`,
  cells: `${grouped(IMPORT_LIMITS.cells)} cells`,
};

/** Ends the whole import at once. */
export class TooLargeError extends Error {}

export function checkLimit(what: Spendable, amount: number): void {
  if (amount > IMPORT_LIMITS[what]) {
    throw new TooLargeError(`The import is too large: the limit is ${WORDING[what]}.`);
  }
}

/** What one import has used of its limits. */
export class Budget {
  private readonly spent: Partial<Record<Spendable, number>> = {};

  spend(what: Spendable, amount: number): void {
    this.spent[what] = (this.spent[what] ?? 0) + amount;
    checkLimit(what, this.spent[what]);
  }
}
