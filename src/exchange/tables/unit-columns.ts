// A column that gives the unit of each row's figure, or what its price is for.
import { nameKey } from '../names.js';
import { findUnit, unitKey } from '../units.js';
import { figureIn } from './figure-in-cell.js';
import type { Cell, GridRow } from './grid.js';
import type { Header } from './header.js';

const UNIT_LABEL =
  /^(?:(?:price|pricing|sales|force|speed|length|width|weight|power)?units?(?:ofmeasure(?:ment)?)?|uom|(?:preis|mengen|maß|mass)?einheit(?:en)?|pe|me|(?:price|preis)?basis|(?:price|preis)?(?:per|je|pro))\d?$/;

export function isUnitLabel(cell: Cell | undefined): cell is string {
  return typeof cell === 'string' && UNIT_LABEL.test(nameKey(cell));
}

export function isUnitColumn({ columns, row }: Header, position: number): boolean {
  return !columns[position] && isUnitLabel(row.cells[position]);
}

/**
 * Moves each unit into the cell on its left, where it can be meant for no other. Like a row of
 * units, it overrules our own name for a column, but not a printed unit. `SkippedText` checks
 * the units that stay behind.
 */
export function withUnitCells(
  header: Header,
  unitsRow: GridRow | null,
  rows: GridRow[],
): GridRow[] {
  const { columns, headings, table } = header;
  // In a price list, "m" is what the price is for.
  if (table.shape.fields.currency) return rows;
  const fits = (cell: Cell | undefined, at: number): boolean => {
    const field = columns[at]?.field;
    if (typeof cell !== 'string' || field?.kind !== 'number') return false;
    return unitKey(cell) !== '' && findUnit(unitKey(cell), field.unit) !== null;
  };
  const isFor = (cell: Cell | undefined, at: number): boolean =>
    fits(cell, at) &&
    columns.every((_, other) => !fits(cell, other) || isUnitColumn(header, other + 1));
  const isBare = (cell: Cell | undefined): cell is string | number =>
    typeof cell !== 'object' && figureIn(cell)?.unit === null;

  const served = [...columns.keys()].filter((at) => {
    const heading = headings[at];
    if (!heading || !isUnitColumn(header, at + 1) || unitsRow?.cells[at]) return false;
    if (heading.unit && (heading.printsUnit || heading.unit.factor !== 1)) return false;
    const units = new Set(rows.flatMap(({ cells }) => (isBare(cells[at]) ? [cells[at + 1]] : [])));
    return [...units].every((unit) => isFor(unit, at));
  });
  if (served.length === 0) return rows;
  return rows.map(({ number, cells: [...cells] }) => {
    for (const at of served) {
      const [value, unit] = [cells[at], cells[at + 1]];
      if (!figureIn(value) && isFor(unit, at)) cells[at + 1] = null;
      if (typeof unit !== 'string' || !isBare(value)) continue;
      const name = unit.replace(/[()[\]]/g, '');
      cells[at] =
        typeof value === 'number'
          ? { kind: 'measure', value, unit: name, per: null }
          : `${value} ${name}`;
      cells[at + 1] = null;
    }
    return { number, cells };
  });
}
