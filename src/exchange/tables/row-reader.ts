import type { Source } from '../reading.js';
import type { Unit } from '../units.js';
import { readCell } from './cells.js';
import type { GridRow } from './grid.js';
import { placeOf, type Header } from './header.js';
import type { Mark } from './numbers.js';
import type { RowValues } from './row-patch.js';
import type { Block } from './side-by-side.js';

/** Reads the cells of one table, and says what holds for a whole column only once. */
export class RowReader {
  private readonly said = new Set<string>();

  constructor(
    private readonly header: Header,
    private readonly units: readonly (Unit | null)[],
    private readonly mark: Mark | null,
    private readonly source: Source,
  ) {}

  read({ number, cells }: GridRow, block: Block): RowValues {
    const { header, mark, source } = this;
    const values: RowValues = new Map();
    for (const position of block) {
      const column = header.columns[position];
      if (!column) continue;
      const report = (row: number, severity: 'ERROR' | 'NOTE', message: string): void => {
        const place = { ...source.place, ...placeOf(header, row, position) };
        source.reading.problems.add(severity, place, message);
      };
      valuesOf(values, column.group)[column.name] = readCell(cells[position] ?? null, column, {
        unit: this.units[position] ?? null,
        mark,
        aboutCell: (severity, message) => report(number, severity, message),
        aboutColumn: (severity, message) => {
          const key = `${column.heading} ${message}`;
          if (!this.said.has(key)) report(header.row.number, severity, message);
          this.said.add(key);
        },
      });
    }
    return values;
  }
}

export function valuesOf(values: RowValues, group: string | null): Record<string, unknown> {
  const found = values.get(group) ?? {};
  values.set(group, found);
  return found;
}
