import { UNREAD, type Source } from '../reading.js';
import type { Unit } from '../units.js';
import { amountIn } from './amounts.js';
import { readCell } from './cells.js';
import { isCurrencySign, settleCurrency } from './currency-signs.js';
import type { GridRow } from './grid.js';
import { placeOf, type Header } from './header.js';
import { mentionsIn } from './mentions.js';
import type { Mark } from './numbers.js';
import type { RowValues } from './row-patch.js';
import type { Block } from './side-by-side.js';

/** Reads the cells of one table, and says what holds for a whole column only once. */
export class RowReader {
  /** Those that the rows were read in. */
  readonly currencies = new Set<string>();
  private readonly said = new Set<string>();
  private firstSign: readonly string[] | undefined;

  constructor(
    private readonly header: Header,
    private readonly units: readonly (Unit | null)[],
    private readonly columnSigns: readonly (readonly string[])[],
    private readonly mark: Mark | null,
    private readonly usesKeep: boolean,
    private readonly source: Source,
  ) {}

  read({ number, cells }: GridRow, block: Block): RowValues {
    const { header, mark, usesKeep, source } = this;
    const values: RowValues = new Map();
    const signs: string[] = [];
    for (const position of block) {
      const column = header.columns[position];
      if (!column) continue;
      const report = (row: number, severity: 'ERROR' | 'NOTE', message: string): void => {
        const place = { ...source.place, ...placeOf(header, row, position) };
        source.reading.problems.add(severity, place, message);
      };
      const value = readCell(cells[position] ?? null, column, {
        unit: this.units[position] ?? null,
        mark,
        usesKeep,
        onSign: (sign) => signs.push(sign),
        aboutCell: (severity, message) => report(number, severity, message),
        aboutColumn: (severity, message) => {
          const key = `${column.heading} ${message}`;
          if (!this.said.has(key)) report(header.row.number, severity, message);
          this.said.add(key);
        },
      });
      valuesOf(values, column.group)[column.name] = value;
      if (value === undefined) {
        source.reading.firstKeepCell ??= { ...source.place, ...placeOf(header, number, position) };
      }
      signs.push(...(this.columnSigns[position] ?? []));
    }
    if (header.table.shape.fields.currency)
      this.settleCurrency(valuesOf(values, null), signs, number);
    return values;
  }

  private settleCurrency(values: Record<string, unknown>, signs: string[], row: number): void {
    const { currency: stated = null } = values;
    if (stated === null && signs.length === 0)
      signs.push(...(this.firstSign ??= firstSignIn(this.header)));
    if (stated === null ? signs.length === 0 : typeof stated !== 'string') return;
    const result = settleCurrency(stated as string | null, signs);
    values.currency = 'fault' in result ? UNREAD : result.currency;
    if (typeof values.currency === 'string') this.currencies.add(values.currency);
    if (!('fault' in result) || this.said.has(result.fault)) return;
    this.said.add(result.fault);
    const place = { ...this.source.place, ...placeOf(this.header, row, null) };
    this.source.reading.problems.add('ERROR', place, result.fault);
  }
}

/** It stands for the rows that have none, such as one that says "on request". Failing that, a title's does. */
function firstSignIn({ grid, row, columns }: Header): string[] {
  for (const { cells } of grid.rows) {
    for (const [position, column] of columns.entries()) {
      const sign = column?.field.kind === 'decimal' && amountIn(cells[position])?.sign;
      if (sign && isCurrencySign(sign)) return [sign];
    }
  }
  return grid.rows
    .slice(0, grid.rows.indexOf(row))
    .flatMap(({ cells }) =>
      cells.flatMap((cell) => (typeof cell === 'string' ? mentionsIn(cell) : [])),
    )
    .flatMap((mention) => (mention.kind === 'currency' ? mention.sign : []));
}

export function valuesOf(values: RowValues, group: string | null): Record<string, unknown> {
  const found = values.get(group) ?? {};
  values.set(group, found);
  return found;
}
