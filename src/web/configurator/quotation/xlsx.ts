import writeXlsxFile, { type CellObject } from 'write-excel-file/universal';
import { escapeText } from '../../../exchange/xlsx/escapes.js';
import { placesOf } from '../prices/money.js';
import { rowsOf, TOTAL, type Cell, type Quotation } from './quotation.js';

/** A spreadsheet keeps no more of a number. A longer amount is written as text. */
const EXACT_DIGITS = 15;
const WIDTHS = [14, 58, 20, 10, 14, 14, 10];
const FIGURE_COLUMNS = [3, 4, 5];

function cellOf(cell: Cell): CellObject {
  if (cell === null) return {};
  if (typeof cell === 'number') return { value: cell };
  // Excel leaves a cell of the format @ alone, even when it is edited.
  if (typeof cell === 'string') return { value: escapeText(cell), format: '@', wrap: true };
  if (cell.amount.replace('.', '').length > EXACT_DIGITS) return cellOf(cell.amount);
  const places = placesOf(cell);
  return { value: Number(cell.amount), format: places ? `#,##0.${'0'.repeat(places)}` : '#,##0' };
}

export function xlsxFile(quotation: Quotation): Promise<Blob> {
  const rows = rowsOf(quotation);
  const data = rows.map((row, index) =>
    row.map((cell, column): CellObject => ({
      ...cellOf(cell),
      align: FIGURE_COLUMNS.includes(column) ? 'right' : 'left',
      alignVertical: 'top',
      ...(index === 0 && { fontWeight: 'bold', bottomBorderStyle: 'thin' }),
      ...(row[0] === TOTAL && { fontWeight: 'bold', topBorderStyle: 'thin' }),
    })),
  );
  const columns = WIDTHS.slice(0, rows[0]?.length).map((width) => ({ width }));
  return writeXlsxFile(
    data,
    { sheet: 'Parts list', columns, orientation: 'landscape' },
    { fontFamily: 'Calibri', fontSize: 11 },
  ).toBlob();
}
