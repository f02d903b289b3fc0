// An export's empty cell clears a stored value, so a workbook of sheets is written another way.
import { NO_DATA, type CatalogueData } from '../../catalogue/data.js';
import type { Row, Shape } from '../../catalogue/validation/fields.js';
import { RATING, SECTION_SHAPES, SECTIONS } from '../../catalogue/validation/shapes.js';
import { KEEP } from '../tables/keep.js';
import { TABLES, type Table } from '../tables/layout.js';
import { tableRows, type Value } from '../tables/write.js';
import { writeWorkbook, type FilledTable } from '../xlsx/write.js';
import type { Records } from './split-draft.js';

/** It leaves out each table and column that no sheet prints, and marks the other gaps as KEEP. */
export function sheetsWorkbook(records: Records): Promise<Uint8Array> {
  const hasFabrics = records.belts.some(({ fabrics }) => fabrics);
  // With no row in the table of fabrics, a belt would lose its own.
  const belts = records.belts.map((belt) =>
    hasFabrics ? { fabrics: [{ fabric: KEEP }], ...belt } : belt,
  );
  const all = { ...NO_DATA, ...records, belts };
  const sections = SECTIONS.map((name) => [
    name,
    all[name].map((row) => filled(row, SECTION_SHAPES[name])),
  ]);
  const data = Object.fromEntries(sections) as CatalogueData;
  const tables = TABLES.map((table) => withUsedColumns(table, tableRows(data, table)));
  // In a draft, a table that a belt needs is there to be filled.
  const isNeeded = ({ section, list }: Table): boolean =>
    SECTION_SHAPES[section].lists[list ?? '']?.isRequired ?? false;
  return writeWorkbook(tables.filter(({ table, rows }) => rows.length > 0 || isNeeded(table)));
}

function filled(row: Row, shape: Shape, isPrinted = true): Row {
  const values = Object.entries(shape.members).map(([name, member]): [string, unknown] => {
    const value = row[name];
    if (member.kind === 'part')
      return [name, filled((value ?? {}) as Row, member.shape, value !== undefined)];
    if (member.kind === 'list')
      return [name, ((value ?? []) as Row[]).map((item) => filled(item, member.shape))];
    if (member.kind === 'series') return [name, []];
    // Force and power say the same, so an old one of them must not stay beside a new other.
    const isBlank = (member.isRequired && isPrinted) || shape === RATING;
    return [name, value ?? (isBlank ? null : KEEP)];
  });
  return Object.fromEntries(values);
}

/** A variant's empty force must stay, as it says that the variant is not made. */
function withUsedColumns(table: Table, rows: readonly Value[][]): FilledTable {
  const [first, ...others] = table.columns;
  const isUsed = table.columns.map(
    ({ field }, index) =>
      field.isRequired ||
      table.shape === RATING ||
      rows.some((row) => row[index] !== KEEP && row[index] !== null),
  );
  return {
    table: { ...table, columns: [first, ...others.filter((_, index) => isUsed[index + 1])] },
    rows: rows.map((row) => row.filter((_, index) => isUsed[index])),
  };
}
