import { listed } from '../figures.js';

/** A field that may be left out. Null means the same as absent. */
export type Maybe<T> = T | null | undefined;

/** A question that makes no sense. The message names the field and what it accepts. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly field: string,
    problem: string,
  ) {
    super(`${field} ${problem}`);
  }
}

/** These keep every product and quotient in the calculation finite. */
const SMALLEST = 1e-6;
const LARGEST = 1e9;

/** A kilometre. Beyond it, rounding errors grow to a visible share of a tooth. */
export const MAX_DISTANCE_MM = 1e6;
const MAX_PULLEY_TEETH = 1000;
export const MAX_PULLEY_DIAMETER_MM = 5000;
const LONGEST_QUOTE = 60;

export function quoted(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

function refuse(field: string, accepted: string, value: unknown): never {
  throw new InputError(field, `must be ${accepted}, but is ${quoted(value)}.`);
}

export function between(field: string, value: number, lowest: number, highest: number): number {
  if (Number.isFinite(value) && value >= lowest && value <= highest) return value;
  return refuse(field, `a number from ${lowest} to ${highest}`, value);
}

export function positive(field: string, value: number, highest = LARGEST): number {
  if (!Number.isFinite(value) || value <= 0) refuse(field, 'a finite number above 0', value);
  return between(field, value, SMALLEST, highest);
}

export function zeroOrMore(field: string, value: number, highest = LARGEST): number {
  if (!Number.isFinite(value) || value < 0) refuse(field, 'a finite number, 0 or more', value);
  return value === 0 ? 0 : positive(field, value, highest);
}

export function optionalPositive(
  field: string,
  value: Maybe<number>,
  highest = LARGEST,
): number | null {
  return isGiven(value) ? positive(field, value, highest) : null;
}

export function whole(field: string, value: number, lowest: number, highest: number): number {
  if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
  return refuse(field, `a whole number from ${lowest} to ${highest}`, value);
}

export function pulleyTeeth(field: string, value: number): number {
  return whole(field, value, 1, MAX_PULLEY_TEETH);
}

export function pitchMm(value: number): number {
  return between('pitchMm', value, 0.1, 100);
}

export function wrapAngleDeg(value: Maybe<number>): number {
  const angle = value ?? 180;
  if (Number.isFinite(angle) && angle > 0 && angle < 360) return angle;
  return refuse('wrapAngleDeg', 'above 0 and below 360', angle);
}

export function oneOf<T extends string>(field: string, value: T, accepted: readonly T[]): T {
  return accepted.includes(value) ? value : refuse(field, listed(accepted, 'or'), value);
}

export function isGiven<T>(value: Maybe<T>): value is T {
  return value !== null && value !== undefined;
}

/** The one field of several that is given, and its value. */
export function exactlyOne<K extends string>(
  input: Readonly<Partial<Record<NoInfer<K>, Maybe<number>>>>,
  fields: readonly [K, ...K[]],
  prefix = '',
): [K, number] {
  const [field, second] = fields.filter((name) => isGiven(input[name]));
  const advice = `give exactly one of ${listed(fields, 'and')}.`;
  if (field === undefined) throw new InputError(prefix + fields[0], `is missing: ${advice}`);
  if (second !== undefined)
    throw new InputError(prefix + second, `cannot go with ${field}: ${advice}`);
  return [field, input[field] ?? 0];
}

export function inOrder(lowField: string, low: number, highField: string, high: number): void {
  if (low > high) refuse(lowField, `at most ${highField} (${high})`, low);
}
