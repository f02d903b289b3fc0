import type { CatalogueData } from '../../catalogue/data.js';
import type { Row } from '../../catalogue/validation/fields.js';
import type { Column, Table } from './layout.js';

export type Value = string | number | boolean | null;

/** The rows below the header. */
export function tableRows(data: CatalogueData, { section, list, columns }: Table): Value[][] {
  const [, ...others] = columns;
  return (data[section] as readonly object[] as Row[]).flatMap((record) =>
    (list === null ? [record] : (record[list] as Row[])).map((row) => [
      record.code as string,
      ...others.map((column) => valueIn(row, column)),
    ]),
  );
}

function valueIn(row: Row, { name, group }: Column): Value {
  const limits = row.limits as Row[] | undefined;
  const holder =
    group === null
      ? row
      : ((row[group] as Row | null | undefined) ??
        limits?.find((limit) => limit.variant === group));
  return (holder?.[name] ?? null) as Value;
}
