// Which belts pass, after a change, where they did not before. It goes by what the calculation
// uses, so a limit that gives way to an assumed one counts, and so does a change of the profile.
import type { Belt, Offer, Size } from '../catalogue/belt.js';
import { Catalogue } from '../catalogue/catalogue.js';
import type { Change } from '../catalogue/changes.js';
import { codeKey, type CatalogueData } from '../catalogue/data.js';
import type { StrongerBelt } from '../catalogue/history.js';
import { figuresApart, listed } from '../engineering/figures.js';
import { isAtMost, pitchDiameterMm } from '../engineering/formulas.js';
import * as limits from '../engineering/limits.js';
import { listAllows, maxLengthMm } from '../engineering/supply/lengths.js';

/** By place. Null where there is no such figure. */
type Figures = (belt: Belt, other: Belt) => (readonly [place: string, value: number | null])[];
type Aspect = readonly [name: string, unit: string, looser: 'higher' | 'lower', figures: Figures];

const NEW_THINGS_NAMED = 5;

const ofBelt =
  (read: (belt: Belt) => number): Figures =>
  (belt) => [['', read(belt)]];
const ofOffers =
  (read: (offer: Offer) => number): Figures =>
  (belt) =>
    belt.offers.map((offer) => [` of ${offer.variant}`, read(offer)]);
const ofSizes =
  (read: (size: Size, offer: Offer) => number | null): Figures =>
  (belt) =>
    belt.offers.flatMap((offer) =>
      offer.sizes.map((size) => [` of ${sizeName(offer, size)}`, read(size, offer)] as const),
    );

/** Both curves are straight between their rows, so they are compared at the rows of both. */
const toothForces: Figures = (belt, other) => {
  const speeds = new Set([...belt.speedRatings, ...other.speedRatings].map((row) => row.speedRpm));
  return [...speeds].map((speed) => [` at ${speed} 1/min`, belt.curve.at(speed)]);
};
const fabricLengths: Figures = ({ fabrics }) =>
  fabrics.map(({ fabric, minLengthMm }) => [` with ${fabric} fabric`, minLengthMm ?? 0]);
/** With the same pitch, the teeth tell of it. */
const smallestPulley: Figures = ({ minPulleyTeeth, profile: { pitchMm } }, other) =>
  pitchMm === other.profile.pitchMm ? [] : [['', pitchDiameterMm(minPulleyTeeth, pitchMm)]];
const teethBentBack: Figures = (belt, other) =>
  (belt.minPulleyTeethReverseBending ?? other.minPulleyTeethReverseBending) === null
    ? []
    : [['', limits.minPulleyTeeth(belt, true)]];
const unlistedFromMm = ({ listedLengthsMm, anyLengthFromMm }: Offer): number =>
  listedLengthsMm.length === 0 ? 0 : (anyLengthFromMm ?? Infinity);

// prettier-ignore
const ASPECTS: readonly Aspect[] = [
  ['tooth force', 'N/mm', 'higher', toothForces],
  ['allowable cord force', 'N', 'higher', ofSizes((size) => size.allowableCordForceN)],
  ['count of loaded teeth', '', 'higher', ofOffers((offer) => offer.maxLoadedTeeth)],
  ['loaded width', 'mm', 'higher', ofSizes((size) => size.toothWidthMm)],
  ['pitch', 'mm', 'higher', ofBelt((belt) => belt.profile.pitchMm)],
  ['spring rate', 'N', 'higher', ofSizes((size, offer) => limits.specificStiffnessN(offer, size))],
  ['highest rated speed', '1/min', 'higher', ofBelt((belt) => belt.curve.maxSpeedRpm)],
  ['lowest rated speed', '1/min', 'lower', ofBelt((belt) => belt.curve.minSpeedRpm)],
  ['highest belt speed', 'm/s', 'higher', ofBelt(limits.maxBeltSpeedMPerS)],
  ['smallest pulley', 'teeth', 'lower', ofBelt((belt) => belt.minPulleyTeeth)],
  ['smallest pulley', 'mm', 'lower', smallestPulley],
  ['smallest pulley with reverse bending', 'teeth', 'lower', teethBentBack],
  ['smallest inside idler', 'mm', 'lower', ofBelt((belt) => limits.minIdlerDiameterMm(belt, 'inside'))],
  ['smallest outside idler', 'mm', 'lower', ofBelt((belt) => limits.minIdlerDiameterMm(belt, 'outside'))],
  ['shortest clamp', 'teeth', 'lower', ofBelt(limits.minClampTeeth)],
  ['shortest belt', 'mm', 'lower', ofSizes((size) => size.minLengthMm ?? 0)],
  ['shortest belt', 'mm', 'lower', fabricLengths],
  ['longest belt', 'mm', 'higher', ofSizes((size, offer) => maxLengthMm(offer, size))],
  ['longest standard belt', 'mm', 'higher', ofOffers((offer) => offer.maxStandardLengthMm ?? Infinity)],
  ['shortest unlisted length', 'mm', 'lower', ofOffers(unlistedFromMm)],
];

/** In order of code. A belt that is new is not among them. */
export function strongerBelts(
  before: CatalogueData,
  after: CatalogueData,
  changes: readonly Change[],
): StrongerBelt[] {
  const edited = new Set(
    changes
      .filter(({ entity, kind }) => entity === 'BELT' && kind === 'CHANGED')
      .map(({ code }) => codeKey(code)),
  );
  const rerated = new Set(changes.flatMap((change) => change.reratedBelts ?? []).map(codeKey));
  const touched = (data: CatalogueData): Catalogue =>
    new Catalogue({
      ...data,
      belts: data.belts.filter(
        ({ code }) => edited.has(codeKey(code)) || rerated.has(codeKey(code)),
      ),
    });
  const was = touched(before);
  return touched(after).belts.flatMap((belt) => {
    const old = was.belt(belt.code);
    const cause = edited.has(codeKey(belt.code))
      ? ''
      : `, through its profile ${belt.profile.code}`;
    const reasons = old ? gains(old, belt).map((gain) => `${gain}${cause}.`) : [];
    return reasons.length > 0 ? [{ code: belt.code, reasons }] : [];
  });
}

function gains(old: Belt, belt: Belt): string[] {
  return [...ASPECTS.flatMap((aspect) => largestGain(aspect, old, belt)), ...newlyMade(old, belt)];
}

function largestGain([name, unit, looser, figures]: Aspect, old: Belt, belt: Belt): string[] {
  const oldFigures = new Map(figures(old, belt));
  const found = figures(belt, old).flatMap(([place, to]) => {
    const from = oldFigures.get(place) ?? null;
    if (from === null || to === null) return [];
    const [low, high] = looser === 'higher' ? [from, to] : [to, from];
    return isAtMost(high, low) ? [] : [{ place, from, to, factor: high / low }];
  });
  if (found.length === 0) return [];
  const { place, from, to } = found.reduce((a, b) => (b.factor > a.factor ? b : a));
  const [first, second] = figuresApart(from, to).map((text) =>
    text === 'Infinity' || (text === '0' && unit === 'mm') ? 'none' : `${text} ${unit}`.trim(),
  );
  const more = found.length > 1 ? ` (the largest of ${found.length} such changes)` : '';
  return [`The ${name}${place} goes from ${first ?? ''} to ${second ?? ''}${more}`];
}

function newlyMade(old: Belt, belt: Belt): string[] {
  const things = belt.offers.flatMap((offer) => {
    const was = old.offers.find(({ variant }) => variant === offer.variant);
    if (!was) return [offer.variant];
    const known = new Set(was.sizes.map((size) => size.widthMm));
    return [
      ...offer.sizes.filter((size) => !known.has(size.widthMm)).map((s) => sizeName(offer, s)),
      ...offer.listedLengthsMm
        .filter((lengthMm) => !listAllows(was, lengthMm))
        .map((lengthMm) => `${offer.variant} ${lengthMm} mm long`),
    ];
  });
  for (const { fabric } of belt.fabrics) {
    if (!old.fabrics.some((row) => row.fabric === fabric)) things.push(`${fabric} fabric`);
  }
  if (belt.intermediateWidths && !old.intermediateWidths) things.push('intermediate widths');
  const unnamed = things.splice(NEW_THINGS_NAMED);
  if (unnamed.length > 0) things.push(`${unnamed.length} more`);
  return things.length > 0 ? [`Newly on offer: ${listed(things, 'and')}`] : [];
}

function sizeName({ variant }: Offer, { widthMm }: Size): string {
  return `${variant} in ${widthMm} mm`;
}
