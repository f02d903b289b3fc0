import { clip } from '../../catalogue/validation/text.js';
import { IMPORT_LIMITS, type Budget } from '../limits.js';
import { UnreadableError } from '../problems.js';
import type { Cell, GridRow } from '../tables/grid.js';
import { damaged, type Archive, type Attributes } from './archive.js';
import { TextCollector, type Workbook } from './workbook.js';

const DAY_MS = 86_400_000;
const LAST_ROW = 1_048_576;

/** Only filled cells take up room, whatever size the sheet claims to have. */
export async function readSheet(
  archive: Archive,
  path: string,
  workbook: Workbook,
  budget: Budget,
): Promise<GridRow[]> {
  const rows = new Map<number, GridRow>();
  const put = (number: number, column: number, cell: Cell): void => {
    if (column >= IMPORT_LIMITS.columns) {
      throw new UnreadableError(`A table can have ${IMPORT_LIMITS.columns} columns.`, {
        row: number,
      });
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

  const collector = new TextCollector();
  let [row, column] = [0, -1];
  let attributes: Attributes = {};
  let isFormula = false;
  await archive.parse(path, {
    open(tag, given) {
      collector.open(tag);
      if (tag === 'row') [row, column] = [given.r ? Number(given.r) : row + 1, -1];
      else if (tag === 'f') isFormula = true;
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
      if (tag !== 'c') return;
      const cell = cellOf(collector.take(), attributes, isFormula, workbook);
      if (cell !== null) put(row, column, cell);
    },
  });
  return [...rows.values()].sort((a, b) => a.number - b.number);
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
    typeof cell === 'string' && !/^[\d.,\s]+$/.test(cell)
      ? left
      : Math.min(right, IMPORT_LIMITS.columns - 1);
  for (let row = top; row <= bottom; row++) {
    if (!rows.has(row)) continue;
    for (let column = left; column <= last; column++) put(row, column, cell);
  }
}

function cellOf(
  text: string,
  { t: type, s }: Attributes,
  isFormula: boolean,
  book: Workbook,
): Cell {
  if (text === '') {
    if (!isFormula || type === 'str') return null;
    return {
      kind: 'fault',
      cause: 'The formula has no saved result. Open the workbook and save it again.',
    };
  }
  switch (type) {
    case 's': {
      const shared = book.strings[Number(text)];
      if (shared === undefined) throw damaged('the text of a cell is missing');
      return shared || null;
    }
    case 'str':
    case 'inlineStr':
      return text;
    case 'b':
      return text === '1' || text === 'true';
    case 'd':
      return { kind: 'date', isoDate: text.slice(0, 10) };
    case 'e':
      return { kind: 'fault', cause: `The cell holds the error ${clip(text)}.` };
    default:
      if (!Number.isFinite(Number(text)))
        return { kind: 'fault', cause: 'The cell holds no finite number.' };
      return numberCell(isFormula ? asDisplayed(Number(text)) : Number(text), Number(s ?? 0), book);
  }
}

function numberCell(value: number, style: number, { styles, countsFrom1904 }: Workbook): Cell {
  if (styles[style] === 'percent') return { kind: 'percent', percent: asDisplayed(value * 100) };
  if (styles[style] !== 'date') return value;
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + value * DAY_MS);
  if (Number.isNaN(date.getTime()))
    return { kind: 'fault', cause: 'The cell holds an impossible date.' };
  return { kind: 'date', isoDate: date.toISOString().slice(0, -14) };
}

/** A spreadsheet shows 15 digits, which hides the rounding error of its arithmetic. */
function asDisplayed(value: number): number {
  return Number(value.toPrecision(15));
}
