// A delta as people read it: each figure, old and new, with its unit and its place.
import { SECTION_OF } from '../catalogue/changes.js';
import type { RecordDelta, Span } from '../catalogue/history.js';
import type { Field, Row, Shape } from '../catalogue/validation/fields.js';
import { SECTION_SHAPES } from '../catalogue/validation/shapes.js';
import { namingFields, pairRows, type Pair } from './delta.js';

export interface FigureChange {
  /** The rows that it lies in, such as "width 25 mm, variant V"; null on the record itself. */
  readonly place: string | null;
  readonly field: string;
  /** The field in words, without its unit. An amount whose currency changes names both here. */
  readonly label: string;
  readonly unit: string | null;
  /** Exact, as in the JSON format; null where there is none. */
  readonly old: string | null;
  readonly new: string | null;
}

interface Found {
  readonly within: readonly (readonly [Row, Shape] | string)[];
  readonly name: string;
  readonly field: Field;
  readonly values: Pair<unknown>;
  /** Of an amount: its row's currency, or both where that changes. */
  readonly currencies?: readonly string[];
}

const UNIT_IN_NAME = /([NW]PerMm|MmPerM|KgPerM|MPerS|ShoreA|Percent|Rpm|Deg|Kg|Mm|N)$/;

export function countFigures(delta: Pair, shape: Shape): number {
  return findFigures(delta, shape, [], []).length;
}

export function figuresOf({ entity, delta }: RecordDelta, span: Span): FigureChange[] {
  if (span[0] === span[1]) return [];
  return findFigures(JSON.parse(delta) as Pair, SECTION_SHAPES[SECTION_OF[entity]], [], [])
    .slice(...span)
    .map(({ within, name, field, values, currencies: [currency = null, newCurrency] = [] }) => ({
      place:
        within.map((step) => (typeof step === 'string' ? step : placeOf(...step))).join(', ') ||
        null,
      field: name,
      label: labelOf(name) + (newCurrency ? ` (${String(currency)} → ${newCurrency})` : ''),
      unit: unitOf(field) ?? (newCurrency ? null : currency),
      old: textOf(values[0]),
      new: textOf(values[1]),
    }));
}

/** Adds to `found`, and returns it. */
function findFigures(
  [old, fresh]: Pair,
  shape: Shape,
  within: Found['within'],
  found: Found[],
): Found[] {
  const countBefore = found.length;
  // The place names a row that came or went already. A part has no such fields.
  const naming = typeof within.at(-1) === 'string' || (old && fresh) ? [] : namingFields(shape);
  for (const [name, member] of Object.entries(shape.members)) {
    const values = [old?.[name] ?? null, fresh?.[name] ?? null] as const;
    if (values[0] === values[1] || naming.includes(name)) continue;
    if (member.kind === 'part') {
      findFigures(values as Pair, member.shape, [...within, member.shape.noun], found);
    } else if (member.kind === 'list') {
      for (const pair of pairRows(values, member.shape)) {
        const step = [pair[1] ?? pair[0] ?? {}, member.shape] as const;
        findFigures(pair, member.shape, [...within, step], found);
      }
    } else if (member.kind === 'series') {
      const [gone, come] = values.map((figures) => (figures ?? []) as number[]);
      const entry = { within, name, field: member.item };
      for (const figure of gone ?? []) found.push({ ...entry, values: [figure, null] });
      for (const figure of come ?? []) found.push({ ...entry, values: [null, figure] });
    } else if (member.kind === 'decimal') {
      const currencies = [...new Set([old, fresh].flatMap((row) => textOf(row?.currency) ?? []))];
      found.push({ within, name, field: member, values, currencies });
    } else {
      found.push({ within, name, field: member, values });
    }
  }
  const { key: name } = shape;
  const field = shape.fields[name];
  // A row that holds nothing but its name, as a stock pulley may, must still show.
  if (found.length === countBefore && field) {
    found.push({ within, name, field, values: [old?.[name], fresh?.[name]] });
  }
  return found;
}

function placeOf(row: Row, shape: Shape): string {
  const { key, noun, fields } = shape;
  const names = namingFields(shape).filter((name) => row[name] != null);
  if (fields[key]?.kind === 'text') {
    return [noun, ...names.map((name) => textOf(row[name]))].join(' ');
  }
  const steps = names.map((name) => {
    const [field, value] = [fields[name], textOf(row[name]) ?? ''];
    if (field?.kind !== 'number') return `${name} ${value}`;
    return field.unit === ''
      ? `${noun} ${value} ${name}`
      : `${labelOf(name)} ${value} ${field.unit}`;
  });
  return steps.join(', ');
}

export function labelOf(name: string): string {
  return name.replace(UNIT_IN_NAME, '').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function unitOf(field: Field): string | null {
  return ('unit' in field && field.unit) || null;
}

function textOf(value: unknown): string | null {
  return value == null ? null : typeof value === 'string' ? value : JSON.stringify(value);
}
