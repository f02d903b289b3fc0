import type { Offer } from './belt.js';
import type { Cord, Fabric } from './data.js';
import { shown } from './validation/text.js';

export const CORD_CODES: Record<Cord, string> = {
  STEEL: 'ST',
  HIGH_FLEX_STEEL: 'HF',
  STAINLESS_STEEL: 'RF',
  ARAMID: 'AR',
  // Makers share no letters for these.
  CARBON: 'CARBON',
  GLASS: 'GLASS',
  HIGH_STRENGTH_STEEL: 'HIGH-STRENGTH',
};

export const FABRIC_CODES: Record<Fabric, string> = {
  TOOTH_SIDE: 'PAZ',
  BACK: 'PAR',
  BOTH_SIDES: 'PAZ/PAR',
};

const DEFAULT_FORMAT = '{name} {width} {profile}/{length}-{cord}[-{fabric}]';
export const MM_PER_INCH = 25.4;

interface Order {
  readonly offer: Offer;
  readonly widthMm: number;
  readonly lengthMm: number;
  /** Empty for a plain belt. */
  readonly fabricCode: string;
}

const PLACEHOLDERS = new Map<string, (order: Order) => string | number>([
  ['name', ({ offer }) => offer.orderName ?? ''],
  ['width', ({ widthMm }) => widthMm],
  ['width:comma', ({ widthMm }) => withComma(widthMm)],
  ['width:inch100', ({ widthMm }) => String(hundredthsOfInch(widthMm)).padStart(3, '0')],
  ['profile', ({ offer }) => offer.belt.profile.code],
  ['length', ({ lengthMm }) => lengthMm],
  ['length:comma', ({ lengthMm }) => withComma(lengthMm)],
  ['length:floor', ({ lengthMm }) => Math.floor(lengthMm)],
  ['length:inch10', ({ lengthMm }) => tenthsOfInch(lengthMm)],
  ['teeth', ({ offer, lengthMm }) => Math.round(lengthMm / offer.belt.profile.pitchMm)],
  ['cord', ({ offer }) => CORD_CODES[offer.belt.cord]],
  ['fabric', ({ fabricCode }) => fabricCode],
]);

const PLACEHOLDER = /\{([^{}[\]]*)\}/g;
const OPTIONAL_PART = /\[([^[\]]*)\]/g;

const OF_A_SIZE = /^(width|length|teeth)/;

/**
 * The code in the variant's own format; null if it has neither that nor an order name.
 * Whether the belt is made in this size is not asked here.
 */
export function formatOrderCode(
  offer: Offer,
  widthMm: number,
  lengthMm: number,
  fabric: Fabric | null,
): string | null {
  // Teeth times pitch may miss the length by a rounding error.
  const size = { widthMm, lengthMm: Number(lengthMm.toPrecision(10)) };
  return filledIn(offer, size, fabric, (_name, value) => value);
}

/** The same code with each figure of its size replaced, as by a pattern that matches any. */
export function orderCodeOutline(
  offer: Offer,
  fabric: Fabric | null,
  figure: (placeholder: string) => string,
): string | null {
  return filledIn(offer, { widthMm: 1, lengthMm: 1 }, fabric, (name, value) =>
    OF_A_SIZE.test(name) ? figure(name) : value,
  );
}

function filledIn(
  offer: Offer,
  size: Pick<Order, 'widthMm' | 'lengthMm'>,
  fabric: Fabric | null,
  write: (placeholder: string, value: string) => string,
): string | null {
  if (offer.orderCodeFormat === null && offer.orderName === null) return null;
  const own = offer.belt.fabrics.find((row) => row.fabric === fabric)?.orderCode;
  const fabricCode = fabric === null ? '' : (own ?? FABRIC_CODES[fabric]);
  const order = { offer, ...size, fabricCode };
  const valueOf = (name: string): string => String(PLACEHOLDERS.get(name)?.(order) ?? '');

  const joint = offer.variant === 'V_SHORT_JOINT' ? ' (short joint)' : '';
  const format = (offer.orderCodeFormat ?? DEFAULT_FORMAT + joint).replace(
    OPTIONAL_PART,
    (_, part: string) => (placeholdersIn(part).every((name) => valueOf(name) !== '') ? part : ''),
  );
  const code = format.replace(PLACEHOLDER, (_, name: string) => write(name, valueOf(name))).trim();
  return fabric === null || format.includes('{fabric}') ? code : `${code} (fabric ${fabricCode})`;
}

/** What is wrong with a format, as the rest of a sentence; null if nothing is. */
export function faultInFormat(format: string, hasName: boolean): string | null {
  const unknown = placeholdersIn(format).find((name) => !PLACEHOLDERS.has(name));
  if (unknown !== undefined) {
    const known = [...PLACEHOLDERS.keys()].map((name) => `{${name}}`).join(', ');
    return `has the unknown placeholder ${shown(`{${unknown}}`)}. Known are ${known}`;
  }
  const stray = /[{}[\]]/.exec(format.replace(PLACEHOLDER, '').replace(OPTIONAL_PART, ''));
  if (stray) return `has a "${stray[0]}" with no partner. Brackets cannot be nested`;
  const always = placeholdersIn(format.replace(OPTIONAL_PART, ''));
  if (!hasName && always.includes('name')) return 'uses {name}, but the variant has no orderName';
  if (!always.some((name) => name.startsWith('width'))) {
    return 'needs {width} outside square brackets, or all widths would share one code';
  }
  if (!always.some((name) => name.startsWith('length') || name === 'teeth')) {
    return 'needs {length} or {teeth} outside square brackets, or all lengths would share one code';
  }
  return null;
}

function placeholdersIn(format: string): string[] {
  return [...format.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

function withComma(value: number): string {
  return String(value).replace('.', ',');
}

/** The trade drops a half: 18.75 in is 187, while 12.375 in is 124. */
function tenthsOfInch(lengthMm: number): number {
  return Math.ceil(Number(((10 * lengthMm) / MM_PER_INCH).toFixed(3)) - 0.5);
}

/** Inch widths are sixteenths, printed to 0.1 mm. The trade drops a half: 3/8 in is 037. */
function hundredthsOfInch(widthMm: number): number {
  const inches = widthMm / MM_PER_INCH;
  const nominal = Math.round(inches * 16) / 16;
  const isNominal = Math.abs(nominal - inches) * MM_PER_INCH < 0.1;
  return Math.ceil(100 * (isNominal ? nominal : inches) - 0.5);
}
