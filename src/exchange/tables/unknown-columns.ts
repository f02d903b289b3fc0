import { VARIANTS } from '../../catalogue/data.js';
import { likelyMeant, type Meant } from '../misspelt.js';
import { nameKey } from '../names.js';
import type { Source } from '../reading.js';
import { printedUnits } from '../units.js';
import { figureIn } from './figure-in-cell.js';
import type { Cell, GridRow } from './grid.js';
import { headingAt, placeOf, type Header } from './header.js';
import { matchHeadings } from './headings.js';
import type { Column } from './layout.js';
import { isUnitColumn } from './unit-columns.js';

/** As in "≤ 40", "ca. 40" or "€ 40". */
const BEFORE_FIGURE =
  /^(?:[<>≤≥=~≈\p{Sc}]+|(?:ca|approx|about|max|min|up to|eur|usd|gbp|chf)\.?)\s*/iu;
const RANGE_END = /(?<=\d)\s*(?:[-–…]|\.{2,3}|to)\s*\d[\d.,]*(?![\d.,-])|\s*\p{Sc}$/u;
const COUNTER_HEADING = /^(|no|nr|row|index|pos|id|unnamed0)$/;

/**
 * A column of remarks is skipped with a note; one that may be ours, or holds figures, stops the
 * import. Returns the columns that seem to be misspelt, by position.
 */
export function checkUnknownColumns(
  header: Header,
  rows: readonly GridRow[],
  { place, reading }: Source,
): Map<number, Column> {
  const absent = header.table.columns.filter((column) => !header.columns.includes(column));
  const fields = new Map(absent.map(({ heading, field }) => [heading, field]));
  const misspelt = new Map<number, Column>();
  const width = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  for (let position = 0; position < width; position++) {
    if (header.columns[position] || isUnitColumn(header, position)) continue;
    const cells = rows.map((row) => row.cells[position] ?? null);
    if (cells.every((cell) => cell === null)) continue;

    const heading = headingAt(header, position);
    const at = { ...place, ...placeOf(header, header.row.number, position) };
    const what = heading === null ? 'This column has no heading' : 'This column is unknown';
    const meant = heading === null ? null : likelyMeant(heading, fields);
    const column = absent.find((other) => other.heading === meant?.name);
    if (heading && lacksVariant(heading, header)) {
      const message = `This figure is held for each variant. Give it once for each, with the variant before the heading: ${VARIANTS.join(', ')}.`;
      reading.skip(at, message);
    } else if (meant && column) {
      reading.skip(at, `${what}. ${advice(meant)} If not, rename or delete it.`);
      misspelt.set(position, column);
    } else if (cells.some(holdsFigure) && !countsRows(heading, cells)) {
      const message = `${what}, and its figures would be skipped. Head it as one of the columns of ${header.table.name}, or delete it.`;
      reading.problems.add('SUSPICIOUS', at, message);
    } else {
      reading.problems.add('NOTE', at, `${what}, and was skipped.`);
    }
  }
  return misspelt;
}

/** A data sheet prints one minimum length for all its variants. */
function lacksVariant(heading: string, { table }: Header): boolean {
  const match = matchHeadings([`${VARIANTS[0]} ${heading}`]).find((other) => other.table === table);
  return match?.headings[0]?.column.group === VARIANTS[0];
}

/** It never offers a name in another unit than the one typed. */
function advice({ name, stem, own, unit }: Meant): string {
  if (!unit) {
    return `Did you mean ${stem} (unit), with the unit that its figures have: ${printedUnits(own)}?`;
  }
  return `Did you mean ${unit.factor === 1 ? name : `${stem} (${unit.name})`}?`;
}

export function holdsFigure(cell: Cell): boolean {
  if (typeof cell !== 'string') return figureIn(cell) !== null;
  return figureIn(cell.slice(0, 100).replace(BEFORE_FIGURE, '').replace(RANGE_END, '')) !== null;
}

/** A program that writes a table may number its rows. */
function countsRows(heading: string | null, cells: readonly Cell[]): boolean {
  const numbers = cells.map((cell) => figureIn(cell)?.readings.point);
  const counts = (from: number): boolean => numbers.every((value, at) => value === from + at);
  return COUNTER_HEADING.test(nameKey(heading ?? '')) && (counts(0) || counts(1));
}
