// Whether a mention of a unit agrees with how a column's figures are read.
import { findUnit, unitKey, type Unit } from '../units.js';
import { mayStandFor } from './currency-signs.js';
import type { Column } from './layout.js';
import { SHORT_MM, type Basis, type Mention } from './mentions.js';

/** How some figures of a column are read. */
export interface ReadAs {
  readonly position: number;
  readonly column: Column;
  /** Null for an amount. */
  readonly unit: Unit | null;
}

const PER_WIDTH = ['N/mm', 'W/mm', 'Nmm/mm'];

/** Null where the mention cannot be meant for the column. */
export function agrees(
  mention: Mention,
  { column: { name, field }, unit }: ReadAs,
  currencies: ReadonlySet<string>,
): boolean | null {
  if (field.kind === 'decimal') {
    return field.unit === '%'
      ? agreesWithPercent(mention)
      : agreesWithMoney(mention, name, currencies);
  }
  if (field.kind !== 'number' || !unit) return null;
  switch (mention.kind) {
    case 'unit':
      // "Sold in metres" says nothing of a width.
      if ((findUnit(mention.key, 'mm')?.factor ?? 0) > SHORT_MM && !/length/i.test(name))
        return null;
      return agreesWithUnit(mention.key, field.unit, unit);
    case 'basis':
      return agreesWithBasis(mention, field.unit, unit);
    case 'foreign':
      return mention.of.includes(field.unit) ? false : null;
    case 'currency':
      return null;
  }
}

function agreesWithPercent(mention: Mention): boolean | null {
  if (mention.kind === 'foreign') return mention.of.includes('%') ? false : null;
  return (mention.kind === 'unit' && mention.key === unitKey('%')) || null;
}

function agreesWithMoney(
  mention: Mention,
  name: string,
  currencies: ReadonlySet<string>,
): boolean | null {
  switch (mention.kind) {
    case 'basis':
      // "For 25 mm width" names the belts priced, but a list may price each 10 mm of width.
      if (mention.about === 'rating' && (mention.lengthMm ?? 0) > 10) return null;
      return name === 'perMetre' ? mention.lengthMm === 1000 : mention.isOnePiece;
    case 'currency':
      return [...currencies].some((currency) => mayStandFor(mention.sign, currency));
    case 'foreign':
      return mention.of.includes('¤') ? false : null;
    case 'unit':
      return null;
  }
}

function agreesWithUnit(key: string, own: string, read: Unit): boolean | null {
  const named = findUnit(key, own);
  if (named) return named.factor === read.factor;
  // "In kW" speaks of W/mm too, but "in mm" not of m/s.
  const [ownTop = ''] = own.split('/');
  const top = findUnit(key, 'mm') ? null : findUnit(key, ownTop);
  return top && top.factor === findUnit(unitKey(read.name.split('/')[0] ?? ''), ownTop)?.factor;
}

function agreesWithBasis({ lengthMm, about }: Basis, own: string, read: Unit): boolean | null {
  if (lengthMm === null || about === 'price') return null;
  const ofWidth = about === 'rating' ? PER_WIDTH : [...PER_WIDTH, 'N', 'kg/m'];
  if (!(lengthMm <= SHORT_MM ? ofWidth : ['kg/m', 'mm/m']).includes(own)) return null;
  const [, count = '', length = ''] = /\/(\d*) ?(.+)/.exec(read.name) ?? [];
  return lengthMm === Number(count || 1) * (findUnit(unitKey(length), 'mm')?.factor ?? NaN);
}
