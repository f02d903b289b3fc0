import type { ComparisonFragment } from '../../generated/operations.js';
import { againstLimit } from '../sentences.js';
import type { Units } from '../units.js';

const DIGITS = 4;
const MOST_DIGITS = 12;

/** A check's two figures, with the sign that truly stands between them. */
export function comparisonText(check: ComparisonFragment, units: Units): string {
  const { actual, limit, unit, bound, passed } = check;
  if (actual === null || limit === null) return passed ? 'available' : '';
  if (bound === null) return units.show(actual, unit, DIGITS);
  const sign = (bound === 'AT_LEAST' ? ['≥', '<'] : ['≤', '>'])[passed ? 0 : 1];
  if (unit && units.converts(unit)) {
    const [has, allowed] = againstLimit([actual, limit], bound === 'AT_LEAST', unit, units);
    return [has, sign, allowed, units.name(unit)].join('\u00a0');
  }
  const figure = (value: number, digits: number): string => units.figure(value, unit ?? '', digits);
  let digits = DIGITS;
  while (!passed && digits < MOST_DIGITS && figure(actual, digits) === figure(limit, digits))
    digits++;
  return [figure(actual, digits), sign, units.show(limit, unit, digits)].join('\u00a0');
}
