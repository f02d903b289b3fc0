// What the parts of a result cost, in the currency's minor unit. A missing price is null.
import type { PriceBook } from '../../catalogue/prices/price-book.js';
import type { Cut } from '../checks/length.js';
import { canClose, type Contact, type Setup } from '../setup.js';
import { teethToOrder } from './order-code.js';
import { supplyOf } from './pulleys.js';

export function beltPrice(cut: Cut, prices: PriceBook | null): bigint | null {
  const teeth = prices && teethToOrder(cut);
  if (!prices || teeth === null) return null;
  return prices.belt(cut.offer, cut.size.widthMm, teeth, cut.conditions.fabric);
}

export function pulleyPrice(setup: Setup, contact: Contact): bigint | null {
  const { article } = supplyOf(setup, contact);
  const prices = setup.conditions.prices?.ofArticles(contact.belt.profile);
  return (article && prices?.get(article)) ?? null;
}

/** Of one belt and its pulleys. */
export function drivePrice(setup: Setup): bigint | null {
  let total = canClose(setup) ? beltPrice(setup, setup.conditions.prices) : null;
  for (const contact of setup.contacts) {
    const each = total === null ? null : pulleyPrice(setup, contact);
    if (total === null || each === null) return null;
    total += BigInt(contact.seat.count) * each;
  }
  return total;
}
