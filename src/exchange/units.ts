import { MM_PER_INCH } from '../catalogue/order-code.js';
import { nameKey } from './names.js';

/** A unit as a file gives it, and how many of the field's own unit one of it makes. */
export interface Unit {
  readonly name: string;
  readonly factor: number;
}

interface Measure {
  readonly kind: string;
  readonly name: string;
  /** In mm, N, kg, W, N·mm or s. */
  readonly size: number;
}

// Exact by definition (NIST SP 811, appendix B).
const POUND_KG = 0.45359237;
const KILOPOND_N = 9.80665;
const POUND_FORCE_N = POUND_KG * KILOPOND_N;

/** By kind: the size of each unit, its name, and its other spellings. */
const SIMPLE_UNITS: Record<string, [size: number, name: string, ...spellings: string[]][]> = {
  length: [
    [1, 'mm', 'millimetre', 'millimetres', 'millimeter', 'millimeters'],
    [10, 'cm', 'centimetre', 'centimetres', 'centimeter', 'centimeters', 'Zentimeter'],
    [1000, 'm', 'metre', 'metres', 'meter', 'meters', 'Metern'],
    [0.001, 'µm', 'um'],
    [MM_PER_INCH, 'inch', 'in', 'inches', 'Zoll'],
    [12 * MM_PER_INCH, 'ft', 'foot', 'feet', 'Fuß'],
  ],
  force: [
    [1, 'N', 'newton', 'newtons'],
    [10, 'daN'],
    [1000, 'kN', 'kilonewton', 'kilonewtons'],
    [1e6, 'MN'],
    [POUND_FORCE_N, 'lbf', 'lb', 'lbs', 'pounds'],
    [KILOPOND_N, 'kgf', 'kp'],
  ],
  mass: [
    [1, 'kg'],
    [0.001, 'g', 'grams', 'Gramm'],
    [POUND_KG, 'lb', 'lbs', 'pounds'],
    [POUND_KG / 16, 'oz'],
  ],
  power: [
    [1, 'W', 'watt', 'watts'],
    [1000, 'kW', 'kilowatt', 'kilowatts'],
    [(550 * 12 * MM_PER_INCH * POUND_FORCE_N) / 1000, 'hp'],
  ],
  torque: [
    [1, 'Nmm'],
    [10, 'Ncm'],
    [1000, 'Nm'],
    [POUND_FORCE_N * MM_PER_INCH, 'lbf in', 'lb in', 'in lbf', 'in lb'],
  ],
  time: [
    [1, 's', 'sec', 'second', 'Sekunde'],
    [60, 'min', 'minute'],
  ],
  'length/time': [[(12 * MM_PER_INCH) / 60, 'ft/min', 'fpm']],
  rotation: [[1, '1/min', 'min-1', 'r/min', 'rev/min', 'U/min']],
  angle: [[1, '°', 'degree', 'degrees']],
  count: [[1, '', 'teeth', 'z']],
};

/** What data sheets print for a field of each unit, to name in a message. */
const PRINTED: Readonly<Record<string, string>> = {
  mm: 'mm, m or in',
  N: 'N, kN or lbf',
  kg: 'kg, g or lb',
  'N/mm': 'N/mm, N/cm, N/10 mm or lbf/in',
  'W/mm': 'W/mm, W/cm or hp/in',
  'Nmm/mm': 'Ncm/cm, Nm/cm or lbf in/in',
  'kg/m': 'kg/m, g/m or lb/ft',
  'm/s': 'm/s, m/min or ft/min',
};

const MEASURES = new Map<string, Measure[]>();
for (const [kind, units] of Object.entries(SIMPLE_UNITS)) {
  for (const [size, name, ...spellings] of units) {
    for (const key of [name, ...spellings].map(unitKey)) {
      MEASURES.set(key, [...(MEASURES.get(key) ?? []), { kind, name, size }]);
    }
  }
}

/** As nameKey, but an inch sign counts. */
export function unitKey(text: string): string {
  return nameKey(text.replace(/(?<=^|[([/])\s*(?:["″”]|'')\s*(?=[)\]]|$)/, 'in'));
}

/** A pound is a force or a mass, so a key can be several measures. */
function measuresOf(key: string): readonly Measure[] {
  const simple = MEASURES.get(key);
  if (simple) return simple;
  const [, above = '', count, below = ''] = /^(\D+?)per([1-9]\d{0,3})?(\D+)$/.exec(key) ?? [];
  if (!above) return [];
  return (MEASURES.get(above) ?? []).flatMap((top) =>
    (MEASURES.get(below) ?? []).map((bottom) => ({
      kind: `${top.kind}/${bottom.kind}`,
      name: `${top.name}/${count ? `${count} ` : ''}${bottom.name}`,
      size: top.size / (Number(count ?? 1) * bottom.size),
    })),
  );
}

export function ownUnit(name: string): Unit {
  return { name, factor: 1 };
}

/** The unit with this key, such as that of "N/cm" or "in N/cm"; null unless it converts to `own`. */
export function findUnit(key: string, own: string): Unit | null {
  const ownKey = unitKey(own);
  if (key === ownKey) return ownUnit(own);
  const [target] = measuresOf(ownKey);
  const typed = measuresOf(key).find(({ kind }) => kind === target?.kind);
  if (typed && target) return { name: typed.name, factor: digits(typed.size / target.size, 15) };
  return /^in(?!inin)./.test(key) ? findUnit(key.slice(2), own) : null;
}

export function isUnit(key: string): boolean {
  return key !== '' && measuresOf(key).length > 0;
}

export function printedUnits(own: string): string {
  return PRINTED[own] ?? own;
}

/** Exact where the result is a short decimal, as from N/cm or inches; otherwise to six digits. */
export function convert(value: number, { factor }: Unit): number {
  if (factor === 1) return value;
  const exact = digits(value * factor, 14);
  const isShift = Number.isInteger(digits(Math.log10(factor), 12));
  return isShift || exact === digits(exact, 8) ? exact : digits(exact, 6);
}

function digits(value: number, count: number): number {
  return Number(value.toPrecision(count));
}
