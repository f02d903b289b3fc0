import { DECIMAL_DIGITS, decimalOf } from '../prices/decimal.js';
import { rowKey } from '../row-keys.js';
import type { Field, List, NumberField, Row, Series, Shape, TextField } from './fields.js';
import type { Review } from './review.js';
import { shown, tidyText } from './text.js';

// Postgres cannot hold NUL or half a surrogate pair, and a workbook cannot hold the others.
const BARRED_IN_TEXT = /(?![\n\t])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;
// Two codes that look the same must be the same.
const BARRED_IN_CODE = /(?! )[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\p{Cf}\p{Z}]/u;

/** Checks each value on its own, and that lists are filled, bounded and free of duplicates. */
export function checkShape(row: object, shape: Shape, review: Review): void {
  const values = row as Row;
  for (const [name, field] of Object.entries(shape.fields)) {
    checkValue(values, name, name, field, review);
  }
  for (const [name, part] of Object.entries(shape.parts)) {
    if (values[name]) checkShape(values[name], part.shape, review);
  }
  for (const [name, list] of Object.entries(shape.lists)) {
    checkList(values, shape.noun, name, list, review);
  }
  for (const [name, series] of Object.entries(shape.series)) {
    checkSeries(values, name, series, review);
  }
}

function checkValue(row: object, key: string, name: string, field: Field, review: Review): void {
  const value = (row as Row)[key];
  const fault = faultIn(value, field);
  if (fault !== null) review.error(row, key, `${name} ${fault}.`);
  else if (field.kind === 'number' && field.usual && typeof value === 'number') {
    const [low, high] = field.usual;
    if (value >= low && value <= high) return;
    const usual = `${low} to ${high} ${field.unit}`.trim();
    review.suspect(row, key, `${name} is ${value}, but belts have ${usual}.`);
  }
}

/** A finding's row is the list itself, and its field the index. */
function checkSeries(owner: Row, name: string, { item, maxRows }: Series, review: Review): void {
  const figures = owner[name] as readonly unknown[];
  if (figures.length > maxRows) {
    review.error(owner, name, `${name} can have ${maxRows} entries, not ${figures.length}.`);
  }
  const seen = new Set<unknown>();
  for (const [index, value] of figures.entries()) {
    checkValue(figures, String(index), `An entry of ${name}`, item, review);
    if (typeof value === 'number' && seen.has(value)) {
      review.error(figures, String(index), `Duplicate in ${name}: ${value}.`);
    }
    seen.add(value);
  }
}

function checkList(owner: Row, noun: string, name: string, list: List, review: Review): void {
  const rows = owner[name] as readonly Row[];
  const { key, noun: rowNoun, fields } = list.shape;
  if (rows.length === 0 && list.isRequired) {
    const needed = name === 'limits' ? 'an allowable cord force' : `at least one ${rowNoun}`;
    review.error(owner, name, `A ${noun} needs ${needed}.`, { isGap: true });
  }
  // A list of choices can only be too long by repeating one.
  if (rows.length > list.maxRows && fields[key]?.kind !== 'choice') {
    const message = `A ${noun} can have ${list.maxRows} ${rowNoun}s, not ${rows.length}.`;
    review.error(owner, name, message);
  }
  const seen = new Map<unknown, Row>();
  for (const row of rows) {
    checkShape(row, list.shape, review);
    if (!review.isValid(row, key)) continue;
    const other = seen.get(rowKey(row, list.shape));
    if (other) review.error(row, key, `Duplicate ${keyText(row, list.shape)}.`, { other });
    else seen.set(rowKey(row, list.shape), row);
  }
}

function keyText(row: Row, { key, subkey }: Shape): string {
  const names = subkey === undefined || row[subkey] === null ? [key] : [key, subkey];
  return names.map((name) => `${name}: ${shown(row[name])}`).join(', ');
}

function faultIn(value: unknown, field: Field): string | null {
  if (value === null && field.kind !== 'flag') return field.isRequired ? 'is required' : null;
  switch (field.kind) {
    case 'number':
      return faultInNumber(value, field);
    case 'decimal':
      if (typeof value === 'string' && value === decimalOf(value)) return null;
      return `must be a decimal of 0 or more, with up to ${DECIMAL_DIGITS.whole} digits and ${DECIMAL_DIGITS.fraction} decimal places, not ${shown(value)}`;
    case 'flag':
      return typeof value === 'boolean' ? null : `must be true or false, not ${shown(value)}`;
    case 'choice':
      if (typeof value === 'string' && field.choices.includes(value)) return null;
      return `must be one of ${field.choices.join(', ')}, not ${shown(value)}`;
    default:
      return faultInText(value, field);
  }
}

function faultInNumber(value: unknown, { allowed, isWhole }: NumberField): string | null {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    return `must be a number, not ${typeof value === 'string' ? 'the text ' : ''}${shown(value)}`;
  }
  const [low, high] = allowed;
  if (value <= 0 && low > 0) return `must be greater than 0, not ${value}`;
  if (value < low) return `must be at least ${low}, not ${value}`;
  if (value > high) return `must be at most ${high}, not ${value}`;
  return isWhole && !Number.isInteger(value) ? `must be a whole number, not ${value}` : null;
}

function faultInText(value: unknown, { kind, maxLength }: TextField): string | null {
  if (typeof value !== 'string') return `must be text, not ${shown(value)}`;
  if (value.length > maxLength) return `can have ${maxLength} characters, not ${value.length}`;
  const barred = (kind === 'code' ? BARRED_IN_CODE : BARRED_IN_TEXT).exec(value)?.[0];
  if (barred !== undefined) {
    const point = (barred.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `holds an invisible or control character (U+${point})`;
  }
  if (value === '') return 'must not be empty';
  return value === tidyText(value) ? null : 'must be trimmed and in Unicode form NFC';
}
