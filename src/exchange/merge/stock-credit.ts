// A profile has one plain list of stock pulleys, under one name. These rules keep a second supplier
// from displacing the first, or from being credited with the other's list.
import { codeKey, type ProfileData, type StockPulleyData } from '../../catalogue/data.js';
import { shown } from '../../catalogue/validation/text.js';
import type { Place, ProblemList } from '../problems.js';

const ADVICE = 'To hold several suppliers, give their pulleys as articles.';

/** The draft is not yet validated. `isCredited`: the files state its stockPulleySource. */
export function keepStockCredit(
  draft: Record<string, unknown>,
  stored: ProfileData,
  { isCredited, place }: { readonly isCredited: boolean; readonly place: Place },
  problems: ProblemList,
): void {
  const { stockPulleys: list, stockPulleySource: source, pulleyArticles } = draft as ProfileData;
  const earlier = stored.stockPulleySource;
  if (earlier === null) return;
  const subject = `The stock pulleys of ${shown(stored.code)}`;
  const addsPulleys = !covers(stored.stockPulleys, list);

  if (!isCredited) {
    if (!addsPulleys) return;
    draft.stockPulleySource = null;
    const message = `${subject} are no longer credited to ${shown(earlier)}, whose list lacks some of them. Give stockPulleySource to name their supplier. ${ADVICE}`;
    problems.add('NOTE', place, message);
    return;
  }
  if (stored.stockPulleys.length === 0 || typeof source !== 'string' || isSame(source, earlier))
    return;

  const hasArticles = (supplier: string): boolean =>
    pulleyArticles.some((article) => isSame(article.supplier, supplier));
  const isKeptWhole = covers(list, stored.stockPulleys);
  if (!hasArticles(earlier) && hasArticles(source)) {
    draft.stockPulleys = stored.stockPulleys;
    draft.stockPulleySource = earlier;
    problems.add(
      'NOTE',
      place,
      `${subject} stay those of ${shown(earlier)}. Those of ${shown(source)} are held as articles.`,
    );
  } else if (isKeptWhole && !addsPulleys) {
    problems.add(
      'SUSPICIOUS',
      place,
      `${subject} are listed by ${shown(earlier)}, and would be credited to ${shown(source)}. ${ADVICE}`,
    );
  } else if (hasArticles(earlier)) {
    problems.add(
      'NOTE',
      place,
      `${subject} become those of ${shown(source)}. Those of ${shown(earlier)} stay as articles.`,
    );
  } else {
    problems.add(
      'SUSPICIOUS',
      place,
      `${subject} are listed by ${shown(earlier)}, whose list would be lost to that of ${shown(source)}. ${ADVICE}`,
    );
  }
}

/** Whether a list has each of these pulleys, for belts at least as wide. */
function covers(list: readonly StockPulleyData[], pulleys: readonly StockPulleyData[]): boolean {
  const widest = ({ maxBeltWidthMm: mm }: StockPulleyData): number =>
    typeof mm === 'number' ? mm : Infinity;
  const widths = new Map(list.map((row) => [row.teeth, widest(row)]));
  return pulleys.every((row) => widest(row) <= (widths.get(row.teeth) ?? 0));
}

/** A name may gain or lose an ending, such as a legal form or a year. */
function isSame(name: unknown, other: string): boolean {
  if (typeof name !== 'string') return false;
  const words = (text: string): string =>
    `${codeKey(text)
      .replace(/[\s,.;]+/g, ' ')
      .trim()} `;
  return words(name).startsWith(words(other)) || words(other).startsWith(words(name));
}
