import type { BeltData, CatalogueData } from '../../catalogue/data.js';
import type { Row } from '../../catalogue/validation/fields.js';
import { LENGTHS, type Column, type Table } from './layout.js';

export type Value = string | number | boolean | null;

/** The rows below the header. */
export function tableRows(data: CatalogueData, { section, list, columns }: Table): Value[][] {
  const [, ...others] = columns;
  return (data[section] as readonly object[] as Row[]).flatMap((record) =>
    rowsOf(record, list).map((row) => [
      record.code as string,
      ...others.map((column) => valueIn(row, column)),
    ]),
  );
}

function rowsOf(record: Row, list: string | null): readonly Row[] {
  if (list !== LENGTHS.list) return list === null ? [record] : (record[list] as Row[]);
  return (record as BeltData).variants.flatMap(({ variant, listedLengthsMm }) =>
    listedLengthsMm.map((lengthMm) => ({ variant, lengthMm })),
  );
}

function valueIn(row: Row, { name, field, group }: Column): Value {
  const limits = row.limits as Row[] | undefined;
  const holder =
    group === null
      ? row
      : ((row[group] as Row | null | undefined) ??
        limits?.find((limit) => limit.variant === group));
  const value = (holder?.[name] ?? null) as Value;
  // A decimal has at most 15 digits, so its number prints as the same digits.
  return field.kind === 'decimal' && value !== null ? Number(value) : value;
}
