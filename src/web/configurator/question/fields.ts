/** A question as the address holds it: the API's input names, with metric values as text. */
export type Values = Readonly<Record<string, string>>;

/** The names of an input's fields, with those of a nested input after a dot. */
export type PathOf<Input> = {
  [Name in keyof Input & string]-?: NonNullable<Input[Name]> extends
    string | number | boolean | readonly unknown[]
    ? Name
    : `${Name}.${PathOf<NonNullable<Input[Name]>>}`;
}[keyof Input & string];

export type Options = Readonly<Record<string, string>>;

interface Named<Path> {
  readonly path: Path;
  readonly label: string;
  readonly hint?: string;
  readonly required?: boolean;
  /** What holds while the field is empty: the API's default. */
  readonly unset?: string;
  /** Sends `unset` too, where the page's default is not the API's. */
  readonly sendsUnset?: boolean;
  /** A field takes half a row, and by default the next half that is free. */
  readonly layout?: 'wide' | 'starts-row';
}

export interface NumberField<Path = string> extends Named<Path> {
  readonly type: 'number' | 'whole';
  readonly unit?: string;
  /** It may be negative. A phone's number pad may have no minus sign. */
  readonly isSigned?: boolean;
  /** Named figures to choose from, beside typing one. */
  readonly presets?: { readonly label: string; readonly figures: readonly Preset[] };
  /** The size that is made nearest to a length, for which a figure in rounded inches stands. */
  readonly nearestMade?: (lengthMm: number) => number;
}

export interface Preset {
  readonly name: string;
  readonly value: number;
  /** Who published it. */
  readonly credit: string;
  /** Other inputs that it takes for granted. Choosing it fills them if they are empty. */
  readonly implies?: Values;
}

export interface ChoiceField<Path = string> extends Named<Path> {
  readonly type: 'choice' | 'flag';
  readonly options: Options;
  /** The options come from the catalogue, so it is for the server to refuse another. */
  readonly isOpen?: boolean;
  /** An option that is offered only to those who see prices. */
  readonly pricedOption?: string;
}

export interface ListField<Path = string> extends Named<Path> {
  readonly type: 'list';
  /** Fixed options, or those of the catalogue. With neither, the entries are typed. */
  readonly options?: Options;
  readonly source?: 'families' | 'profiles' | 'manufacturers';
}

export type Field<Path = string> = NumberField<Path> | ChoiceField<Path> | ListField<Path>;

/** Ways to say one thing, of which the API takes one: power, torque or force. */
export interface Alternatives<Path = string> {
  readonly type: 'alternatives';
  readonly label: string;
  readonly ways: readonly Way<Path>[];
}

export interface Way<Path = string> {
  readonly label: string;
  readonly fields: readonly Field<Path>[];
}

export type Entry<Path = string> = Field<Path> | Alternatives<Path>;

export interface Form<Path = string> {
  readonly title: string;
  readonly purpose: string;
  readonly main: readonly Entry<Path>[];
  /** Folded away until wanted, by heading. */
  readonly more: Readonly<Record<string, readonly Entry<Path>[]>>;
  readonly example: Readonly<Partial<Record<Path & string, string>>>;
}

export function entriesOf(form: Form): Entry[] {
  return [...form.main, ...Object.values(form.more).flat()];
}

export function presetOf({ presets }: NumberField, text: string): Preset | undefined {
  return presets?.figures.find(({ value }) => String(value) === text);
}

export function fieldsOf(entries: readonly Entry[]): Field[] {
  return entries.flatMap((entry) =>
    entry.type === 'alternatives' ? entry.ways.flatMap((way) => way.fields) : entry,
  );
}

/** The ways that the question uses. An address may name two: both are shown, with the error. */
export function waysInUse({ ways }: Alternatives, values: Values): Way[] {
  const named = ways.filter((way) => way.fields.some(({ path }) => path in values));
  const filled = named.filter((way) => way.fields.some(({ path }) => values[path]));
  return filled.length > 0 ? filled : [...named, ...ways].slice(0, 1);
}

export function fieldsInUse(form: Form, values: Values): Field[] {
  return entriesOf(form).flatMap((entry) =>
    entry.type === 'alternatives' ? waysInUse(entry, values).flatMap((way) => way.fields) : entry,
  );
}

/** A maker's name may hold a comma. */
export function separatorOf(field: ListField): string {
  return field.source === 'manufacturers' ? ';' : ',';
}

export function itemsOf(field: ListField, text: string): string[] {
  const items = text.split(separatorOf(field)).map((item) => item.trim());
  return items.filter(Boolean);
}
