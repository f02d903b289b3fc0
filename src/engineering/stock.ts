import type { ProfileData, StockPulleyData } from '../catalogue/data.js';

export const STOCK_STATUSES = ['STOCK', 'NOT_STOCK', 'UNKNOWN'] as const;
export type StockStatus = (typeof STOCK_STATUSES)[number];

function takes(pulley: StockPulleyData, widthMm: number): boolean {
  return widthMm <= (pulley.maxBeltWidthMm ?? Infinity);
}

/** UNKNOWN where the catalogue lists no pulley at all for a belt this wide. */
export function stockStatus(profile: ProfileData, widthMm: number, teeth: number): StockStatus {
  if (hasStockBetween(profile, widthMm, teeth, teeth)) return 'STOCK';
  return hasStockBetween(profile, widthMm, 0, Infinity) ? 'NOT_STOCK' : 'UNKNOWN';
}

export function hasStockBetween(
  profile: ProfileData,
  widthMm: number,
  fromTeeth: number,
  toTeeth: number,
): boolean {
  for (const pulley of profile.stockPulleys) {
    if (pulley.teeth > toTeeth) break;
    if (pulley.teeth >= fromTeeth && takes(pulley, widthMm)) return true;
  }
  return false;
}

/** From small to large. */
export function stockTeethBetween(
  profile: ProfileData,
  widthMm: number,
  fromTeeth: number,
  toTeeth: number,
): number[] {
  return profile.stockPulleys
    .filter(({ teeth }) => teeth >= fromTeeth && teeth <= toTeeth)
    .filter((pulley) => takes(pulley, widthMm))
    .map((pulley) => pulley.teeth);
}
