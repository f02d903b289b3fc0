import type { Cell, Feature, Image, Sheet } from 'write-excel-file/node';
import { canonicalCatalogue } from '../../catalogue/canonical.js';
import type { CatalogueData } from '../../catalogue/data.js';
import { columnLetters } from '../tables/grid.js';
import { guardKeep } from '../tables/keep.js';
import { TABLES, type Column, type Table } from '../tables/layout.js';
import { tableRows, type Value } from '../tables/write.js';
import { escapeText } from './escapes.js';
import { HELP_COLUMN_WIDTHS, HELP_SHEET, helpRows, isNeeded } from './help.js';

type Content = Image['content'];

/** Excel leaves a cell of this format alone: 07/2020 stays an edition, and =x is not run. */
const TEXT = '@';
const WIDEST_COLUMN = 45;
const LAST_ROW = 1_048_576;

export interface FilledTable {
  readonly table: Table;
  readonly rows: readonly Value[][];
}

export function exportXlsx(data: CatalogueData): Promise<Uint8Array> {
  const canonical = canonicalCatalogue(data);
  const rowsOf = (table: Table): Value[][] =>
    tableRows(canonical, table).map((row) =>
      row.map((value, position) =>
        typeof value === 'string' && table.columns[position]?.field.kind === 'text'
          ? guardKeep(value)
          : value,
      ),
    );
  return writeWorkbook(TABLES.map((table) => ({ table, rows: rowsOf(table) })));
}

export async function writeWorkbook(tables: readonly FilledTable[]): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  const help: Sheet<Content> = {
    sheet: HELP_SHEET,
    data: helpRows(),
    columns: HELP_COLUMN_WIDTHS.map((width) => ({ width })),
    showGridLines: false,
    orientation: 'landscape',
  };
  const sheets = tables.map(({ table, rows }) => tableSheet(table, rows));
  const features = [await editingAids(tables.map(({ table }) => table))];
  const options = { fontFamily: 'Calibri', fontSize: 11, features };
  return writeXlsxFile([help, ...sheets], options).toBuffer();
}

function isText({ field }: Column): boolean {
  return field.kind === 'text' || field.kind === 'code';
}

function tableSheet({ name, columns }: Table, rows: readonly Value[][]): Sheet<Content> {
  const header = columns.map((column): Cell => ({
    value: column.group ? `${column.group}\n${column.name}` : column.name,
    wrap: true,
    ...(columns.some(({ group }) => group) && { height: 32 }),
    fontWeight: 'bold',
    align: 'unit' in column.field ? 'right' : 'left',
    textColor: isNeeded(column) ? '#FFFFFF' : '#000000',
    backgroundColor: isNeeded(column) ? '#1F3864' : '#DCE6F1',
  }));
  const cellOf = (value: Value): Cell => {
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    return typeof value === 'string' ? { value: escapeText(value), format: TEXT } : value;
  };
  const widthOf = (column: Column, position: number): number => {
    const longest = rows.reduce(
      (most, row) => Math.max(most, String(row[position] ?? '').length),
      0,
    );
    const least = Math.max(
      column.name.length,
      column.group?.length ?? 0,
      column.field.kind === 'number' ? 0 : 16,
    );
    return Math.min(Math.ceil(Math.max(longest, least) * 1.15) + 2, WIDEST_COLUMN);
  };
  // An empty row in text format gives the columns a style to share, even in an empty table.
  const blank = columns.map((column): Cell =>
    isText(column) ? { type: String, format: TEXT } : null,
  );
  return {
    sheet: name,
    data: [header, ...rows.map((row) => row.map(cellOf)), blank],
    columns: columns.map((column, position) => ({ width: widthOf(column, position) })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    orientation: 'landscape',
  };
}

/** Drop-down lists, and text format for whole columns, so that new rows get both. */
async function editingAids(tables: readonly Table[]): Promise<Feature<Content>> {
  const xml = await import('write-excel-file/utility');
  const transform = (content: string, { sheet }: { sheet?: string }): string => {
    const table = tables.find(({ name }) => name === sheet);
    if (!table) return content;
    const lists = table.columns.flatMap((column, position) => {
      const source = listSource(column);
      if (source === null) return [];
      const letters = columnLetters(position);
      const tag = xml.getOpeningTagMarkup('dataValidation', {
        type: 'list',
        allowBlank: 1,
        // A code may name a record that is stored but not in this workbook.
        showErrorMessage: Number(column.field.kind !== 'code'),
        sqref: `${letters}2:${letters}${LAST_ROW}`,
      });
      return [`${tag}<formula1>${source}</formula1></dataValidation>`];
    });
    const textStyle = / s="(\d+)"/.exec(content.slice(content.lastIndexOf('<row ')))?.[1] ?? '0';
    const styled = content.replace(/<col min="(\d+)"/g, (tag, number: string) => {
      const column = table.columns[Number(number) - 1];
      return column && isText(column) ? `${tag} style="${textStyle}"` : tag;
    });
    if (lists.length === 0) return styled;
    // The format fixes the order of elements: in a sheet without merged cells, these come next.
    const markup = `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>`;
    return styled.replace('</sheetData>', () => `</sheetData>${markup}`);
  };
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
}

function listSource({ name, field }: Column): string | null {
  if (field.kind === 'choice') return `"${field.choices.join()}"`;
  if (field.kind === 'flag') return '"yes,no"';
  const target = TABLES.find(({ shape, list }) => list === null && shape.noun === name);
  return target ? `${target.name}!$A$2:$A$${LAST_ROW}` : null;
}
