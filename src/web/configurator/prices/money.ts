import type { AmountFragment, PartsFragment } from '../../generated/operations.js';

export type Money = AmountFragment;
export type PartsList = PartsFragment;

export function placesOf({ amount }: Money): number {
  return amount.split('.')[1]?.length ?? 0;
}

/**
 * With the currency's decimals, and any more that a stored price has. Formatted from its text, so
 * that no digit passes through a binary number.
 */
export function moneyText(money: Money): string {
  const options = { style: 'currency', currency: money.currency } as const;
  const usual = new Intl.NumberFormat('en-GB', options).resolvedOptions().minimumFractionDigits;
  const places = Math.max(placesOf(money), usual ?? 0);
  return new Intl.NumberFormat('en-GB', {
    ...options,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  }).format(money.amount as `${number}`);
}

/** For comparing amounts of one currency. */
export function minorUnits({ amount }: Money): bigint {
  return BigInt(amount.replace('.', ''));
}

export function hasPrices({ lines }: PartsList): boolean {
  return lines.some(({ unitPrice }) => unitPrice !== null);
}

/** A sum of some lines would pass for the whole, so none is given. */
export function totalText(list: PartsList): string {
  if (list.total) return moneyText(list.total);
  return hasPrices(list) ? 'Partly priced' : 'No price';
}
