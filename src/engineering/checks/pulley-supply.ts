// Whether the pulleys can be bought: bored for their shafts, and from stock if that is asked for.
import { figure, teethText } from '../figures.js';
import type { Contact, Setup } from '../setup.js';
import { supplyOf } from '../supply/pulleys.js';
import { hasStockBetween, stockStatus } from '../supply/stock.js';
import { wheelOf, type Inspector, type Rule } from './rule.js';

interface Seated {
  readonly setup: Setup;
  readonly contact: Contact;
}

const SHAFT: Rule<Seated> = {
  code: 'SHAFT_TOO_LARGE',
  unit: 'mm',
  needs: ['allowedPulley'],
  subject: ({ contact }) => `shaft of the ${contact.seat.name}`,
  wheels: ({ contact }) => wheelOf(contact.seat),
  explain: ({ setup, contact }, shaft, limit) =>
    `The shaft measures ${shaft} mm, but the ${contact.seat.name} of ${teethText(contact.teeth)} ` +
    (supplyOf(setup, contact).isBoreAssumed
      ? `is taken to allow half its diameter, ${limit} mm.`
      : `can be bored to ${limit} mm.`),
};

const STOCK: Rule<Seated> = {
  code: 'NO_STOCK_PULLEY',
  unit: null,
  needs: ['allowedPulley'],
  subject: ({ contact }) => `stock ${contact.seat.name}`,
  wheels: ({ contact }) => wheelOf(contact.seat),
  explain: ({ setup: { size }, contact: { belt, seat, teeth } }) => {
    const { profile } = belt;
    if (!hasStockBetween(profile, 0, 0, Infinity)) {
      return `No stock pulleys are known for ${profile.code}.`;
    }
    const belts = `${profile.code} belts of ${figure(size.widthMm)} mm`;
    const status = stockStatus(profile, size.widthMm, teeth, null);
    if (status === 'UNKNOWN') return `No stock pulleys are known for ${belts}.`;
    const bore = status === 'STOCK' ? ` and a shaft of ${figure(seat.shaftMm ?? 0)} mm` : '';
    return `A ${seat.name} of ${teethText(teeth)} is not stocked for ${belts}${bore}.`;
  },
};

export function inspectPulleySupply(setup: Setup, inspector: Inspector): void {
  const { size, contacts, conditions } = setup;
  for (const contact of contacts) {
    const { shaftMm } = contact.seat;
    if (shaftMm === null) continue;
    inspector.atMost(SHAFT, { setup, contact }, shaftMm, supplyOf(setup, contact).maxBoreMm);
  }
  if (!conditions.stockPulleysOnly) return;
  for (const contact of contacts) {
    const { belt, teeth, seat } = contact;
    const status = stockStatus(belt.profile, size.widthMm, teeth, seat.shaftMm);
    inspector.holds(STOCK, { setup, contact }, status === 'STOCK');
    if (status === 'UNKNOWN') return;
  }
}
