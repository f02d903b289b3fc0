export { exportCsv } from './csv/write.js';
export { exportJson } from './json/write.js';
export { IMPORT_LIMITS } from './limits.js';
export type { PendingChange } from './merge/pending-change.js';
export { formatProblem, ImportRefusedError, type Problem } from './problems.js';
export { beltChange, readImport, type ImportFile, type ImportOptions } from './read-import.js';
export { exportXlsx } from './xlsx/write.js';
