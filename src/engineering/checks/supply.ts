// Whether the parts can be bought: the belt in this length, the pulleys from stock.
import { figure, teethText } from '../figures.js';
import { minLengthMm } from '../limits.js';
import { contactsOf, type Contact, type Setup } from '../setup.js';
import { stockStatus, type StockStatus } from '../stock.js';
import type { Inspector, Rule } from './rule.js';

const LENGTH: Rule<Setup> = {
  code: 'BELT_TOO_SHORT',
  unit: 'mm',
  subject: () => 'belt length',
  explain: ({ offer, size, conditions }, length, limit) => {
    const isForFabric = minLengthMm(offer.belt, size, conditions.fabric) > (size.minLengthMm ?? 0);
    const form = isForFabric ? 'with this fabric' : `at ${figure(size.widthMm)} mm wide`;
    return `The belt is ${length} mm long, but ${form} it is made from ${limit} mm.`;
  },
};

const STOCK: Rule<{ contact: Contact; widthMm: number; status: StockStatus }> = {
  code: 'NO_STOCK_PULLEY',
  unit: null,
  subject: ({ contact }) => `stock ${contact.name}`,
  explain: ({ contact, widthMm, status }) => {
    const { code, stockPulleys } = contact.belt.profile;
    if (stockPulleys.length === 0) return `No stock pulleys are known for ${code}.`;
    const belt = `${code} belts of ${figure(widthMm)} mm`;
    return status === 'UNKNOWN'
      ? `No stock pulleys are known for ${belt}.`
      : `A ${contact.name} of ${teethText(contact.teeth)} is not stocked for ${belt}.`;
  },
};

export function inspectSupply(setup: Setup, inspector: Inspector): void {
  const { offer, size, beltLengthMm, conditions } = setup;
  if (beltLengthMm !== null) {
    const shortest = minLengthMm(offer.belt, size, conditions.fabric);
    if (shortest > 0) inspector.atLeast(LENGTH, setup, beltLengthMm, shortest);
  }
  if (!conditions.stockPulleysOnly) return;
  for (const contact of contactsOf(setup)) {
    const status = stockStatus(offer.belt.profile, size.widthMm, contact.teeth);
    inspector.holds(STOCK, { contact, widthMm: size.widthMm, status }, status === 'STOCK');
    if (status === 'UNKNOWN') return;
  }
}
