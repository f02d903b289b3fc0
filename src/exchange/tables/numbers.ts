export type Mark = 'point' | 'comma';

/** What a figure comes to under each decimal mark; null where that mark does not fit it. */
export type Readings = Readonly<Record<Mark, number | null>>;

const LONGEST_FIGURE = 40;

function pattern(decimal: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<gap>[${thousands} '])\\d{3}(?:\\k<gap>\\d{3})*`;
  const plain = `(?:\\d+(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?`;
  return new RegExp(`^[+-]?(?:${grouped}(?:[${decimal}]\\d+)?|${plain})$`, 'i');
}

const POINT = pattern('.', ',');
const COMMA = pattern(',', '.');

export function readingsOf(text: string): Readings {
  if (text.length > LONGEST_FIGURE) return { point: null, comma: null };
  // Not NFKC, which would turn the footnote mark in "100²" into a digit.
  const plain = text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .replace('−', '-');
  return {
    point: POINT.test(plain) ? Number(plain.replace(/[, ']/g, '')) : null,
    comma: COMMA.test(plain) ? Number(plain.replace(/[. ']/g, '').replace(',', '.')) : null,
  };
}

/** 8.640 is either 8.64 or 8640. */
export function isAmbiguous({ point, comma }: Readings): boolean {
  return point !== null && comma !== null && point !== comma;
}

/** The mark that a figure proves, as 7.5, 0,125 and 1.234.567 do. */
export function markShownBy({ point, comma }: Readings): Mark | null {
  if ((point === null) === (comma === null)) return null;
  return point === null ? 'comma' : 'point';
}
