import { decimalOf } from '../../catalogue/prices/decimal.js';
import type { DecimalField } from '../../catalogue/validation/fields.js';
import { shown } from '../../catalogue/validation/text.js';
import { UNREAD } from '../reading.js';
import type { CellContext } from './cells.js';
import { isCurrencySign, SIGN } from './currency-signs.js';
import type { Cell } from './grid.js';
import { isAmbiguous, readingsOf, type Readings } from './numbers.js';

/** A price or surcharge as a price list prints it. */
export interface Amount {
  readonly readings: Readings;
  /** A currency's, or %. */
  readonly sign: string | null;
  /** What follows a slash, as in "€/m". */
  readonly per: string | null;
}

const LONGEST_CELL = 60;
// "12,-" is twelve and no cents.
const AMOUNT = new RegExp(
  String.raw`^(?:(${SIGN})\s*)?([+−-]?[\d.,'’\s]*\d)(?:[.,][-–—]{1,2})?\s*(%|${SIGN})?(?:\s*/\s*(.+))?$`,
  'u',
);
const ON_REQUEST =
  /^(?:(?:price )?(?:up)?on request|p\.?o\.?[ar]\.?|(?:preis )?auf anfrage|a\. ?a\.)$/i;
const PER: Readonly<Record<string, RegExp>> = {
  perMetre: /^(?:m|metre|meter|lfm)\.?$/i,
  perPiece: /^(?:pcs?|piece|ea|each|st|stk|stück)\.?$/i,
};

/** Whether the column of this name holds prices per this, such as "m". */
export function isPricedPer(name: string, per: string): boolean {
  return PER[name]?.test(per) ?? false;
}

/** Takes apart 12.5, "12,50 €", "$1,204.00" and "15 %"; null if the cell is no such thing. */
export function amountIn(cell: Cell | undefined): Amount | null {
  const exactly = (value: number, sign: string | null, per: string | null = null): Amount => ({
    readings: { point: value, comma: value },
    sign,
    per,
  });
  if (typeof cell === 'number') return exactly(cell, null);
  if (typeof cell === 'object' && cell?.kind === 'percent') return exactly(cell.percent, '%');
  if (typeof cell === 'object' && cell?.kind === 'measure')
    return exactly(cell.value, cell.unit, cell.per);
  if (typeof cell !== 'string' || cell.length > LONGEST_CELL) return null;
  const [, before, number = '', after, per = null] = AMOUNT.exec(cell) ?? [];
  const readings = readingsOf(number);
  if ((readings.point === null && readings.comma === null) || (before && after)) return null;
  return { readings, sign: before ?? after ?? null, per };
}

/**
 * The cell as a decimal. Up to 15 digits pass through a double unchanged, and a decimal has no more.
 * What cannot be held is left for validation to name.
 */
export function readAmount(
  cell: Cell,
  name: string,
  { unit }: DecimalField,
  { mark, aboutCell, onSign }: CellContext,
): unknown {
  if (typeof cell === 'string' && ON_REQUEST.test(cell)) return null;
  const refuse = (message: string): typeof UNREAD => {
    aboutCell('ERROR', message);
    return UNREAD;
  };
  const amount = amountIn(cell);
  if (!amount) {
    const example =
      unit === '%' ? 'a percentage, such as 15 %' : 'an amount, such as 12.50 or 12,50 €';
    return refuse(`${shown(cell)} is not ${example}.`);
  }
  const { readings, sign, per } = amount;
  if (sign !== null && (unit === '%' ? sign !== '%' : !isCurrencySign(sign))) {
    return refuse(
      `${name} is ${unit === '%' ? 'a percentage' : 'money'}, but is marked ${shown(sign)}.`,
    );
  }
  if (per !== null && !isPricedPer(name, per)) {
    return refuse(
      `${typeof cell === 'string' ? shown(cell) : 'The cell'} is priced per ${shown(per)}, but the column is ${name}.`,
    );
  }
  if (sign !== null && unit === '') onSign(sign);
  const settled = isAmbiguous(readings) ? mark : 'point';
  const value = settled && (readings[settled] ?? readings.comma);
  return value === null ? UNREAD : (decimalOf(value) ?? value);
}
