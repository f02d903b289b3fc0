import { moneyText } from '../configurator/prices/money.js';
import { withUnitsTied } from '../configurator/sentences.js';
import type { CatalogueEntity, ChangeKind } from '../generated/operations.js';

export const ENTITIES: Readonly<Record<CatalogueEntity, string>> = {
  BELT: 'belt',
  PROFILE: 'profile',
  FAMILY: 'family',
  BELT_PRICES: 'belt price list',
  PULLEY_PRICES: 'pulley price list',
};

export const KINDS: Readonly<Record<ChangeKind, string>> = {
  ADDED: 'New',
  CHANGED: 'Changed',
  REMOVED: 'Removed',
};

export function counted(count: number, noun: string): string {
  const word = count === 1 ? noun : `${noun.replace(/y$/, 'ie')}s`;
  return `${count.toLocaleString('en-GB')}\u00a0${word}`;
}

/** Where the API's advice names a command or a flag, the page names its own control. */
export function problemText(message: string): string {
  return withUnitsTied(message)
    .replace(/"pitchline export [^"]*" writes/, '“Download the workbook” gives')
    .replace(/Give --decimal point/, 'Set “Decimal mark” to point')
    .replace(/, or --decimal comma/, ', or to comma')
    .replace(/You gave --decimal/, 'You set “Decimal mark” to')
    .replace(/leave out --decimal/, 'let it be detected');
}

/** The summary of a change that is not made yet: “Adds 2 belts”, not “Added 2 belts”. */
export function inPresent(summary: string): string {
  return summary.replace(/(?<=^|\. )(Added|Changed|Removed|Re-rated)(?= \d)/g, (verb) =>
    verb === 'Added' ? 'Adds' : `${verb.slice(0, -1)}s`,
  );
}

/** A value that the API gives as text. The unit of a price is its currency. */
export function withUnit(value: string, unit: string | null): string {
  if (value === 'true' || value === 'false') return value === 'true' ? 'yes' : 'no';
  if (!unit) return value;
  if (/^[A-Z]{3}$/.test(unit)) return moneyText({ amount: value, currency: unit });
  return unit === '°' ? `${value}°` : `${value} ${unit}`.replaceAll(' ', '\u00a0');
}
