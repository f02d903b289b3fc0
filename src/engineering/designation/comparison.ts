// How a replacement stands beside the belt that it replaces, whatever the drive.
import type { Offer, Size } from '../../catalogue/belt.js';
import type { Cord } from '../../catalogue/data.js';
import { plainReason, type Reason, type ReasonCode } from '../checks/rule.js';
import { figuresApart } from '../figures.js';
import { isAtMost } from '../formulas.js';
import { maxBeltSpeedMPerS, minClampTeeth, minIdlerDiameterMm, minPulleyTeeth } from '../limits.js';
import { sizeOf } from '../rating/named-belt.js';

export interface Comparison {
  /** The least over all speeds that both are rated for, and over any number of teeth in mesh. */
  readonly toothCapacityShare: number;
  readonly cordCapacityShare: number;
  /** Each limit that is stricter than the original's. */
  readonly stricter: readonly Reason[];
  /** No weaker, and nowhere stricter. */
  readonly isEquivalent: boolean;
}

interface Limit {
  readonly code: ReasonCode;
  readonly subject: string;
  readonly unit: string;
  readonly isMinimum: boolean;
  readonly of: (offer: Offer) => number;
}

const minimum = (code: ReasonCode, subject: string, unit: string, of: Limit['of']): Limit => ({
  code,
  subject,
  unit,
  isMinimum: true,
  of,
});
const maximum = (...limit: Parameters<typeof minimum>): Limit => ({
  ...minimum(...limit),
  isMinimum: false,
});

const LIMITS: readonly Limit[] = [
  minimum('PULLEY_TOO_SMALL', 'smallest pulley', 'teeth', ({ belt }) =>
    minPulleyTeeth(belt, false),
  ),
  minimum('PULLEY_TOO_SMALL', 'smallest pulley under reverse bending', 'teeth', ({ belt }) =>
    minPulleyTeeth(belt, true),
  ),
  minimum('IDLER_TOO_SMALL', 'smallest inside idler', 'mm', ({ belt }) =>
    minIdlerDiameterMm(belt, 'inside'),
  ),
  minimum('IDLER_TOO_SMALL', 'smallest outside idler', 'mm', ({ belt }) =>
    minIdlerDiameterMm(belt, 'outside'),
  ),
  minimum('BELT_TOO_SHORT', 'shortest clamp', 'teeth', ({ belt, variant }) =>
    variant === 'LINEAR' ? minClampTeeth(belt) : 0,
  ),
  maximum('BELT_SPEED_TOO_HIGH', 'highest belt speed', 'm/s', ({ belt }) =>
    maxBeltSpeedMPerS(belt),
  ),
  minimum(
    'SPEED_OUTSIDE_TABLE',
    'lowest rated pulley speed',
    '1/min',
    ({ belt }) => belt.curve.minSpeedRpm,
  ),
  maximum(
    'SPEED_OUTSIDE_TABLE',
    'highest rated pulley speed',
    '1/min',
    ({ belt }) => belt.curve.maxSpeedRpm,
  ),
];

/** These are chosen because they do not rust or conduct, which no strength makes up for. */
const PURPOSEFUL_CORDS: readonly Cord[] = ['STAINLESS_STEEL', 'ARAMID', 'GLASS', 'CARBON'];

export function cordText(cord: Cord): string {
  return `${cord.toLowerCase().replace(/_/g, ' ')} cords`;
}

/** With several sizes, the worst counts. Null where the original is made in none of them. */
export function compare(offer: Offer, sizes: readonly Size[], original: Offer): Comparison | null {
  const pairs = sizes.flatMap((size) => {
    const other = sizeOf(original, size.widthMm);
    return other ? [[size, other] as const] : [];
  });
  if (pairs.length === 0) return null;
  const leastShare = (figure: (size: Size) => number): number =>
    Math.min(...pairs.map(([size, other]) => figure(size) / figure(other)));
  const meshShare = Math.min(1, offer.maxLoadedTeeth / original.maxLoadedTeeth);
  const toothCapacityShare =
    leastForceShare(offer, original) * meshShare * leastShare((size) => size.toothWidthMm);
  const cordCapacityShare = leastShare((size) => size.allowableCordForceN);
  const stricter = [...stricterLimits(offer, original), ...otherCord(offer, original.belt.cord)];
  const isEquivalent =
    isAtMost(1, Math.min(toothCapacityShare, cordCapacityShare)) && stricter.length === 0;
  return { toothCapacityShare, cordCapacityShare, stricter, isEquivalent };
}

/** Both curves are straight between their rows, so the least ratio lies on a row. */
function leastForceShare({ belt }: Offer, { belt: other }: Offer): number {
  const shares = [...belt.speedRatings, ...other.speedRatings].flatMap(({ speedRpm }) => {
    const [force, otherForce] = [belt.curve.at(speedRpm), other.curve.at(speedRpm)];
    return force !== null && otherForce !== null ? [force / otherForce] : [];
  });
  return shares.length > 0 ? Math.min(...shares) : 0;
}

function stricterLimits(offer: Offer, original: Offer): Reason[] {
  return LIMITS.flatMap(({ code, subject, unit, isMinimum, of }) => {
    const [actual, limit] = [of(offer), of(original)];
    if (isMinimum ? isAtMost(actual, limit) : isAtMost(limit, actual)) return [];
    const [own, other] = figuresApart(actual, limit);
    return [
      {
        code,
        subject,
        actual,
        limit,
        unit,
        message: `Its ${subject} is ${own} ${unit}, against the original's ${other} ${unit}.`,
      },
    ];
  });
}

export function otherCord({ belt }: Offer, wanted: Cord | null): Reason[] {
  if (wanted === null || wanted === belt.cord || !PURPOSEFUL_CORDS.includes(wanted)) return [];
  const message = `It has ${cordText(belt.cord)}, where the original has ${cordText(wanted)}.`;
  return [plainReason('OTHER_CORD', 'cord', message)];
}
