import { VARIANTS } from '../../catalogue/data.js';
import { PROFILE, WIDTH } from '../../catalogue/validation/shapes.js';
import type { Origin, Patch } from '../reading.js';
import type { Table } from './layout.js';

/** The cells of one row by field name, for each group of columns that the table has. */
export type RowValues = Map<string | null, Record<string, unknown>>;

/** Turns the flat row into the nested objects of the model. */
export function rowPatch(
  { shape }: Table,
  row: RowValues,
  originOf: (group: string | null) => Origin,
): Patch {
  // A cell that keeps the stored value is as if its column were not there.
  const given = (group: string | null): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(row.get(group) ?? {}).filter(([, value]) => value !== undefined),
    );
  // A group goes with its leading figure. Without that column, it can only amend a stored one.
  const groupPatch = (group: string, lead: string, key: object = {}): Patch | null => {
    const values = given(group);
    const isEmpty = Object.values(values).every((value) => value === null);
    if (isEmpty && lead in values) return null;
    return { values: { ...key, ...values }, onlyIfStored: isEmpty, origin: originOf(group) };
  };
  const patch = { values: given(null), origin: originOf(null) };
  if (shape === PROFILE) return { ...patch, parts: { guide: groupPatch('guide', 'widthMm') } };
  if (shape !== WIDTH) return patch;
  const limits = VARIANTS.flatMap(
    (variant) => groupPatch(variant, 'allowableCordForceN', { variant }) ?? [],
  );
  return { ...patch, lists: { limits } };
}
