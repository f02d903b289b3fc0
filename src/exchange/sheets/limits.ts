const MIB = 1024 * 1024;

/** Each holds for one data sheet, unless it says otherwise. A real one is a page of 4,000 characters. */
export const SHEET_LIMITS = {
  bytes: 10 * MIB,
  pages: 4,
  characters: 40_000,
  seconds: 20,
  memoryMib: 512,
  /** In one call. */
  sheets: 100,
  /** For all sheets of one call. None is begun after it. */
  totalSeconds: 120,
} as const;
