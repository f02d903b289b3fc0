import { shown } from '../../catalogue/validation/text.js';
import { IMPORT_LIMITS, type Budget } from '../limits.js';
import { holdsNumber } from '../tables/figure-in-cell.js';
import type { Cell, GridRow } from '../tables/grid.js';
import { damaged, isOn, type Archive, type Attributes } from './archive.js';
import { cellOf } from './cell.js';
import { TextCollector } from './rich-text.js';
import type { Workbook } from './workbook.js';

const LAST_ROW = 1_048_576;

/** Something that the user may not have seen, to say if the sheet turns out to be a table. */
export interface Remark {
  readonly row: number | null;
  readonly column: number | null;
  readonly message: string;
}

export interface Sheet {
  readonly rows: readonly GridRow[];
  readonly remarks: readonly Remark[];
  /** The first row that goes on beyond the columns that a table can have. */
  readonly tooWideAt: number | null;
}

/** Only filled cells take up room, whatever size the sheet claims to have. */
export async function readWorksheet(
  archive: Archive,
  path: string,
  workbook: Workbook,
  budget: Budget,
): Promise<Sheet> {
  const rows = new Map<number, GridRow>();
  const remarks: Remark[] = [];
  const hiddenRows = new Set<number>();
  const hiddenColumns = new Set<number>();
  let tooWideAt: number | null = null;
  const put = (number: number, column: number, cell: Cell): void => {
    if (column >= IMPORT_LIMITS.columns) {
      tooWideAt ??= number;
      return;
    }
    const row = rows.get(number) ?? { number, cells: [] };
    if (row.cells.length === 0) budget.spend('rows', 1);
    budget.spend('cells', Math.max(1, column + 1 - row.cells.length));
    // One shared text can fill any number of cells.
    if (typeof cell === 'string') budget.spend('unpackedBytes', cell.length);
    while (row.cells.length < column) row.cells.push(null);
    row.cells[column] = cell;
    rows.set(number, row);
  };

  const collector = new TextCollector(budget);
  let [row, column] = [0, -1];
  let attributes: Attributes = {};
  let [isFormula, isRowHidden] = [false, false];
  const closeCell = (): void => {
    const stored = {
      attributes,
      isFormula,
      value: collector.takeValue(),
      inline: collector.take(),
    };
    const { cell, struck } = cellOf(stored, workbook, budget);
    if (struck)
      remarks.push({ row, column, message: `The struck-out ${shown(struck)} was left out.` });
    if (cell === null) return;
    put(row, column, cell);
    if (isRowHidden) hiddenRows.add(row);
  };
  await archive.parse(path, {
    open(tag, given) {
      collector.open(tag, given);
      if (tag === 'row') {
        [row, column, isRowHidden] = [given.r ? Number(given.r) : row + 1, -1, isOn(given.hidden)];
      } else if (tag === 'col' && isOn(given.hidden)) {
        const last = Math.min(Number(given.max), IMPORT_LIMITS.columns);
        for (let at = Math.max(1, Number(given.min)); at <= last; at++) hiddenColumns.add(at - 1);
      } else if (tag === 'f') isFormula = true;
      else if (tag === 'mergeCell') spreadMerged(given.ref ?? '', rows, put, budget);
      else if (tag === 'c') {
        [row, column] = given.r ? parseAddress(given.r) : [row, column + 1];
        if (!(Number.isInteger(row) && row >= 1 && row <= LAST_ROW))
          throw damaged('a row has no number');
        [attributes, isFormula] = [given, false];
      }
    },
    text: (text) => collector.add(text),
    close(tag) {
      collector.close(tag);
      if (tag === 'c') closeCell();
    },
  });

  const sorted = [...rows.values()].sort((a, b) => a.number - b.number);
  return {
    rows: sorted,
    remarks: [...remarks, ...hiddenRemarks(sorted, hiddenRows, hiddenColumns)],
    tooWideAt,
  };
}

/** A filter hides rows too, so what is hidden is read. */
function hiddenRemarks(
  rows: readonly GridRow[],
  hiddenRows: ReadonlySet<number>,
  hiddenColumns: ReadonlySet<number>,
): Remark[] {
  const remarks: Remark[] = [...hiddenColumns]
    .filter((column) => rows.some(({ cells }) => (cells[column] ?? null) !== null))
    .map((column) => ({
      row: null,
      column,
      message: 'This column is hidden, but counts like any other.',
    }));
  const [first, ...others] = rows.filter(({ number }) => hiddenRows.has(number));
  if (!first) return remarks;
  const message =
    others.length === 0
      ? 'This row is hidden, but was read.'
      : `This row and ${others.length} more are hidden, but were read.`;
  return [...remarks, { row: first.number, column: null, message }];
}

function parseAddress(address: string): [row: number, column: number] {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(address) ?? [];
  if (!letters) throw damaged('a cell has no address');
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(digits), column - 1];
}

/** A merged cell holds for every row and column that it spans, but only the first stores it. */
function spreadMerged(
  range: string,
  rows: ReadonlyMap<number, GridRow>,
  put: (row: number, column: number, cell: Cell) => void,
  budget: Budget,
): void {
  const [from = '', to = from] = range.split(':');
  const [[top, left], [bottom, right]] = [parseAddress(from), parseAddress(to)];
  const cell = rows.get(top)?.cells[left] ?? null;
  if (cell === null) return;
  budget.spend('cells', Math.max(0, bottom - top));
  // Text that spans columns is a title or a remark, not a value for each of them.
  const last =
    typeof cell === 'string' && !holdsNumber(cell)
      ? left
      : Math.min(right, IMPORT_LIMITS.columns - 1);
  for (let row = top; row <= bottom; row++) {
    if (!rows.has(row)) continue;
    for (let column = left; column <= last; column++) put(row, column, cell);
  }
}
