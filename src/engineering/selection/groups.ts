// A large catalogue as trees of similar belts, so that a page is found without looking at each.
// A group's champion is an imagined belt that is at least as good as every member in every way.
import { linkBelt, type Offer, type Size } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { FABRICS, type BeltData, type Variant, type WidthData } from '../../catalogue/data.js';
import type { SharedSpeeds } from '../../catalogue/force-curve.js';
import { USUAL_MAX_TEETH } from '../input/pulley-range.js';
import { maxBeltSpeedMPerS, minIdlerDiameterMm, minPulleyTeeth } from '../limits.js';
import { SharedWork, type Work } from '../work.js';

/** Fewer are searched sooner one by one. */
const FEWEST_IN_A_GROUP = 12;
/** No sheet's spring rate comes near it. */
const STIFFEST_N = 1e30;

export interface Group {
  readonly champion: Offer;
  /** The lighter half first, where they are parted by weight. */
  readonly members: readonly Member[];
}

export type Member = Group | Offer;

const forests = new WeakMap<object, SharedWork<readonly Member[]>>();
const represented = new WeakMap<Offer, readonly Offer[]>();

export function offerOf(member: Member): Offer {
  return 'champion' in member ? member.champion : member;
}

/** The offers and lesser champions that a champion stands for; undefined for a real offer. */
export function representedBy(offer: Offer): readonly Offer[] | undefined {
  return represented.get(offer);
}

/** Every offer of the catalogue, once. */
export function groupsOf(catalogue: Catalogue): Work<readonly Member[]> {
  let forest = forests.get(catalogue.belts);
  if (!forest) forests.set(catalogue.belts, (forest = new SharedWork(() => formGroups(catalogue))));
  return forest.join();
}

function* formGroups({ belts, offers, data }: Catalogue): Work<readonly Member[]> {
  const sheets = new Map(belts.map((belt, index) => [belt, data.belts[index]]));
  const kinds = new Map<string, Offer[]>();
  // Equal lists of speeds are one array.
  const tables = new Map<readonly number[], number>();
  for (const offer of offers) {
    const { speeds: table } = offer.belt.curve;
    if (!tables.has(table)) tables.set(table, tables.size);
    const key = `${tables.get(table) ?? 0} ${kindOf(offer)}`;
    const kind = kinds.get(key) ?? [];
    kind.push(offer);
    kinds.set(key, kind);
    yield;
  }
  const speeds: SharedSpeeds = new Map();
  function* split(kind: readonly Offer[], depth: number): Work<readonly Member[]> {
    const [model] = kind;
    const sheet = model && sheets.get(model.belt);
    if (!sheet || kind.length < FEWEST_IN_A_GROUP) return kind;
    const measure = MEASURES[depth % MEASURES.length] ?? weightOf;
    const sorted = kind
      .map((offer) => ({ offer, value: measure(offer) }))
      .sort((a, b) => a.value - b.value)
      .map(({ offer }) => offer);
    const middle = sorted.length >> 1;
    const members = [
      ...(yield* split(sorted.slice(0, middle), depth + 1)),
      ...(yield* split(sorted.slice(middle), depth + 1)),
    ];
    yield;
    const best = members.map(offerOf);
    const { family, profile } = model.belt;
    const [champion] = linkBelt(
      championSheet(sheet, model, best),
      family,
      profile,
      0,
      speeds,
    ).offers;
    if (!champion) return members;
    represented.set(champion, best);
    return [{ champion, members }];
  }
  const forest: Member[] = [];
  for (const kind of [...kinds.values()].sort((a, b) => leastWeightOf(a) - leastWeightOf(b))) {
    forest.push(...(yield* split(kind, 0)));
  }
  return forest;
}

/** Belts of one kind share their speeds, and every figure of which neither more nor less is always better. */
function kindOf({ belt, variant }: Offer): string {
  return [
    variant,
    belt.guideCarriesLoad,
    belt.thicknessMm,
    belt.minClampTeeth,
    // Above the usual teeth, a belt's minimum also ends the range that is tried.
    Math.max(minPulleyTeeth(belt, false), USUAL_MAX_TEETH),
    Math.max(minPulleyTeeth(belt, true), USUAL_MAX_TEETH),
    belt.profile.code,
  ].join();
}

const weightOf = ({ least }: Offer): number => least.weightKgPerM / least.widthMm;
const leastWeightOf = (kind: readonly Offer[]): number =>
  kind.reduce((least, offer) => Math.min(least, offer.least.weightKgPerM), Infinity);

/** What a group is halved by, in turn. Less is better. */
const MEASURES: readonly ((offer: Offer) => number)[] = [
  weightOf,
  ({ belt }) => -(belt.curve.forces[0] ?? 0),
  ({ sizes: [size] }) => (size ? -size.allowableCordForceN / size.widthMm : 0),
];

function championSheet(sheet: BeltData, model: Offer, offers: readonly Offer[]): BeltData {
  const least = (figure: (offer: Offer) => number): number =>
    offers.reduce((low, offer) => Math.min(low, figure(offer)), Infinity);
  const most = (figure: (offer: Offer) => number): number =>
    offers.reduce((high, offer) => Math.max(high, figure(offer)), 0);
  const { variant } = model;
  return {
    ...sheet,
    minPulleyTeeth: least(({ belt }) => minPulleyTeeth(belt, false)),
    minPulleyTeethReverseBending: least(({ belt }) => minPulleyTeeth(belt, true)),
    minOutsideIdlerDiameterMm: least(({ belt }) => minIdlerDiameterMm(belt, 'outside')),
    maxBeltSpeedMPerS: most(({ belt }) => maxBeltSpeedMPerS(belt)),
    variants: sheet.variants
      .filter((row) => row.variant === variant)
      .map((row) => ({
        ...row,
        maxLoadedTeeth: most((offer) => offer.maxLoadedTeeth),
        listedLengthsMm: [],
        anyLengthFromMm: null,
        maxStandardLengthMm: null,
        maxLengthMm: null,
      })),
    fabrics: FABRICS.map((fabric) => ({ fabric, minLengthMm: null, orderCode: null })),
    widths: bestWidths(offers, variant),
    speedRatings: model.belt.curve.speeds.map((speedRpm, row) => ({
      speedRpm,
      specificForceNPerMm: most(({ belt }) => belt.curve.forces[row] ?? 0),
      specificPowerWPerMm: null,
    })),
  };
}

function bestWidths(offers: readonly Offer[], variant: Variant): WidthData[] {
  const best = new Map<number, Pick<Size, 'weightKgPerM' | 'allowableCordForceN'>>();
  for (const { sizes } of offers) {
    for (const size of sizes) {
      const other = best.get(size.widthMm) ?? size;
      best.set(size.widthMm, {
        weightKgPerM: Math.min(size.weightKgPerM, other.weightKgPerM),
        allowableCordForceN: Math.max(size.allowableCordForceN, other.allowableCordForceN),
      });
    }
  }
  return [...best]
    .sort(([a], [b]) => a - b)
    .map(([widthMm, { weightKgPerM, allowableCordForceN }]) => ({
      widthMm,
      breakingForceN: null,
      weightKgPerM,
      specificStiffnessN: STIFFEST_N,
      limits: [{ variant, allowableCordForceN, minLengthMm: null, maxLengthMm: null }],
    }));
}
