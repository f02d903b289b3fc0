import type { PulleyArticleData } from '../../catalogue/data.js';
import { figure } from '../figures.js';
import { pitchDiameterMm } from '../formulas.js';
import type { Notice } from '../notices.js';
import type { Contact, Setup } from '../setup.js';
import { pulleySupply, stockStatus, type PulleySupply, type StockStatus } from './stock.js';

/** Beyond this many diameters between centres, every pulley is flanged (Optibelt's polyurethane manual). */
const FAR_APART = 8;

/** One pulley of a result, as it is ordered. */
export interface PulleyChoice {
  readonly name: string;
  readonly teeth: number;
  readonly pitchDiameterMm: number;
  readonly stock: StockStatus;
  readonly article: PulleyArticleData | null;
  readonly shaftMm: number | null;
  readonly maxBoreMm: number;
  readonly isBoreAssumed: boolean;
  readonly needsFlanges: boolean;
}

export function supplyOf(
  { size, conditions }: Setup,
  { belt, teeth, seat }: Contact,
): PulleySupply {
  const prices = conditions.prices?.ofArticles(belt.profile);
  return pulleySupply(belt.profile, size.widthMm, teeth, seat.shaftMm, prices);
}

/** STOCK only if every pulley is. */
export function stockOfAll({ size, contacts }: Setup): StockStatus {
  for (const { belt, teeth, seat } of contacts) {
    const status = stockStatus(belt.profile, size.widthMm, teeth, seat.shaftMm);
    if (status !== 'STOCK') return status;
  }
  return 'STOCK';
}

/** The pulleys of one belt. `centresMm` is the longest way from one to the next. */
export function pulleysOf(setup: Setup, centresMm: number): PulleyChoice[] {
  const { pitchMm, guide } = setup.offer.belt.profile;
  const flangesAll = centresMm > FAR_APART * pitchDiameterMm(setup.pulley.teeth, pitchMm);
  return setup.contacts.flatMap((contact) => {
    const { seat, teeth } = contact;
    const choice = (name: string, isSmallest: boolean): PulleyChoice => ({
      name,
      teeth,
      pitchDiameterMm: pitchDiameterMm(teeth, pitchMm),
      ...supplyOf(setup, contact),
      shaftMm: seat.shaftMm,
      needsFlanges: guide === null && (isSmallest || flangesAll),
    });
    const first = choice(seat.name, contact === setup.pulley);
    return seat.count === 1 ? [first] : [first, choice('return pulley', false)];
  });
}

export function boreNotices(setup: Setup): Notice[] {
  return setup.contacts.flatMap((contact): Notice[] => {
    const { name, shaftMm } = contact.seat;
    if (shaftMm === null) return [];
    const { isBoreAssumed, maxBoreMm } = supplyOf(setup, contact);
    if (!isBoreAssumed || shaftMm > maxBoreMm) return [];
    const message =
      `No listed bore of the ${name} takes its shaft of ${figure(shaftMm)} mm. Half its diameter, ` +
      `${figure(maxBoreMm)} mm, is assumed as the largest: confirm it with the supplier.`;
    return [{ code: 'BORE_ASSUMED', message }];
  });
}
