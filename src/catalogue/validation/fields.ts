/** One declaration of a field serves its type, checks, canonical form, column and GraphQL fields. */
export type Field = NumberField | DecimalField | TextField | ChoiceField | FlagField;

interface Described {
  readonly about: string;
  readonly isRequired: boolean;
  /** The first format version that holds it, if that is not 1. */
  readonly since?: number;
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

/** An exact figure of 0 or more, held as text: money, and what money is multiplied by. */
export interface DecimalField extends Described {
  readonly kind: 'decimal';
  /** Empty for money, whose row names its currency. */
  readonly unit: '' | '%';
}

export interface TextField extends Described {
  readonly kind: 'code' | 'text';
  readonly maxLength: number;
}

export interface ChoiceField<Choice extends string = string> extends Described {
  readonly kind: 'choice';
  readonly choices: readonly Choice[];
}

/** False unless given. */
export interface FlagField extends Described {
  readonly kind: 'flag';
}

/** An object that may be null. */
export interface Part<S extends Shape = Shape> extends Described {
  readonly kind: 'part';
  readonly shape: S;
}

export interface List<S extends Shape = Shape> extends Described {
  readonly kind: 'list';
  readonly shape: S;
  readonly maxRows: number;
}

/** A list of bare figures, each once, from small to large. */
export interface Series extends Described {
  readonly kind: 'series';
  readonly item: NumberField;
  readonly maxRows: number;
}

export type Member = Field | Part | List | Series;
export type Members = Readonly<Record<string, Member>>;

/** A family, profile or belt, or a row within one. */
export interface Shape<M extends Members = Members> {
  readonly noun: string;
  /** The field that tells one from its siblings. */
  readonly key: string;
  /** A field that may be null, and tells apart the rows of one key. */
  readonly subkey?: string;
  /** The field that says whose row it is. A key is unique, and a list replaced, for each owner. */
  readonly scope?: string;
  /** The fields that rows are sorted by, if not the key. */
  readonly order?: readonly string[];
  /** In canonical order. The groups below hold the same, by kind. */
  readonly members: M;
  readonly fields: Readonly<Record<string, Field>>;
  readonly parts: Readonly<Record<string, Part>>;
  readonly lists: Readonly<Record<string, List>>;
  readonly series: Readonly<Record<string, Series>>;
}

/** The type of a valid row of this shape. */
export type DataOf<S extends Shape> = {
  readonly [Name in keyof S['members']]:
    ValueOf<S['members'][Name]> | (S['members'][Name] extends NeverNull ? never : null);
};

type NeverNull = { readonly isRequired: true } | { readonly kind: 'flag' | 'list' | 'series' };

type ValueOf<M extends Member> = M extends List
  ? readonly DataOf<M['shape']>[]
  : M extends Part
    ? DataOf<M['shape']>
    : M extends ChoiceField
      ? M['choices'][number]
      : Plain[M['kind'] & keyof Plain];

interface Plain {
  number: number;
  decimal: string;
  code: string;
  text: string;
  flag: boolean;
  series: readonly number[];
}

type Needed<M extends Member> = M & { readonly isRequired: true };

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

export function decimal(about: string, unit: DecimalField['unit'] = ''): DecimalField {
  return { kind: 'decimal', about, unit, isRequired: false };
}

export function text(about: string, maxLength = 200): TextField {
  return { kind: 'text', about, maxLength, isRequired: false };
}

export function code(about: string): Needed<TextField> {
  return { kind: 'code', about, maxLength: 64, isRequired: true };
}

export function choice<C extends string>(
  about: string,
  choices: readonly C[],
): Needed<ChoiceField<C>> {
  return { kind: 'choice', about, choices, isRequired: true };
}

export function flag(about: string): FlagField {
  return { kind: 'flag', about, isRequired: false };
}

export function part<S extends Shape>(about: string, shape: S): Part<S> {
  return { kind: 'part', about, shape, isRequired: false };
}

export function list<S extends Shape>(about: string, shape: S, maxRows: number): List<S> {
  return { kind: 'list', about, shape, maxRows, isRequired: false };
}

export function series(about: string, item: NumberField, maxRows: number): Series {
  return { kind: 'series', about, item, maxRows, isRequired: false };
}

/** Marks members that files of an earlier format version cannot speak of. */
export function since<M extends Members>(version: number, members: M): M {
  const marked = Object.entries(members).map(([name, member]) => [
    name,
    { ...member, since: version },
  ]);
  return Object.fromEntries(marked) as M;
}

export function shape<M extends Members>(
  noun: string,
  key: keyof M & string,
  members: M,
  identity: Pick<Shape, 'subkey' | 'scope' | 'order'> = {},
): Shape<M> {
  const ofKind = <T extends Member>(...kinds: T['kind'][]): Record<string, T> =>
    Object.fromEntries(
      Object.entries(members).filter((entry): entry is [string, T] =>
        kinds.includes(entry[1].kind),
      ),
    );
  const fields = ofKind<Field>('number', 'decimal', 'code', 'text', 'choice', 'flag');
  const groups = {
    parts: ofKind<Part>('part'),
    lists: ofKind<List>('list'),
    series: ofKind<Series>('series'),
  };
  return { noun, key, ...identity, members, fields, ...groups };
}

/** A field that is never null, or a list that is never empty. */
export function required<M extends Member>(member: M): Needed<M> {
  return { ...member, isRequired: true };
}

export function limit(field: NumberField): NumberField {
  return { ...field, isLimit: true };
}

export function isLimit(field: Field | undefined): boolean {
  return field?.kind === 'number' && field.isLimit;
}
