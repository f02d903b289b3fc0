import { nameKey, withoutUnit } from '../names.js';
import { findUnit, ownUnit, unitKey, type Unit } from '../units.js';
import { splitHeading } from './currency-signs.js';
import { FOOTNOTE_MARK } from './figure-in-cell.js';
import type { Cell } from './grid.js';
import { TABLES, type Column, type Table } from './layout.js';
import { torqueColumns } from './torque.js';

/** What one cell of a header says. */
export interface Heading {
  readonly column: Column;
  /** Null where it names none, as in "Speed". */
  readonly unit: Unit | null;
  /** The unit is printed, as in "Width (mm)", rather than a part of our name for the column. */
  readonly printsUnit: boolean;
  /** As in "speedRpm 2". */
  readonly number: string | null;
}

/** How one table would read a row of headings, and how many of its columns it would find. */
export interface Match {
  readonly table: Table;
  readonly headings: readonly (Heading | undefined)[];
  readonly score: number;
}

/** What data sheets call a figure, besides our name for it. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  speedRpm: ['n', 'input speed', 'pulley speed', 'rotational speed'],
  specificForceNPerMm: ['F', 'F spez', 'F spec', 'FU spez', 'FN spez', 'force', 'tooth force'],
  specificPowerWPerMm: ['P', 'P spez', 'P spec', 'PN spez', 'power'],
  specificTorqueNmmPerMm: ['M', 'M spez', 'M spec', 'torque'],
  widthMm: ['b', 'belt width', 'belt width b'],
  breakingForceN: ['F Br', 'breaking strength', 'breaking load'],
  allowableCordForceN: ['F zul', 'allowable force', 'allowable tensile force'],
  weightKgPerM: ['belt weight', 'weight per metre', 'weight per meter'],
  minLengthMm: ['min belt length', 'minimum length', 'minimum belt length'],
  lengthMm: ['belt length'],
  specificStiffnessN: ['c spez', 'spring rate', 'specific spring rate'],
  pitchMm: ['tooth pitch'],
  maxBeltSpeedMPerS: ['v max'],
};

const PER_METRE = ['per m', 'per metre', 'per meter'];
const PER_PIECE = ['per piece', 'per pc', 'each'];
const priced = (units: readonly string[]): string[] =>
  units.flatMap((unit) => [unit, `price ${unit}`]);

/** What price lists call an amount. A belt's bare "price" may be by the metre or the piece. */
function amountNames({ name }: Column, { section }: Table): string[] {
  if (name === 'percent') return ['surcharge', 'surcharge %', 'surcharge in %', 'fabric surcharge'];
  if (name === 'perMetre') return priced(PER_METRE);
  const bare = ['price', 'price in', 'unit price', 'list price', 'net price'];
  return [...priced(PER_PIECE), ...(section === 'pulleyPrices' ? bare : [])];
}

/** How a heading begins, and for "min length (mm) V" how it ends. */
interface Stem {
  readonly table: Table;
  readonly column: Column;
  readonly end: string;
  /** It is the column's whole name, with our unit. */
  readonly isWhole: boolean;
}

const NUMBER = /^\d\d?|(?<!\d)\d\d?$/;
/** Most cells that are searched for a header. No stem begins like one. */
const PLAIN_FIGURE = /^[\d.,]*$/;
const STEMS = new Map<string, Stem[]>();
for (const table of TABLES) {
  const [first] = table.columns;
  const add = (column: Column, name: string, isWhole: boolean, end = ''): void => {
    const key = nameKey(name);
    STEMS.set(key, [...(STEMS.get(key) ?? []), { table, column, isWhole, end: nameKey(end) }]);
  };
  const codeNames = table.list ? ['code', `${first.name}code`] : [`${table.shape.noun}code`];
  for (const name of codeNames) add(first, name, true);
  for (const column of [...table.columns, ...torqueColumns(table)]) {
    const { heading, name, field, group } = column;
    add(column, heading, true);
    if (group) add(column, name + group, true);
    if (field.kind === 'decimal')
      for (const other of amountNames(column, table)) add(column, other, true);
    if (field.kind !== 'number') continue;
    for (const stem of [withoutUnit(name, field.unit), ...(OTHER_NAMES[name] ?? [])]) {
      add(column, (group ?? '') + stem, false);
      if (!group) continue;
      add(column, stem + group, false);
      add(column, stem, false, group);
    }
    if (name === 'speedRpm') add(column, 'rpm', true);
  }
}

/** For each table that has such a column. The longest stem wins. */
function readHeading(cell: Cell): Map<Table, Heading> {
  const found = new Map<Table, Heading>();
  if (typeof cell !== 'string' || PLAIN_FIGURE.test(cell)) return found;
  const text = cell.slice(0, 200).replace(FOOTNOTE_MARK, '');
  const key = unitKey(text);
  const printsUnit = /[/([]/.test(text);
  for (let length = key.length; length > 0; length--) {
    // A symbol stands apart from its unit: "Bin" is not b in inches.
    if (length === 1 && /^\p{L}{2}/u.test(text)) continue;
    for (const stem of STEMS.get(key.slice(0, length)) ?? []) {
      if (found.has(stem.table) || !key.endsWith(stem.end)) continue;
      const rest = readRest(key.slice(length, key.length - stem.end.length), stem);
      if (rest) found.set(stem.table, { column: stem.column, printsUnit, ...rest });
    }
  }
  for (const { table, column } of STEMS.get(nameKey(splitHeading(text)?.rest ?? '')) ?? []) {
    if (column.field.kind !== 'decimal') continue;
    found.set(table, { column, printsUnit, unit: ownUnit(''), number: null });
  }
  return found;
}

/** After the stem may come a unit, with a number before or behind it. */
function readRest(
  rest: string,
  { column: { field }, isWhole }: Stem,
): Pick<Heading, 'unit' | 'number'> | null {
  const own = field.kind === 'number' ? field.unit : '';
  for (const key of [rest, rest.replace(NUMBER, '')]) {
    const number = key === rest ? null : (NUMBER.exec(rest)?.[0] ?? null);
    if (key === '') return { unit: isWhole || own === '' ? ownUnit(own) : null, number };
    const unit = field.kind === 'number' ? findUnit(key, own) : null;
    if (unit) return { unit, number };
  }
  return null;
}

export function matchHeadings(cells: readonly Cell[]): Match[] {
  const read = cells.map(readHeading);
  return TABLES.map((table) => {
    const all = read.map((byTable) => byTable.get(table));
    const headings = all.map((heading) => (heading && stands(heading, all) ? heading : undefined));
    // Words such as "Speed" and "Power" head other tables too: they count beside a code or a unit.
    const isOurs = headings.some(
      (heading) => heading && (heading.unit?.name || heading.column === table.columns[0]),
    );
    const counted = headings.filter((heading) => heading && (isOurs || heading.unit));
    return { table, headings, score: new Set(counted.map((heading) => heading?.column)).size };
  });
}

/**
 * A number must tell repeated columns apart, or it may be a factor, as in "force (10 N)". A heading
 * with no unit gives way to one that has it.
 */
function stands(heading: Heading, all: readonly (Heading | undefined)[]): boolean {
  if (heading.unit && heading.number === null) return true;
  const twins = all.filter((other) => other !== heading && other?.column === heading.column);
  if (heading.number !== null && twins.every((other) => other?.number === heading.number))
    return false;
  return heading.unit !== null || twins.every((other) => other?.unit === null);
}
