export interface Money {
  /** A decimal with the currency's number of places, such as 41.50. */
  readonly amount: string;
  /** ISO 4217. */
  readonly currency: string;
}

// By ISO 4217. Intl's places follow local habit and change with Node, so replicas could disagree.
const WHOLE = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'.split(' ');
const THOUSANDTHS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

let known: ReadonlySet<string> | undefined;

export function isCurrency(code: string): boolean {
  return (known ??= new Set(Intl.supportedValuesOf('currency'))).has(code);
}

/** The decimal places of its minor unit. */
export function placesOf(currency: string): number {
  if (WHOLE.includes(currency)) return 0;
  return THOUSANDTHS.includes(currency) ? 3 : 2;
}

/** A stored decimal with at least its currency's places, as in 20.70. Further ones are kept. */
export function paddedAmount(decimal: string, currency: string): string {
  const [whole = '', fraction = ''] = decimal.split('.');
  const places = fraction.padEnd(placesOf(currency), '0');
  return places === '' ? whole : `${whole}.${places}`;
}

export function moneyOf(minorUnits: bigint, currency: string): Money {
  const places = placesOf(currency);
  const digits = String(minorUnits).padStart(places + 1, '0');
  const amount = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return { amount, currency };
}
