// Prices as floats in minor units, for bounds alone. A champion's are the least of its group.
import type { Offer, Size } from '../../catalogue/belt.js';
import { FABRICS, type Fabric, type ProfileData } from '../../catalogue/data.js';
import type { PriceBook, Rate } from '../../catalogue/prices/price-book.js';
import type { Conditions } from '../setup.js';
import type { Work } from '../work.js';
import { offerOf, representedBy, type Member } from './groups.js';

interface Line {
  readonly perTooth: number;
  readonly perPiece: number;
}

interface Point {
  readonly teeth: number;
  readonly price: number;
}

/** The least price for each count of teeth, from few to many, with the least from there on. */
export type Scale = readonly (Point & { readonly leastOnwards: number })[];

/** Of one width. */
export interface PriceFloor {
  readonly isOfGroup: boolean;
  /** For any length. None is dearer than another in both parts. */
  readonly lines: readonly Line[];
  /** The lengths with a price of their own. */
  readonly listed: Scale;
  /** 1 + surcharge; Infinity where none is given. */
  readonly factors: Readonly<Record<Fabric, number>>;
  /** The articles that suit the width. */
  readonly pulleys: Scale;
}

const NO_SCALE: Scale = [];
const floors = new WeakMap<PriceBook, Map<Size, PriceFloor>>();
const pulleyScales = new WeakMap<object, Map<number, Scale>>();

export function floorOf(prices: PriceBook, offer: Offer, size: Size): PriceFloor {
  let known = floors.get(prices);
  if (!known) floors.set(prices, (known = new Map<Size, PriceFloor>()));
  let floor = known.get(size);
  if (!floor) {
    const members = representedBy(offer)?.flatMap((member) =>
      member.sizes
        .filter(({ widthMm }) => widthMm === size.widthMm)
        .map((each) => floorOf(prices, member, each)),
    );
    known.set(size, (floor = members ? leastOf(members) : ownFloor(prices, offer, size)));
  }
  return floor;
}

/** From the belts upwards and in steps, since a champion's floor rests on all below it. */
export function* layFloors(members: readonly Member[], conditions: Conditions): Work<void> {
  const { prices } = conditions;
  if (!prices) return;
  for (const member of members) {
    const offer = offerOf(member);
    const widest = offer.sizes.at(-1);
    if (!widest || floors.get(prices)?.has(widest)) continue;
    if ('members' in member) yield* layFloors(member.members, conditions);
    for (const size of offer.sizes) floorOf(prices, offer, size);
    yield;
  }
}

export function priceOn({ perTooth, perPiece }: Line, teeth: number): number {
  return perTooth * teeth + perPiece;
}

/** Infinity if no count of teeth in the range has a price. */
export function leastBetween(scale: Scale, fewest: number, most: number): number {
  let least = Infinity;
  for (const point of scale) {
    if (point.teeth < fewest) continue;
    if (point.teeth > most || point.leastOnwards >= least) break;
    least = Math.min(least, point.price);
  }
  return least;
}

function ownFloor(prices: PriceBook, offer: Offer, { widthMm }: Size): PriceFloor {
  const { profile } = offer.belt;
  const { byWidthMm, surcharges } = prices.ofOffer(offer);
  const tariff = byWidthMm.get(widthMm);
  const unit = Number(prices.minorUnit);
  const lineOf = ({ perMetre, perPiece }: Rate): Line => ({
    perTooth: (Number(perMetre) * profile.pitchMm) / 1000 / unit,
    perPiece: Number(perPiece) / unit,
  });
  const listed = [...(tariff?.byTeeth ?? [])].flatMap(([teeth, rate]) =>
    rate ? [{ teeth, price: priceOn(lineOf(rate), teeth) }] : [],
  );
  return {
    isOfGroup: false,
    lines: tariff?.anyLength ? [lineOf(tariff.anyLength)] : [],
    listed: scaleOf(listed),
    factors: byFabric((fabric) => 1 + Number(surcharges.get(fabric) ?? Infinity) / 1e8),
    pulleys: pulleyScale(prices, profile, widthMm),
  };
}

/** A group's belts have one profile. */
function leastOf(members: readonly PriceFloor[]): PriceFloor {
  const lines: Line[] = [];
  for (const line of members
    .flatMap((each) => each.lines)
    .sort((a, b) => a.perTooth - b.perTooth)) {
    if (line.perPiece < (lines.at(-1)?.perPiece ?? Infinity)) lines.push(line);
  }
  return {
    isOfGroup: true,
    lines,
    listed: scaleOf(members.flatMap((each) => each.listed)),
    factors: byFabric((fabric) => Math.min(...members.map(({ factors }) => factors[fabric]))),
    pulleys: members[0]?.pulleys ?? NO_SCALE,
  };
}

function pulleyScale(prices: PriceBook, profile: ProfileData, widthMm: number): Scale {
  const articles = prices.ofArticles(profile);
  let byWidth = pulleyScales.get(articles);
  if (!byWidth) pulleyScales.set(articles, (byWidth = new Map<number, Scale>()));
  let scale = byWidth.get(widthMm);
  if (!scale) {
    const suiting = [...articles].filter(([{ beltWidthMm }]) => beltWidthMm >= widthMm);
    scale = scaleOf(suiting.map(([{ teeth }, price]) => ({ teeth, price: Number(price) })));
    byWidth.set(widthMm, scale);
  }
  return scale;
}

function scaleOf(points: readonly Point[]): Scale {
  if (points.length === 0) return NO_SCALE;
  let leastOnwards = Infinity;
  return points
    .toSorted((a, b) => b.teeth - a.teeth || a.price - b.price)
    .filter(({ teeth }, index, all) => teeth !== all[index - 1]?.teeth)
    .map(({ teeth, price }) => {
      leastOnwards = Math.min(leastOnwards, price);
      return { teeth, price, leastOnwards };
    })
    .reverse();
}

function byFabric(factor: (fabric: Fabric) => number): Record<Fabric, number> {
  return Object.fromEntries(FABRICS.map((each) => [each, factor(each)])) as Record<Fabric, number>;
}
