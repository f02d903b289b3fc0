import { RATE } from './limits.js';
import type { FieldCosts } from './field-costs.js';

const DEAREST_SEARCHES = ['Query.designDrive', 'Query.designLayout'];

/** How many requests a query counts as. One selection is ordinary, however large the catalogue. */
export function weightOf(cost: number, fieldCosts: FieldCosts): number {
  if (cost <= RATE.ordinaryCost) return 1;
  const oneSearch = Math.max(...DEAREST_SEARCHES.map((key) => fieldCosts.get(key)?.work ?? 0));
  const excess = Math.max(0, cost - oneSearch - RATE.ordinaryCost);
  return 1 + Math.ceil(excess / RATE.costPerFurtherRequest);
}
