import type { PulleyArticleData } from '../../catalogue/data.js';
import { moneyOf, type Money } from '../../catalogue/prices/money.js';
import type { PriceBook } from '../../catalogue/prices/price-book.js';
import { FABRIC_PLACES } from '../checks/conditions.js';
import type { Cut } from '../checks/length.js';
import { figure, lengthText, teethText } from '../figures.js';
import { canClose, type Contact, type Setup } from '../setup.js';
import { exactLengthMm } from './lengths.js';
import { orderCode } from './order-code.js';
import { beltPrice, pulleyPrice } from './price.js';
import { supplyOf } from './pulleys.js';

export type PartKind = 'BELT' | 'PULLEY';

export interface PartsLine {
  readonly kind: PartKind;
  /** The order code or the article's designation; where there is none, the part in words. */
  readonly designation: string;
  /** The belt's maker, or the article's supplier. */
  readonly supplier: string | null;
  readonly quantity: number;
  readonly unitPrice: Money | null;
  readonly total: Money | null;
}

export interface PartsList {
  readonly lines: readonly PartsLine[];
  /** Null unless every line has a price. */
  readonly total: Money | null;
  /** What the machine needs besides, which no catalogue holds. */
  readonly notIncluded: readonly string[];
}

interface Part extends Omit<PartsLine, 'unitPrice' | 'total'> {
  readonly price: bigint | null;
}

/** Each of the belts has its own pulleys. */
export function partsListOf(setup: Setup, beltCount: number): PartsList {
  const { prices } = setup.conditions;
  const belt = canClose(setup) ? setup : { ...cutOf(setup), beltLengthMm: null };
  const pulleys = new Map<PulleyArticleData | number, Part>();
  for (const contact of setup.contacts) {
    const { article } = supplyOf(setup, contact);
    const key = article ?? contact.teeth;
    pulleys.set(key, {
      kind: 'PULLEY',
      designation: article?.designation ?? pulleyInWords(setup, contact),
      supplier: article?.supplier ?? null,
      quantity: (pulleys.get(key)?.quantity ?? 0) + beltCount * contact.seat.count,
      price: pulleyPrice(setup, contact),
    });
  }
  const parts = [beltPart(belt, beltCount, prices), ...pulleys.values()];
  return listOf(parts, prices, leftOut(setup));
}

/** One belt alone. Without `isWidthKnown` the cut's width stands for all, and has no price. */
export function beltAlone(cut: Cut, isWidthKnown: boolean, prices: PriceBook | null): PartsList {
  const part = beltPart(cut, 1, prices);
  const open = { ...part, designation: beltInWords(cut, false), price: null };
  return listOf([isWidthKnown ? part : open], prices, []);
}

function cutOf({ offer, size, beltLengthMm, conditions }: Setup): Cut {
  return { offer, size, beltLengthMm, conditions };
}

function listOf(
  parts: readonly Part[],
  prices: PriceBook | null,
  notIncluded: string[],
): PartsList {
  const money = (amount: bigint | null): Money | null =>
    amount === null || !prices?.currency ? null : moneyOf(amount, prices.currency);
  let sum: bigint | null = 0n;
  const lines: PartsLine[] = [];
  for (const { price, ...part } of parts) {
    const total = price === null ? null : price * BigInt(part.quantity);
    sum = sum === null || total === null ? null : sum + total;
    lines.push({ ...part, unitPrice: money(price), total: money(total) });
  }
  return { lines, total: money(sum), notIncluded };
}

function beltPart(cut: Cut, quantity: number, prices: PriceBook | null): Part {
  return {
    kind: 'BELT',
    designation: orderCode(cut) ?? beltInWords(cut, true),
    supplier: cut.offer.belt.family.manufacturer,
    quantity,
    price: beltPrice(cut, prices),
  };
}

function beltInWords({ offer, size, beltLengthMm, conditions }: Cut, hasWidth: boolean): string {
  return [
    `${offer.belt.code} ${offer.variant}`,
    hasWidth ? `${lengthText(size.widthMm)} mm wide` : 'width to be given',
    beltLengthMm === null
      ? 'length to be given'
      : `${lengthText(exactLengthMm(offer, beltLengthMm))} mm long`,
    ...(conditions.fabric === null ? [] : [`fabric ${FABRIC_PLACES[conditions.fabric]}`]),
  ].join(', ');
}

function pulleyInWords({ size }: Setup, { belt, teeth }: Contact): string {
  return `${belt.profile.code} pulley, ${teethText(teeth)}, for a belt ${lengthText(size.widthMm)} mm wide`;
}

function leftOut({ offer, contacts, conditions }: Setup): string[] {
  const hasShaft = contacts.some(({ seat }) => seat.shaftMm !== null);
  return [
    ...conditions.idlers.map(({ name, diameterMm }) => `The ${name}, of ${figure(diameterMm)} mm.`),
    ...(conditions.bendsBack && conditions.idlers.length === 0 ? ['The idlers.'] : []),
    ...(offer.variant === 'LINEAR' ? ["Clamping plates for the belt's ends."] : []),
    ...(hasShaft ? ['Boring the pulleys for their shafts.'] : []),
  ];
}
