/** A number for a sentence: four significant digits, and never less than the whole part. */
export function figure(value: number, digits = 4): string {
  const isLarge = Math.abs(value) >= 10 ** (digits - 1);
  return String(isLarge ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Two numbers with enough digits to tell them apart, so that no message says "60 is above 60". */
export function figuresApart(first: number, second: number): [string, string] {
  let digits = 4;
  while (digits < 12 && figure(first, digits) === figure(second, digits)) digits++;
  return [figure(first, digits), figure(second, digits)];
}

/** A length as it is ordered: 1219.2, not 1219 or 1219.1999999999998. */
export function lengthText(lengthMm: number): string {
  return String(Number(lengthMm.toFixed(2)));
}

/** A belt that could be taken instead, with the centre distance that it gives if that is known. */
export function beltOptionText(lengthMm: number, centreMm: number | null): string {
  const place = centreMm === null ? '' : ` (centre distance ${figure(centreMm, 5)} mm)`;
  return `${lengthText(lengthMm)} mm${place}`;
}

/** "1st", "2nd", "11th". */
export function ordinal(count: number): string {
  const isTeen = count % 100 > 10 && count % 100 < 14;
  return `${count}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][count % 10]) ?? 'th'}`;
}

export function teethText(count: number | string): string {
  return String(count) === '1' ? '1 tooth' : `${count} teeth`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "a, b or c". */
export function listed(items: readonly (string | number)[], conjunction: 'and' | 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
