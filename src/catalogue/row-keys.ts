import { codeKey } from './data.js';
import type { Row, Shape } from './validation/fields.js';

/** Whose row it is, in any letter case; the same for all rows of a shape with no scope. */
export function scopeOf(row: Row, { scope }: Shape): string {
  const owner = scope === undefined ? null : row[scope];
  return typeof owner === 'string' ? codeKey(owner) : '';
}

/** Equal for two rows of a list that stand for the same thing. */
export function rowKey(row: Row, shape: Shape): unknown {
  const key = row[shape.key];
  if (shape.subkey !== undefined) {
    return JSON.stringify([scopeOf(row, shape), key, row[shape.subkey] ?? null]);
  }
  return typeof key === 'string' && shape.scope ? `${scopeOf(row, shape)}\0${codeKey(key)}` : key;
}
