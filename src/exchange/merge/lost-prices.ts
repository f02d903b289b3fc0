import { codeKey, type CatalogueData } from '../../catalogue/data.js';
import { rowKey } from '../../catalogue/row-keys.js';
import type { Row } from '../../catalogue/validation/fields.js';
import { PRICE_SECTIONS, SECTION_SHAPES } from '../../catalogue/validation/shapes.js';
import { clip } from '../../catalogue/validation/text.js';
import { NOWHERE, type ProblemList } from '../problems.js';

const MOST_NAMED = 5;

/** Says how many stored prices a change removes, and whose. */
export function noteLostPrices(
  before: CatalogueData,
  after: CatalogueData,
  cause: string,
  problems: ProblemList,
): void {
  const losses: { code: string; count: number }[] = [];
  for (const section of PRICE_SECTIONS) {
    const remaining = new Map<string, Row>(after[section].map((row) => [codeKey(row.code), row]));
    for (const record of before[section]) {
      const now = remaining.get(codeKey(record.code));
      if (now === record) continue;
      let count = 0;
      for (const [name, { shape }] of Object.entries(SECTION_SHAPES[section].lists)) {
        const keysIn = (owner: Row | undefined): unknown[] =>
          ((owner?.[name] ?? []) as Row[]).map((row) => rowKey(row, shape));
        const kept = new Set(keysIn(now));
        count += keysIn(record).filter((key) => !kept.has(key)).length;
      }
      if (count > 0) losses.push({ code: record.code, count });
    }
  }
  if (losses.length === 0) return;
  const named = losses.slice(0, MOST_NAMED).map(({ code, count }) => `${count} of ${clip(code)}`);
  if (losses.length > MOST_NAMED) named.push('…');
  const total = losses.reduce((sum, { count }) => sum + count, 0);
  const subject = total === 1 ? '1 stored price is' : `${total} stored prices are`;
  problems.add('NOTE', NOWHERE, `${subject} removed (${named.join(', ')}): ${cause}.`);
}
