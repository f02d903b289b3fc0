/** One description of each field serves the checks, the tables, the help sheet and the schema. */
export type Field = NumberField | TextField | ChoiceField | FlagField;

interface Described {
  readonly about: string;
  readonly isRequired: boolean;
}

export type Range = readonly [low: number, high: number];

export interface NumberField extends Described {
  readonly kind: 'number';
  readonly unit: string;
  readonly isWhole: boolean;
  /** Outside this, a figure is an error. */
  readonly allowed: Range;
  /** Outside this, it is suspicious. It spans less than 1:1000, so a misread mark cannot hide. */
  readonly usual: Range | null;
  /** Without this figure a belt would be offered where it must not be. */
  readonly isLimit: boolean;
}

export interface TextField extends Described {
  readonly kind: 'code' | 'text';
  readonly maxLength: number;
}

export interface ChoiceField extends Described {
  readonly kind: 'choice';
  readonly choices: readonly string[];
}

/** False unless given. */
export interface FlagField extends Described {
  readonly kind: 'flag';
}

/** A family, profile or belt, or a row within one. */
export interface Shape {
  readonly noun: string;
  /** The field that tells one from its siblings. */
  readonly key: string;
  readonly fields: Readonly<Record<string, Field>>;
  /** Objects that may be null. */
  readonly parts: Readonly<Record<string, Shape>>;
  readonly lists: Readonly<Record<string, List>>;
}

export interface List {
  readonly shape: Shape;
  readonly isRequired: boolean;
  readonly maxRows: number;
}

/** Anything of a shape, before its values are known to be right. */
export type Row = Readonly<Record<string, unknown>>;

export const SMALLEST_FIGURE = 1e-6;

export function figure(
  about: string,
  unit: string,
  usual: Range | null,
  allowed: Range = [SMALLEST_FIGURE, 1e9],
): NumberField {
  const flags = { isRequired: false, isWhole: false, isLimit: false };
  return { kind: 'number', about, unit, usual, allowed, ...flags };
}

export function teeth(about: string, usual: Range | null): NumberField {
  return { ...figure(about, '', usual, [1, 1000]), isWhole: true };
}

export function text(about: string, maxLength = 200): TextField {
  return { kind: 'text', about, maxLength, isRequired: false };
}

export function code(about: string): TextField {
  return { kind: 'code', about, maxLength: 64, isRequired: true };
}

export function choice(about: string, choices: readonly string[]): ChoiceField {
  return { kind: 'choice', about, choices, isRequired: true };
}

export function flag(about: string): FlagField {
  return { kind: 'flag', about, isRequired: false };
}

export function required<T extends Field>(field: T): T {
  return { ...field, isRequired: true };
}

export function limit(field: NumberField): NumberField {
  return { ...field, isLimit: true };
}

export function isLimit(field: Field | undefined): boolean {
  return field?.kind === 'number' && field.isLimit;
}
