import { codeKey } from '../../catalogue/data.js';
import { checkLimit } from '../limits.js';
import type { Place } from '../problems.js';
import { UNREAD, type ListPatch, type Origin, type Patch, type Source } from '../reading.js';
import { columnSigns, columnUnits, findUnitsRow } from './column-units.js';
import { settleDecimalMark } from './decimal-mark.js';
import { STRUCK_OUT, type GridRow } from './grid.js';
import { placeOf, type Header } from './header.js';
import { usesKeep } from './keep.js';
import { Owners } from './owners.js';
import { rowPatch } from './row-patch.js';
import { RowReader, valuesOf } from './row-reader.js';
import type { Block } from './side-by-side.js';
import { SkippedText } from './skipped-text.js';
import { dataRows } from './stray-rows.js';
import { FORCE, holdTorque, TORQUE } from './torque.js';
import { withUnitCells } from './unit-columns.js';
import { checkUnknownColumns } from './unknown-columns.js';

/** Adds one table, from a CSV file or a sheet, to the reading. The result checks text from elsewhere against it. */
export function readTable(header: Header, source: Source): SkippedText {
  const { reading } = source;
  const { table, blocks } = header;
  const { section, list } = table;
  const codeName = table.columns[0].name;
  const unitsRow = findUnitsRow(header);
  const units = columnUnits(header, unitsRow);
  const rows = withUnitCells(header, unitsRow, dataRows(header, unitsRow, source));
  const misspelt = checkUnknownColumns(header, rows, source);
  const reader = new RowReader(
    header,
    units,
    columnSigns(header, unitsRow),
    settleDecimalMark(header, units, rows, source),
    usesKeep(header.columns, rows, source.statedVersion ?? 1),
    source,
  );
  const listsByOwner = new Map<string, ListPatch>();
  reading.given.add(list ?? section);
  reading.budget.spend('rows', rows.length * (blocks.length - 1));

  const addToList = (list: string, owner: string, ownerPlace: () => Place, patch: Patch): void => {
    let owned = listsByOwner.get(codeKey(owner));
    if (!owned) {
      owned = { section, list, owner, ownerPlace: ownerPlace(), rows: [] };
      listsByOwner.set(codeKey(owner), owned);
      checkLimit('records', listsByOwner.size);
      reading.lists.push(owned);
    }
    owned.rows.push(patch);
  };

  for (const block of blocks) {
    const owners = new Owners(header, source.place);
    const kindOf = rowKinds(header, block);
    const leadNames: unknown[] = [codeName, table.shape.scope];
    const leadCells = block.filter((at) => leadNames.includes(header.columns[at]?.heading));
    for (const [index, row] of rows.entries()) {
      const originOf = (group: string | null): Origin =>
        new CellOrigin(header, block, source.place, row.number, group);
      const kind = kindOf(row, rows[index + 1]);
      const isLeadStruck = leadCells.some((position) => row.cells[position] === STRUCK_OUT);
      if (kind === 'struck') {
        const place = originOf(null).locate(blocks.length > 1 ? table.shape.key : null);
        reading.problems.add('NOTE', place, 'This row is struck out, and was skipped.');
      }
      if (isLeadStruck && kind !== 'data') {
        owners.forget();
        continue;
      }
      const values = reader.read(row, kind === 'data' ? block : leadCells);
      const own = valuesOf(values, null);
      const owner = owners.of(own, () => originOf(null).locate(codeName));
      if (kind !== 'data') continue;

      for (const [position, { group, name }] of misspelt) {
        valuesOf(values, group)[name] = (row.cells[position] ?? null) === null ? null : UNREAD;
      }
      holdTorque(own);
      const patch = rowPatch(table, values, originOf);
      if (typeof owner.code !== 'string') {
        reading.isComplete = false;
        if (owner.code === null) reading.skip(owner.place(), `The row has no ${codeName}.`);
      } else if (list === null) reading.addRecord(section, patch);
      else addToList(list, owner.code, owner.place, patch);
    }
  }
  const skipped = new SkippedText({ header, units, rows, currencies: reader.currencies }, source);
  skipped.checkTable(unitsRow, misspelt);
  return skipped;
}

/**
 * A row says nothing if it is filled only in skipped columns or in those that all blocks share,
 * or if it only names the belt of the rows below.
 */
function rowKinds(
  { table, columns, blocks }: Header,
  block: Block,
): (row: GridRow, next: GridRow | undefined) => 'data' | 'struck' | 'nothing' {
  const own = block.filter(
    (position) => blocks.length === 1 || !blocks.every((other) => other.includes(position)),
  );
  return ({ cells }, next) => {
    const filled = own.filter((position) => (cells[position] ?? null) !== null);
    const [first] = filled;
    if (first === undefined) return 'nothing';
    if (filled.every((position) => cells[position] === STRUCK_OUT)) return 'struck';
    const isCodeAlone = filled.length === 1 && columns[first] === table.columns[0];
    return table.list && isCodeAlone && next && !next.cells[first] ? 'nothing' : 'data';
  };
}

/** A row of a table, or one group of columns in it. */
class CellOrigin implements Origin {
  constructor(
    private readonly header: Header,
    private readonly block: Block,
    private readonly place: Place,
    private readonly row: number,
    private readonly group: string | null,
  ) {}

  locate(field: string | null): Place {
    // A limit's variant has no cell: it is the heading of the force.
    const name = this.group && field === 'variant' ? 'allowableCordForceN' : field;
    const find = (wanted: string | null): number | undefined =>
      this.block.find((at) => {
        const column = this.header.columns[at];
        return column?.group === this.group && column.name === wanted;
      });
    const position = find(name) ?? (name === FORCE ? find(TORQUE) : undefined);
    return { ...this.place, ...placeOf(this.header, this.row, position ?? null) };
  }

  missingColumn(field: string): { place: Place; name: string } {
    const place = { ...this.place, ...placeOf(this.header, this.header.row.number, null) };
    return { place, name: this.group ? `${this.group}.${field}` : field };
  }
}
