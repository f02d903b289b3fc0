// How a price list names its currency: by a code or a sign, in a cell, its format or its heading.
import { isCurrency } from '../../catalogue/prices/money.js';
import { shown } from '../../catalogue/validation/text.js';

/** A sign such as $, ¥ or kr stands for several currencies, and settles none. */
const PLAIN_SIGNS: Readonly<Record<string, string>> = {
  '€': 'EUR',
  EURO: 'EUR',
  '£': 'GBP',
  US$: 'USD',
  '₹': 'INR',
  '₩': 'KRW',
  ZŁ: 'PLN',
  KČ: 'CZK',
};

/** A pattern for what may be a sign. `isCurrencySign` tells. */
export const SIGN = String.raw`[A-Za-z]{0,2}\p{Sc}|\p{L}{2,4}\.?`;
const SIGN_IN_HEADING = /(?:\b[A-Z]{1,2})?\p{Sc}|\b[A-Z]{3}\b|\bEuro\b/gu;

const signs = new Map<string, readonly string[]>();

const signKey = (sign: string): string => sign.normalize('NFKC').toUpperCase().replace(/\.$/, '');

/** The one currency that a sign stands for; null if it may be several, or none. */
function currencyOf(sign: string): string | null {
  const key = signKey(sign);
  return PLAIN_SIGNS[key] ?? (isCurrency(key) ? key : null);
}

export function isCurrencySign(text: string): boolean {
  return currencyOf(text) !== null || /^([A-Z]{0,2}\p{Sc}|KR|FR)$/u.test(signKey(text));
}

export function mayStandFor(sign: string, currency: string): boolean {
  const named = currencyOf(sign);
  if (named !== null && sign !== '£') return named === currency;
  let known = signs.get(currency);
  if (!known) {
    known = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) => {
      const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay });
      return signKey(format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? '');
    });
    signs.set(currency, known);
  }
  return known.includes(signKey(sign)) || (currency === 'CHF' && signKey(sign) === 'FR');
}

/** "Price (EUR/m)" gives "EUR" and "Price (/m)". */
export function splitHeading(heading: string): { sign: string; rest: string } | null {
  const sign = heading.slice(0, 200).match(SIGN_IN_HEADING)?.find(isCurrencySign);
  return sign === undefined ? null : { sign, rest: heading.replace(sign, '') };
}

/** A row's currency, from its own cell and the signs at its amounts, or why there is none. */
export function settleCurrency(
  stated: string | null,
  found: readonly string[],
): { currency: string | null } | { fault: string } {
  const all = stated === null ? found : [stated, ...found];
  const currency = all.map(currencyOf).find((code) => code !== null) ?? null;
  const [first] = all;
  // Validation names a cell that is no currency at all.
  if (first === undefined || !isCurrencySign(first)) return { currency: stated };
  if (currency === null) {
    return {
      fault: `${shown(first)} stands for several currencies. Give the code, such as USD, in a column currency.`,
    };
  }
  const other = all.find((sign) => !mayStandFor(sign, currency));
  if (other === undefined) return { currency };
  return { fault: `The row is in ${currency}, but an amount is marked ${shown(other)}.` };
}
