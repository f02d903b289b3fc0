import { codeKey } from '../../catalogue/data.js';
import { checkLimit } from '../limits.js';
import type { Place } from '../problems.js';
import { UNREAD, type ListPatch, type Origin, type Source } from '../reading.js';
import { readCell } from './cells.js';
import { settleDecimalMark } from './decimal-mark.js';
import type { Grid, GridRow } from './grid.js';
import { headingAt, type Header } from './header.js';
import type { Mark } from './numbers.js';
import { rowPatch, type RowValues } from './row-patch.js';
import { dataRows, TOTALS_ADVICE, TOTALS_LABEL } from './stray-rows.js';
import { checkUnknownColumns } from './unknown-columns.js';

/** Adds one table, from a CSV file or a sheet, to the reading. */
export function readTable(grid: Grid, header: Header, source: Source): void {
  const { reading } = source;
  const { table } = header;
  const { section, list } = table;
  const codeName = table.columns[0].name;
  const rows = dataRows(grid, header, source);
  const misspelt = checkUnknownColumns(header, rows, source);
  const mark = settleDecimalMark(header, rows, source);
  const listsByOwner = new Map<string, ListPatch>();
  reading.given.add(list ?? section);

  for (const row of rows) {
    // A row that is filled only in skipped columns says nothing.
    if (header.columns.every((column, at) => !column || (row.cells[at] ?? null) === null)) continue;
    const values = readRow(row, header, mark, source);
    for (const [position, { group, name }] of misspelt) {
      valuesOf(values, group)[name] = (row.cells[position] ?? null) === null ? null : UNREAD;
    }
    const patch = rowPatch(
      table,
      values,
      (group) => new CellOrigin(header, source.place, row.number, group),
    );
    const code = patch.values[codeName];
    const codePlace = (): Place => patch.origin.locate(codeName);
    if (typeof code !== 'string') {
      reading.isComplete = false;
      if (code === null) reading.skip(codePlace(), `The row has no ${codeName}.`);
    } else if (list === null) {
      const hasGaps = Object.entries(table.shape.fields).some(
        ([name, field]) => field.isRequired && patch.values[name] === null,
      );
      if (hasGaps && TOTALS_LABEL.test(code))
        reading.problems.add('ERROR', codePlace(), TOTALS_ADVICE);
      else reading.addRecord(section, patch);
    } else {
      let owned = listsByOwner.get(codeKey(code));
      if (!owned) {
        owned = { section, list, owner: code, ownerPlace: codePlace(), rows: [] };
        listsByOwner.set(codeKey(code), owned);
        checkLimit('records', listsByOwner.size);
        reading.lists.push(owned);
      }
      owned.rows.push(patch);
    }
  }
}

function readRow(row: GridRow, header: Header, mark: Mark | null, source: Source): RowValues {
  const values: RowValues = new Map();
  for (const [position, column] of header.columns.entries()) {
    if (!column) continue;
    valuesOf(values, column.group)[column.name] = readCell(
      row.cells[position] ?? null,
      column,
      mark,
      (severity, message) => {
        const place = { ...source.place, row: row.number, column: headingAt(header, position) };
        source.reading.problems.add(severity, place, message);
      },
    );
  }
  return values;
}

function valuesOf(values: RowValues, group: string | null): Record<string, unknown> {
  const found = values.get(group) ?? {};
  values.set(group, found);
  return found;
}

/** A row of a table, or one group of columns in it. */
class CellOrigin implements Origin {
  constructor(
    private readonly header: Header,
    private readonly place: Place,
    private readonly row: number,
    private readonly group: string | null,
  ) {}

  locate(field: string | null): Place {
    // A limit's variant has no cell: it is the heading of the force.
    const name = this.group && field === 'variant' ? 'allowableCordForceN' : field;
    const position = this.header.columns.findIndex(
      (column) => column?.group === this.group && column.name === name,
    );
    return { ...this.place, row: this.row, column: headingAt(this.header, position) };
  }

  missingColumn(field: string): { place: Place; name: string } {
    const place = { ...this.place, row: this.header.row.number };
    return { place, name: this.group ? `${this.group}.${field}` : field };
  }
}
