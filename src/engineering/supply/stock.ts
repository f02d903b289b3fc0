// Which pulleys are stock parts: the suppliers' articles, and a profile's plain list of teeth.
import type { ProfileData, PulleyArticleData } from '../../catalogue/data.js';
import { isAtMost, pitchDiameterMm } from '../formulas.js';

export type StockStatus = 'STOCK' | 'NOT_STOCK' | 'UNKNOWN';

/** Where no largest bore is listed, a shaft may have this share of the pitch diameter. */
const ASSUMED_BORE_SHARE = 0.5;

/** One size of pulley, from all suppliers. */
interface StockSize {
  readonly teeth: number;
  widestBeltMm: number;
  /** As listed; 0 where none is. */
  largestBoreMm: number;
  /** From narrow to wide; one with a listed bore before one without. */
  readonly articles: PulleyArticleData[];
}

interface Stock {
  /** From small to large. */
  readonly sizes: readonly StockSize[];
  readonly byTeeth: ReadonlyMap<number, StockSize>;
}

const stocks = new WeakMap<ProfileData, Stock>();

function stockOf(profile: ProfileData): Stock {
  let stock = stocks.get(profile);
  if (!stock) stocks.set(profile, (stock = indexStock(profile)));
  return stock;
}

function indexStock({ stockPulleys, pulleyArticles }: ProfileData): Stock {
  const byTeeth = new Map<number, StockSize>();
  const widened = (teeth: number, beltMm: number): StockSize => {
    const size = byTeeth.get(teeth) ?? { teeth, widestBeltMm: 0, largestBoreMm: 0, articles: [] };
    size.widestBeltMm = Math.max(size.widestBeltMm, beltMm);
    byTeeth.set(teeth, size);
    return size;
  };
  for (const { teeth, maxBeltWidthMm } of stockPulleys) widened(teeth, maxBeltWidthMm ?? Infinity);
  const articles = pulleyArticles.toSorted(
    (a, b) =>
      a.beltWidthMm - b.beltWidthMm || Number(a.maxBoreMm === null) - Number(b.maxBoreMm === null),
  );
  for (const article of articles) {
    const size = widened(article.teeth, article.beltWidthMm);
    size.articles.push(article);
    size.largestBoreMm = Math.max(size.largestBoreMm, article.maxBoreMm ?? 0);
  }
  return {
    sizes: [...byTeeth.values()].sort((a, b) => a.teeth - b.teeth),
    byTeeth,
  };
}

/** How one pulley is had. */
export interface PulleySupply {
  /** UNKNOWN where the catalogue lists no pulley at all for a belt this wide. */
  readonly stock: StockStatus;
  /** The narrowest that suits the belt and takes the shaft; of several, the cheapest with a price. */
  readonly article: PulleyArticleData | null;
  readonly maxBoreMm: number;
  readonly isBoreAssumed: boolean;
}

export function pulleySupply(
  profile: ProfileData,
  widthMm: number,
  teeth: number,
  shaftMm: number | null,
  prices?: ReadonlyMap<PulleyArticleData, bigint>,
): PulleySupply {
  const assumedMm = assumedBoreMm(profile, teeth);
  const size = stockOf(profile).byTeeth.get(teeth);
  const suiting = size?.articles.filter((each) => each.beltWidthMm >= widthMm) ?? [];
  const unlistedMm = size ? unlistedBoreMm(profile, size, widthMm) : 0;
  const fitting = suiting.filter(
    (each) => shaftMm === null || takesShaft(each, shaftMm, unlistedMm),
  );
  const article = prices ? cheapestOfNarrowest(fitting, prices) : fitting[0];
  if (article) {
    const { maxBoreMm } = article;
    return {
      stock: 'STOCK',
      article,
      maxBoreMm: maxBoreMm ?? assumedMm,
      isBoreAssumed: maxBoreMm === null,
    };
  }
  const tooSmall = suiting
    .map((each) => each.maxBoreMm ?? 0)
    .filter((bore) => bore < (shaftMm ?? 0));
  const maxBoreMm = Math.max(assumedMm, ...tooSmall);
  const stock = stockStatus(profile, widthMm, teeth, shaftMm);
  return { stock, article: null, maxBoreMm, isBoreAssumed: maxBoreMm === assumedMm };
}

/**
 * The largest bore of an article that lists none. A bore that one supplier lists is better evidence
 * than the assumption for another's pulley, so it is 0 where any suiting article has one.
 */
function unlistedBoreMm(profile: ProfileData, size: StockSize, widthMm: number): number {
  const listsBore = size.articles.some(
    (each) => each.beltWidthMm >= widthMm && each.maxBoreMm !== null,
  );
  return listsBore ? 0 : assumedBoreMm(profile, size.teeth);
}

function takesShaft(
  { pilotBoreMm, maxBoreMm }: PulleyArticleData,
  shaftMm: number,
  unlistedMm: number,
): boolean {
  return (pilotBoreMm ?? 0) <= shaftMm && isAtMost(shaftMm, maxBoreMm ?? unlistedMm);
}

/** A plain list knows no bores, and counts only where no article suits the belt. */
function isStockedFor(
  profile: ProfileData,
  size: StockSize,
  widthMm: number,
  shaftMm: number | null,
): boolean {
  if (widthMm > size.widestBeltMm) return false;
  if (shaftMm === null) return true;
  const unlistedMm = unlistedBoreMm(profile, size, widthMm);
  let suits = false;
  for (const article of size.articles) {
    if (article.beltWidthMm < widthMm) continue;
    if (takesShaft(article, shaftMm, unlistedMm)) return true;
    suits = true;
  }
  return !suits;
}

function cheapestOfNarrowest(
  articles: readonly PulleyArticleData[],
  prices: ReadonlyMap<PulleyArticleData, bigint>,
): PulleyArticleData | undefined {
  let [best] = articles;
  for (const article of articles) {
    if (article.beltWidthMm !== best?.beltWidthMm) break;
    if ((prices.get(article) ?? Infinity) < (prices.get(best) ?? Infinity)) best = article;
  }
  return best;
}

export function stockStatus(
  profile: ProfileData,
  widthMm: number,
  teeth: number,
  shaftMm: number | null,
): StockStatus {
  const size = stockOf(profile).byTeeth.get(teeth);
  if (size && isStockedFor(profile, size, widthMm, shaftMm)) return 'STOCK';
  return hasStockBetween(profile, widthMm, 0, Infinity) ? 'NOT_STOCK' : 'UNKNOWN';
}

function assumedBoreMm({ pitchMm }: ProfileData, teeth: number): number {
  return ASSUMED_BORE_SHARE * pitchDiameterMm(teeth, pitchMm);
}

/** False only if no pulley of up to these teeth takes the shaft. */
export function mayTakeShaft(profile: ProfileData, teeth: number, shaftMm: number | null): boolean {
  if (shaftMm === null || isAtMost(shaftMm, assumedBoreMm(profile, teeth))) return true;
  return stockOf(profile).sizes.some(
    (size) => size.teeth <= teeth && isAtMost(shaftMm, size.largestBoreMm),
  );
}

export function hasStockBetween(
  profile: ProfileData,
  widthMm: number,
  fromTeeth: number,
  toTeeth: number,
  shaftMm: number | null = null,
): boolean {
  for (const size of stockOf(profile).sizes) {
    if (size.teeth > toTeeth) break;
    if (size.teeth >= fromTeeth && isStockedFor(profile, size, widthMm, shaftMm)) return true;
  }
  return false;
}

/** From small to large, shafts aside. */
export function stockTeethBetween(
  profile: ProfileData,
  widthMm: number,
  fromTeeth: number,
  toTeeth: number,
): number[] {
  const found: number[] = [];
  for (const { teeth, widestBeltMm } of stockOf(profile).sizes) {
    if (teeth > toTeeth) break;
    if (teeth >= fromTeeth && widthMm <= widestBeltMm) found.push(teeth);
  }
  return found;
}
