import { keyColumns, type Column, type Table } from './layout.js';

/** The positions of the columns that make one row of the table. */
export type Block = readonly number[];

/**
 * A data sheet prints a long table in several blocks side by side. A block ends where the first
 * column that repeats comes again, and all blocks share a code or choice that stands only once.
 * Null if columns repeat in any other way.
 */
export function findBlocks(table: Table, columns: readonly (Column | undefined)[]): Block[] | null {
  const known = columns.flatMap((column, position) => (column ? [{ column, position }] : []));
  const repeats = (column: Column): boolean =>
    columns.indexOf(column) !== columns.lastIndexOf(column);
  const lead = known.find(({ column }) => repeats(column));
  if (!lead) return [known.map(({ position }) => position)];

  const shared: number[] = [];
  const own: number[][] = [[]];
  for (const { column, position } of known) {
    if (column === lead.column && position > lead.position) own.push([]);
    const isShared = !repeats(column) && ['code', 'choice'].includes(column.field.kind);
    (isShared ? shared : own.at(-1))?.push(position);
  }
  const keys = keyColumns(table);
  const blocks = own.map((positions) => [...shared, ...positions]);
  const sets = blocks.map((block) => new Set(block.map((position) => columns[position])));
  const isWhole = (set: Set<Column | undefined>, index: number): boolean =>
    set.size === blocks[index]?.length &&
    keys.every((key) => set.has(key) || !columns.includes(key)) &&
    (set.size === sets[0]?.size || [...set].some((column) => column && !keys.includes(column)));
  return keys.some(repeats) && sets.every(isWhole) ? blocks : null;
}
