// A delta is the JSON of [old, new]: one record twice, cut down to what differs. Either is null
// where the record did not exist. A list holds the rows that differ, each with the fields that name
// it and its currency; a row on one side only is whole. A series holds the figures that the other side lacks.
// Stored deltas must open in every later version, so a member that one does not name is unchanged.
import { rowKey } from '../catalogue/row-keys.js';
import type { Member, Row, Shape } from '../catalogue/validation/fields.js';

export type Pair<T = Row | null> = readonly [old: T, new: T];

/** The fields that tell a row from its siblings. */
export function namingFields({ scope, key, subkey }: Shape): string[] {
  return [scope, key, subkey].filter((name) => name !== undefined);
}

export function deltaOf([old, fresh]: Pair, shape: Shape): Pair {
  if (!old || !fresh) return [old && withoutEmpty(old), fresh && withoutEmpty(fresh)];
  // An amount means nothing without its currency.
  const naming = [...namingFields(shape), 'currency'];
  const [from, to]: Pair<Record<string, unknown>> = [{}, {}];
  for (const [name, member] of Object.entries(shape.members)) {
    const values = [old[name], fresh[name]] as const;
    if (naming.includes(name)) [from[name], to[name]] = values;
    else if (differ(values)) [from[name], to[name]] = memberDelta(values, member);
  }
  return [from, to];
}

function memberDelta(values: Pair<unknown>, member: Member): Pair<unknown> {
  switch (member.kind) {
    case 'part':
      return deltaOf(values as Pair, member.shape);
    case 'list': {
      const rows = pairRows(values, member.shape)
        .filter(differ)
        .map((pair) => deltaOf(pair, member.shape));
      return [rows.flatMap(([old]) => old ?? []), rows.flatMap(([, fresh]) => fresh ?? [])];
    }
    case 'series':
      return [without(values[0], values[1]), without(values[1], values[0])];
    default:
      return values;
  }
}

/** The record as it was before the delta. It is yet to be put into canonical form. */
export function undoDelta(current: Row | null, [old, fresh]: Pair, shape: Shape): Row | null {
  if (!old || !fresh) return old;
  const undone = { ...current };
  for (const [name, member] of Object.entries(shape.members)) {
    if (name in old) undone[name] = undoMember(undone[name], [old[name], fresh[name]], member);
  }
  return undone;
}

function undoMember(current: unknown, delta: Pair<unknown>, member: Member): unknown {
  switch (member.kind) {
    case 'part':
      return undoDelta(current as Row | null, delta as Pair, member.shape);
    case 'list': {
      const { shape } = member;
      const rows = byKey(current, shape);
      for (const pair of pairRows(delta, shape)) {
        const key = rowKey(pair[0] ?? pair[1] ?? {}, shape);
        const row = undoDelta(rows.get(key) ?? null, pair, shape);
        if (row) rows.set(key, row);
        else rows.delete(key);
      }
      return [...rows.values()];
    }
    case 'series':
      return [...without(current, delta[1]), ...(delta[0] as number[])];
    default:
      return delta[0];
  }
}

/** Each row of two lists beside its counterpart, if it has one. */
export function pairRows(lists: Pair<unknown>, shape: Shape): Pair[] {
  const [old, fresh] = [byKey(lists[0], shape), byKey(lists[1], shape)];
  const keys = new Set([...old.keys(), ...fresh.keys()]);
  return [...keys].map((key) => [old.get(key) ?? null, fresh.get(key) ?? null]);
}

/** What canonical form fills in for a member that is left out. */
export function isEmpty(value: unknown): boolean {
  return value == null || value === false || (Array.isArray(value) && value.length === 0);
}

function withoutEmpty(row: Row): Row {
  const kept: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(row)) {
    if (isEmpty(value)) continue;
    const isRows = Array.isArray(value) && typeof value[0] === 'object';
    kept[name] = isRows ? (value as Row[]).map(withoutEmpty) : value;
  }
  return kept;
}

function byKey(rows: unknown, shape: Shape): Map<unknown, Row> {
  return new Map(((rows ?? []) as Row[]).map((row) => [rowKey(row, shape), row]));
}

function without(figures: unknown, others: unknown): number[] {
  const excluded = new Set(others as number[]);
  return ((figures ?? []) as number[]).filter((figure) => !excluded.has(figure));
}

function differ([old, fresh]: Pair<unknown>): boolean {
  return old !== fresh && JSON.stringify(old) !== JSON.stringify(fresh);
}
