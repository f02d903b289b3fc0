import { RATE } from './limits.js';
import type { Prices } from './prices.js';

/** How many requests a query counts as. One selection is ordinary, however large the catalogue. */
export function weightOf(cost: number, prices: Prices): number {
  if (cost <= RATE.ordinaryCost) return 1;
  const oneSearch = Math.max(...Array.from(prices.values(), ({ work = 0 }) => work));
  const excess = Math.max(0, cost - oneSearch - RATE.ordinaryCost);
  return 1 + Math.ceil(excess / RATE.costPerFurtherRequest);
}
