import { stringify } from 'csv-stringify/sync';
import { canonicalCatalogue } from '../../catalogue/canonical.js';
import type { CatalogueData } from '../../catalogue/data.js';
import { FORMAT_VERSION } from '../format-version.js';
import { TABLES, type Table } from '../tables/layout.js';
import { isAmbiguous, markShownBy, readingsOf } from '../tables/numbers.js';
import { tableRows, type Value } from '../tables/write.js';
import { guardText } from './text-guard.js';

/**
 * Every release reads a file that begins like this as JSON. So one that is too old for the folder
 * refuses it, instead of skipping the columns of limits that it does not know.
 */
const VERSION_FILE = { name: 'version.csv', text: `{"formatVersion": ${FORMAT_VERSION}}\n` };

export function exportCsv(data: CatalogueData): { name: string; text: string }[] {
  const canonical = canonicalCatalogue(data);
  const tables = TABLES.map((table) => ({
    name: `${table.name}.csv`,
    text: tableText(table, tableRows(canonical, table)),
  }));
  return [...tables, VERSION_FILE];
}

function tableText({ columns }: Table, rows: readonly Value[][]): string {
  const showsMark = rows.some((row) =>
    row.some((value) => typeof value === 'number' && markShownBy(readingsOf(String(value)))),
  );
  const cellText = (value: Value): string => {
    if (typeof value === 'string') return guardText(value);
    const text = String(value ?? '');
    // 4.879 could be 4879, but 4.8790 cannot: the table then proves its own decimal mark.
    return !showsMark && isAmbiguous(readingsOf(text)) ? `${text}0` : text;
  };
  const text = stringify(
    [columns.map((column) => column.heading), ...rows.map((row) => row.map(cellText))],
    { quoted_match: /[;\t]/ },
  );
  // Excel needs the byte-order mark to read UTF-8; plain ASCII is better off without.
  return /[\x80-\uffff]/.test(text) ? `\ufeff${text}` : text;
}
