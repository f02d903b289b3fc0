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
  /** From narrow to wide; one with a listed bore before one without. */
  readonly articles: PulleyArticleData[];
}

interface Stock {
  /** From small to large. */
  readonly sizes: readonly StockSize[];
  readonly byTeeth: ReadonlyMap<number, StockSize>;
  readonly largestBoreMm: number;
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
    const size = byTeeth.get(teeth) ?? { teeth, widestBeltMm: 0, articles: [] };
    size.widestBeltMm = Math.max(size.widestBeltMm, beltMm);
    byTeeth.set(teeth, size);
    return size;
  };
  for (const { teeth, maxBeltWidthMm } of stockPulleys) widened(teeth, maxBeltWidthMm ?? Infinity);
  const articles = pulleyArticles.toSorted(
    (a, b) =>
      a.beltWidthMm - b.beltWidthMm || Number(a.maxBoreMm === null) - Number(b.maxBoreMm === null),
  );
  for (const article of articles)
    widened(article.teeth, article.beltWidthMm).articles.push(article);
  return {
    sizes: [...byTeeth.values()].sort((a, b) => a.teeth - b.teeth),
    byTeeth,
    largestBoreMm: articles.reduce((most, { maxBoreMm }) => Math.max(most, maxBoreMm ?? 0), 0),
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
  // A bore that one supplier lists is better evidence than the assumption for another's pulley.
  const bored = shaftMm === null ? [] : suiting.filter((each) => each.maxBoreMm !== null);
  const fitting = (bored.length > 0 ? bored : suiting).filter(
    ({ pilotBoreMm, maxBoreMm }) =>
      shaftMm === null ||
      ((pilotBoreMm ?? 0) <= shaftMm && isAtMost(shaftMm, maxBoreMm ?? assumedMm)),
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
  const tooSmall = bored.map((each) => each.maxBoreMm ?? 0).filter((bore) => bore < (shaftMm ?? 0));
  const maxBoreMm = Math.max(assumedMm, ...tooSmall);
  const stock = suiting.length > 0 ? 'NOT_STOCK' : stockStatus(profile, widthMm, teeth, null);
  return { stock, article: null, maxBoreMm, isBoreAssumed: maxBoreMm === assumedMm };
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
  if (shaftMm !== null) return pulleySupply(profile, widthMm, teeth, shaftMm).stock;
  if (widthMm <= (stockOf(profile).byTeeth.get(teeth)?.widestBeltMm ?? -1)) return 'STOCK';
  return hasStockBetween(profile, widthMm, 0, Infinity) ? 'NOT_STOCK' : 'UNKNOWN';
}

function assumedBoreMm({ pitchMm }: ProfileData, teeth: number): number {
  return ASSUMED_BORE_SHARE * pitchDiameterMm(teeth, pitchMm);
}

/** False only if no pulley of up to these teeth takes the shaft. */
export function mayTakeShaft(profile: ProfileData, teeth: number, shaftMm: number | null): boolean {
  return (
    shaftMm === null ||
    isAtMost(shaftMm, Math.max(assumedBoreMm(profile, teeth), stockOf(profile).largestBoreMm))
  );
}

/** Shafts aside. */
export function hasStockBetween(
  profile: ProfileData,
  widthMm: number,
  fromTeeth: number,
  toTeeth: number,
): boolean {
  for (const { teeth, widestBeltMm } of stockOf(profile).sizes) {
    if (teeth > toTeeth) break;
    if (teeth >= fromTeeth && widthMm <= widestBeltMm) return true;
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
