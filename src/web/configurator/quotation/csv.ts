import { guardText } from '../../../exchange/csv/text-guard.js';
import { rowsOf, type Cell, type Quotation } from './quotation.js';

function cellText(cell: Cell): string {
  if (typeof cell === 'string') return `"${guardText(cell).replaceAll('"', '""')}"`;
  return typeof cell === 'number' ? String(cell) : (cell?.amount ?? '');
}

/** RFC 4180. Excel needs the byte-order mark to read UTF-8. */
export function csvFile(quotation: Quotation): Blob {
  const lines = rowsOf(quotation).map((row) => `${row.map(cellText).join(',')}\r\n`);
  return new Blob(['\ufeff', ...lines], { type: 'text/csv;charset=utf-8' });
}
