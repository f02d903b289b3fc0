import type { Belt, Offer, Size } from '../../catalogue/belt.js';
import type { Variant } from '../../catalogue/data.js';
import type { Money } from '../../catalogue/prices/money.js';
import type { PriceBook } from '../../catalogue/prices/price-book.js';
import { wholeTeethOf } from '../../catalogue/whole-teeth.js';
import { reasonsOf } from '../checks/checklist.js';
import { inspectFabric } from '../checks/conditions.js';
import { inspectLength, isMadeSo, NOT_MADE, type Cut } from '../checks/length.js';
import { plainReason, type Reason } from '../checks/rule.js';
import { figure } from '../figures.js';
import { OPEN_ENDED, type Notice } from '../notices.js';
import { sizeOf, widthNotOffered } from '../rating/named-belt.js';
import { widthNotices } from '../rating/rating-notices.js';
import { lengthNotices } from '../selection/setup-notices.js';
import { listAllows } from '../supply/lengths.js';
import { orderCode } from '../supply/order-code.js';
import { beltAlone, type PartsList } from '../supply/parts-list.js';
import { compare, otherCord, type Comparison } from './comparison.js';
import type { Dimensions, Traits } from './reading.js';

/** An inch width is printed to a tenth of a millimetre. */
const WIDTH_ALLOWANCE_MM = 0.1;

export type Wanted = Dimensions & Traits;

export interface Replacement {
  readonly belt: Belt;
  readonly variant: Variant;
  /** The width asked for, or else all that are made in the length. */
  readonly widthsMm: readonly number[];
  readonly lengthMm: number | null;
  /** Null unless width and length are known. */
  readonly orderCode: string | null;
  /** Null unless the width is known. */
  readonly allowableCordForceN: number | null;
  /** Of one belt. Null unless width and length are known. */
  readonly price: Money | null;
  readonly partsList: PartsList;
  readonly isOriginal: boolean;
  /** Null unless the designation names a belt of the catalogue. */
  readonly comparison: Comparison | null;
  readonly notices: readonly Notice[];
}

/** The width asked for, or else all. */
function sizesFor(offer: Offer, { widthMm }: Wanted): readonly Size[] {
  if (widthMm === null) return offer.sizes;
  const size =
    offer.sizes.find((each) => Math.abs(each.widthMm - widthMm) < WIDTH_ALLOWANCE_MM) ??
    sizeOf(offer, widthMm);
  return size ? [size] : [];
}

function cutOf(offer: Offer, size: Size, { lengthMm, fabric }: Wanted): Cut {
  return { offer, size, beltLengthMm: lengthMm, conditions: { fabric } };
}

function isOffPitch({ profile, lengthMm }: Wanted): boolean {
  return lengthMm !== null && wholeTeethOf(lengthMm, profile.pitchMm) === null;
}

function wrongMakeUp(offer: Offer, { variant, isDoubleSided }: Wanted): Reason[] {
  const refuse = (message: string): Reason[] => [
    plainReason('VARIANT_NOT_OFFERED', 'variant', message),
  ];
  if (isDoubleSided)
    return refuse(`The belt is double-sided, but ${offer.belt.code} has teeth on one side.`);
  if (variant === null || (variant === 'LINEAR') === (offer.variant === 'LINEAR')) return [];
  return refuse(
    variant === 'LINEAR'
      ? `The belt is open-ended, but a ${offer.variant} belt is endless.`
      : 'The belt is endless, but a LINEAR belt is open-ended.',
  );
}

/** Null where it cannot be supplied. */
export function replacementBy(
  offer: Offer,
  wanted: Wanted,
  prices: PriceBook | null,
): Replacement | null {
  if (isOffPitch(wanted) || wrongMakeUp(offer, wanted).length > 0) return null;
  const cuts = sizesFor(offer, wanted)
    .map((size) => cutOf(offer, size, wanted))
    .filter(isMadeSo);
  const [first] = cuts;
  if (!first) return null;
  const { original, widthMm, lengthMm, cord } = wanted;
  const sizes = cuts.map(({ size }) => size);
  const comparison = original && compare(offer, sizes, original);
  let parts: PartsList | undefined;
  const partsList = (): PartsList => (parts ??= beltAlone(first, widthMm !== null, prices));
  return {
    belt: offer.belt,
    variant: offer.variant,
    widthsMm: sizes.map((size) => size.widthMm),
    lengthMm,
    orderCode: widthMm === null ? null : orderCode(first),
    allowableCordForceN: widthMm === null ? null : first.size.allowableCordForceN,
    get price() {
      return partsList().total;
    },
    get partsList() {
      return partsList();
    },
    isOriginal: offer === original,
    comparison,
    notices: [
      ...weaknessNotices(comparison),
      ...otherCord(offer, cord).map(({ message }): Notice => ({ code: 'OTHER_CORD', message })),
      ...(offer.variant === 'LINEAR' && wanted.variant === null ? [OPEN_ENDED] : []),
      ...widthNotices(offer, first.size),
      ...lengthNotices(first),
    ],
  };
}

/** Why `replacementBy` gives none. */
export function reasonsAgainst(offer: Offer, wanted: Wanted): Reason[] {
  const sizes = sizesFor(offer, wanted);
  const ofSize = (size: Size): Reason[] =>
    reasonsOf((inspector) => {
      const cut = cutOf(offer, size, wanted);
      inspectLength(cut, inspector);
      if (isOffPitch(wanted) && listAllows(offer, wanted.lengthMm ?? 0))
        inspector.holds(NOT_MADE, cut, false);
    });
  return [
    ...wrongMakeUp(offer, wanted),
    ...(sizes.length === 0 ? [widthNotOffered(offer, wanted.widthMm ?? 0)] : []),
    ...(sizes.map(ofSize).sort((a, b) => a.length - b.length)[0] ?? []),
    ...reasonsOf((inspector) => inspectFabric(offer.belt, wanted.fabric, inspector)),
  ];
}

function weaknessNotices(comparison: Comparison | null): Notice[] {
  if (!comparison) return [];
  const weaker = [
    ['teeth', comparison.toothCapacityShare] as const,
    ['cords', comparison.cordCapacityShare] as const,
  ]
    .filter(([, share]) => share < 1 - 1e-9)
    // Rounded down, so that 99.9 % does not read as all.
    .map(([part, share]) => `its ${part} carry ${figure(Math.floor(100 * share + 1e-9))} %`);
  if (weaker.length === 0) return [];
  const message = `It is weaker: at worst ${weaker.join(' and ')} of the original's load. Check the drive before you offer it.`;
  return [{ code: 'WEAKER_THAN_ORIGINAL', message }];
}
