/** What a typed number means. `1,5` and `1.5` are the same; `1,500` could be either of two. */
export interface Reading {
  /** Null where the text is no number, or where it has to be asked which is meant. */
  readonly value: number | null;
  /** The readings to offer beside it. */
  readonly others: readonly number[];
}

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Groups of three behind one mark, then perhaps decimals behind a different one. */
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

export function readNumber(typed: string): Reading {
  const text = typed.trim().replace('−', '-');
  const decimal = Number(text.replace(',', '.'));
  if (TWO_READINGS.test(text)) {
    const thousands = Number(text.replace(/[.,]/, ''));
    // The page writes decimals with a point, so a point is taken that way, and says so.
    return text.includes('.')
      ? { value: decimal, others: [thousands] }
      : { value: null, others: [decimal, thousands] };
  }
  const [, whole, , decimals = ''] = GROUPED.exec(text) ?? [];
  const grouped = whole ? Number(`${whole.replace(/[^\d-]/g, '')}.${decimals}`) : NaN;
  const value = PLAIN.test(text) ? decimal : grouped;
  return { value: Number.isFinite(value) ? value : null, others: [] };
}
