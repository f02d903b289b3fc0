import { isLimit } from '../../catalogue/validation/fields.js';
import { likelyName } from '../names.js';
import type { Source } from '../reading.js';
import { holdsNumber } from './cells.js';
import { columnLetters, type Cell, type GridRow } from './grid.js';
import { headingAt, type Header } from './header.js';
import type { Column } from './layout.js';

/**
 * A column of prices or remarks is skipped with a note; one that may be ours stops the import.
 * Returns the columns that seem to be misspelt, by position.
 */
export function checkUnknownColumns(
  header: Header,
  rows: readonly GridRow[],
  { place, reading }: Source,
): Map<number, Column> {
  const absent = header.table.columns.filter((column) => !header.columns.includes(column));
  const groups = new Set(header.columns.map((column) => column?.group));
  const absentLimits = absent
    .filter(
      (column) =>
        isLimit(column.field) &&
        (column.group === 'guide' || !column.group || groups.has(column.group)),
    )
    .map((column) => column.heading);

  const filled = new Set<number>();
  const numeric = new Set<number>();
  for (const { cells } of rows) {
    for (const [position, cell] of cells.entries()) {
      if (cell === null || header.columns[position]) continue;
      filled.add(position);
      if (!numeric.has(position) && holdsFigure(cell)) {
        numeric.add(position);
      }
    }
  }
  const misspelt = new Map<number, Column>();
  for (const position of filled) {
    const heading = headingAt(header, position);
    const at = { ...place, row: header.row.number, column: heading ?? columnLetters(position) };
    const what = heading === null ? 'This column has no heading' : 'This column is unknown';
    const meant =
      heading &&
      likelyName(
        heading,
        absent.map((column) => column.heading),
      );
    if (meant) {
      reading.skip(at, `${what}. Did you mean ${meant}? If not, rename or delete it.`);
      for (const column of absent) if (column.heading === meant) misspelt.set(position, column);
    } else if (numeric.has(position) && absentLimits.length > 0) {
      const message = `${what}, and its figures would be skipped while the table lacks ${absentLimits.join(', ')}.`;
      reading.problems.add('SUSPICIOUS', at, message);
    } else {
      reading.problems.add('NOTE', at, `${what}, and was skipped.`);
    }
  }
  return misspelt;
}

function holdsFigure(cell: Cell): boolean {
  return holdsNumber(typeof cell === 'string' ? cell.replace(/ ?(mm|m\/s)$/, '') : cell);
}
