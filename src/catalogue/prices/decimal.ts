// Amounts are stored as text and worked on as integers, so that no binary fraction enters them.

/** Together they make 15 digits, which a spreadsheet's number holds without loss. */
export const DECIMAL_DIGITS = { whole: 9, fraction: 6 } as const;
export const MILLION = 1_000_000n;

export const DECIMAL_PATTERN = /^(\d{1,9})(?:\.(\d{1,6})0*)?$/;

/** The one spelling, such as "12.5"; null if the value is no decimal that can be held. */
export function decimalOf(value: unknown): string | null {
  // A spreadsheet shows 15 digits, which hides the rounding error of its arithmetic.
  const text = typeof value === 'number' ? String(Number(value.toPrecision(15))) : value;
  const [, whole, fraction = ''] = (typeof text === 'string' && DECIMAL_PATTERN.exec(text)) || [];
  if (whole === undefined) return null;
  return `${Number(whole)}.${fraction}`.replace(/\.?0*$/, '');
}

export function millionths(decimal: string): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(DECIMAL_DIGITS.fraction, '0'));
}

/** For figures of 0 or more. */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor);
}
