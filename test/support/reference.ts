// The rules once more, the slow and obvious way, on the stored data and with none of src/engineering.
import type { CatalogueData } from '../../src/catalogue/data.js';

const VARIANTS = ['LINEAR', 'V', 'V_SHORT_JOINT', 'FLEX'];
const { Array, Math, Number } = globalThis;
const ROUNDING = 1e-9;
export const range = (from: number, to: number) =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);

export const ENDLESS = ['V', 'V_SHORT_JOINT', 'FLEX'];
export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** A length that makers print for whole teeth, as it is made; any other as it stands. */
function asMade(length: number, t: number): number {
  const exact = Math.round(length / t) * t;
  const miss = Math.abs(exact - length);
  const printed = [
    Math.floor(exact + ROUNDING),
    Math.round(exact - ROUNDING),
    Math.round(exact + ROUNDING),
  ];
  const isWhole = miss < Math.min(0.5, t / 10) || (printed.includes(length) && miss < t / 4);
  return isWhole ? exact : length;
}

/** Every belt in every variant, with the figures of each width. */
export function offersOf(data: CatalogueData, input, usual = VARIANTS) {
  const bendsBack =
    input.bendsBack ??
    Boolean(input.outsideIdlerDiameterMm || (input.duty?.idlers && !input.insideIdlerDiameterMm));
  const belts = data.belts.filter(({ code }) => input.filter?.belts?.includes(code) ?? true);
  return belts.flatMap((belt) => {
    const profile = data.profiles.find(({ code }) => code === belt.profile)!;
    const t = profile.pitchMm;
    const fabric = belt.fabrics.find((row) => row.fabric === input.fabric);
    const rows = belt.speedRatings.map(
      ({ speedRpm: n, specificForceNPerMm, specificPowerWPerMm }) => [
        n,
        specificForceNPerMm ?? (specificPowerWPerMm! * 60000) / (n * t),
      ],
    );
    const minTeeth = (bendsBack && belt.minPulleyTeethReverseBending) || belt.minPulleyTeeth;
    const ownPulley = 2 * diameter(belt.minPulleyTeeth, t);
    const minBackIdler = belt.minOutsideIdlerDiameterMm ?? ownPulley;
    const suitsMachine =
      (!input.fabric || fabric !== undefined) &&
      (input.insideIdlerDiameterMm ?? 1e9) >= (belt.minInsideIdlerDiameterMm ?? ownPulley) &&
      (input.outsideIdlerDiameterMm ?? 1e9) >= minBackIdler;
    // The cords lie in the middle of the backing.
    const toothHeight = profile.toothHeightMm ?? t / 4;
    const backing =
      belt.thicknessMm && profile.toothHeightMm ? belt.thicknessMm - toothHeight : t / 5;
    const cordDepth = { BACK: backing / 2, TEETH: backing / 2 + toothHeight };
    return belt.variants
      .filter(({ variant }) => (input.variants ?? usual).includes(variant))
      .map((made) => ({
        belt,
        variant: made.variant,
        t,
        minTeeth,
        sizes: belt.widths.flatMap((width) =>
          width.limits
            .filter((limit) => limit.variant === made.variant)
            .filter(() => suitsMachine && usual.includes(made.variant))
            .map((limit) => ({
              belt,
              profile,
              variant: made.variant,
              t,
              rows,
              minTeeth,
              minBackIdler,
              cordDepth,
              cap: made.maxLoadedTeeth,
              b: width.widthMm,
              g: belt.guideCarriesLoad ? 0 : (profile.guide?.widthMm ?? 0),
              weight: width.weightKgPerM,
              cord: limit.allowableCordForceN,
              springRate:
                width.specificStiffnessN ??
                (100 * limit.allowableCordForceN) / (made.allowableStrainPercent ?? NaN),
              minLength: asMade(Math.max(limit.minLengthMm ?? 0, fabric?.minLengthMm ?? 0), t),
              maxLength: asMade(
                Math.min(limit.maxLengthMm ?? Infinity, made.maxLengthMm ?? Infinity),
                t,
              ),
              maxStandard: asMade(made.maxStandardLengthMm ?? Infinity, t),
              listed: new Set(made.listedLengthsMm.map((length) => Math.round(length / t))),
              anyFrom: asMade(made.anyLengthFromMm ?? Infinity, t),
            })),
        ),
      }));
  });
}

/** How gladly a belt of so many teeth is taken: 0 is best, and NaN is not made. */
export function lengthGrade(size, teeth: number): number {
  const length = teeth * size.t;
  const rounding = ROUNDING * length;
  if (length < size.minLength - rounding || length > size.maxLength + rounding) return NaN;
  const isUnlisted = size.listed.size > 0 && !size.listed.has(teeth);
  if (isUnlisted && length < size.anyFrom - rounding) return NaN;
  return (isUnlisted ? 2 : 0) + (length > size.maxStandard + rounding ? 1 : 0);
}

/** Of belts `{ teeth }` in order of preference, the first of the best grade that is made. */
export function bestMade(size, belts) {
  let [best, bestGrade]: any = [undefined, Infinity];
  for (const belt of belts) {
    const grade = lengthGrade(size, belt.teeth);
    if (grade < bestGrade) [best, bestGrade] = [belt, grade];
    if (grade === 0) break;
  }
  return best;
}

const pulleyRows = new Map<object, Map<number, any[]>>();

/** The rows that speak for a pulley: articles with a bore, or else any, or else the plain list. */
function pulleysFor({ profile, b }, z: number) {
  if (!pulleyRows.has(profile)) pulleyRows.set(profile, new Map());
  const [known, key] = [pulleyRows.get(profile)!, z + b / 10000];
  if (!known.has(key)) {
    const suiting = profile.pulleyArticles.filter((row) => row.teeth === z && row.beltWidthMm >= b);
    const plain = profile.stockPulleys.filter(
      (row) => row.teeth === z && b <= (row.maxBeltWidthMm ?? b),
    );
    const lists = [suiting.filter((row) => row.maxBoreMm), suiting, plain];
    known.set(key, lists.find((rows) => rows.length > 0) ?? []);
  }
  return known.get(key)!;
}

export const isStock = (size, z: number, shaft?: number) =>
  pulleysFor(size, z).some(
    ({ pilotBoreMm, maxBoreMm }) =>
      !shaft || (shaft >= (pilotBoreMm ?? 0) && shaft <= (maxBoreMm ?? diameter(z, size.t) / 2)),
  );

/**
 * A passing design with what the orders go by, or none. `pulleys` are `[teeth, wrap, shaft]`, and
 * `z` is the one that is rated.
 */
export function rowOf(input, size, design): any[] {
  const { u, pulleys, loaded = pulleys, length, grade, concerns = [] } = design;
  if (!passes(u) || Number.isNaN(grade)) return [];
  const stocked = pulleys.map(([z, , shaft]) => isStock(size, z, shaft));
  const takesShaft = ([z, , shaft = 0], at) => stocked[at] || shaft <= diameter(z, size.t) / 2;
  const stock = stocked.every(Boolean);
  if (!pulleys.every(takesShaft) || (input.stockPulleysOnly && !stock)) return [];
  const disc = ([z]) => (Math.PI / 4) * diameter(z, size.t) ** 2 * (size.b + 10) * 2.7e-6;
  const all = [
    !stock && 'PULLEY_NOT_STOCK',
    loaded.some(([z]) => size.b > diameter(z, size.t)) && 'WIDER_THAN_PULLEY',
    loaded.some(([z, wrap]) => (z * wrap) / 360 + ROUNDING < 6) && 'FEW_TEETH_IN_MESH',
    grade > 0 && 'SPECIAL_LENGTH',
    size.variant === 'V_SHORT_JOINT' && 'SHORT_JOINT',
    ...concerns,
  ];
  const mass = (size.weight * length) / 1000 + sum(pulleys.map(disc));
  const price = input.priceOf?.(size, design);
  return [{ ...design, size, stock, price, mass, concerns: all.filter(Boolean).sort() }];
}

/** NaN where the belt may not run so. */
export function usableForce(size, z: number, n: number, wrap: number): number {
  const { belt, t, rows } = size;
  const below = rows.findLast(([speed]) => speed <= n * (1 + 1e-12));
  const above = rows.find(([speed]) => speed >= n * (1 - 1e-12));
  const mesh = Math.min(Math.floor((z * wrap) / 360 + ROUNDING), size.cap);
  const tooFast = (z * t * n) / 60000 > (belt.maxBeltSpeedMPerS ?? 60) + ROUNDING;
  if (!below || !above || mesh < 1 || z < size.minTeeth || tooFast) return NaN;
  const slope = above[0] === below[0] ? 0 : (above[1] - below[1]) / (above[0] - below[0]);
  return Math.min((below[1] + slope * (n - below[0])) * mesh * (size.b - size.g), size.cord);
}

export const passes = (utilisation: number) => utilisation <= 1 + ROUNDING;
export const diameter = (z: number, t: number) => (z * t) / Math.PI;

export function withinBounds(bounds, z: number, t: number) {
  const d = diameter(z, t);
  return (
    d >= (bounds?.minPitchDiameterMm ?? 0) - 0.01 && d <= (bounds?.maxPitchDiameterMm ?? 1e9) + 0.01
  );
}

export function allowedTeeth(pulley, { minTeeth, t }): number[] {
  if (pulley?.teeth) return [pulley.teeth];
  if (pulley?.pitchDiameterMm) return [Math.round((pulley.pitchDiameterMm * Math.PI) / t)];
  const largest = pulley?.maxPitchDiameterMm ?? pulley?.minPitchDiameterMm ?? 0;
  const top = Math.max(60, Math.ceil((largest * Math.PI) / t) + 1);
  const all = range(minTeeth, top).filter((z) => withinBounds(pulley, z, t));
  return pulley?.maxPitchDiameterMm ? all : all.filter((z, index) => z <= 60 || index === 0);
}

export function shaftForces(input, z: number, t: number, n: number) {
  const ofTorque = (torque: number) => (2000 * torque) / diameter(z, t);
  const running = input.powerKw
    ? (6e7 * input.powerKw) / (z * t * n)
    : (input.forceN ?? ofTorque(input.torqueNm));
  return { running, starting: ofTorque(input.startTorqueNm ?? 0) };
}

/** One size on one pulley, if it passes. */
export function rankingRow(input, size, z: number) {
  const wrap = input.wrapAngleDeg ?? 180;
  const { running, starting } = shaftForces(input, z, size.t, input.speedRpm);
  const factored = (input.serviceFactor ?? 1) * running;
  const u = Math.max(
    factored / usableForce(size, z, input.speedRpm, wrap),
    starting && starting / usableForce(size, z, 0, wrap),
  );
  if (!passes(u)) return [];
  const pretension = (size.variant === 'LINEAR' ? 1 : 0.5) * Math.max(running, starting);
  const isTight = !passes((pretension + Math.max(factored, starting)) / size.cord);
  const length = input.beltLengthMm;
  return rowOf(input, size, {
    z,
    u,
    pulleys: [
      [z, wrap, input.shaftMm],
      [z, wrap, input.shaftMm],
    ],
    length: length ?? 1000,
    grade: length ? lengthGrade(size, +(asMade(length, size.t) / size.t).toPrecision(12)) : 0,
    concerns: [
      isTight && 'PRETENSION_NOT_INCLUDED',
      length && length <= z * size.t + 2 * diameter(z, size.t) && 'BELT_CANNOT_CLOSE',
      input.powerKw &&
        (input.variants ?? VARIANTS).includes('FLEX') &&
        size.variant !== 'FLEX' &&
        'MADE_FOR_ANOTHER_JOB',
    ],
  });
}

export function inOrder(rows: any[], orderBy = 'LIGHTEST'): any[] {
  const keysOf = ({ size, z, Z = 0, u, tier = 0, price, concerns, mass }) => [
    ...(orderBy === 'RECOMMENDED' ? [price, concerns.length, +mass.toPrecision(11)] : [tier]),
    { NARROWEST: size.b, SMALLEST_PULLEY: z * size.t, BEST_FIT: -u.toPrecision(11) }[orderBy],
    size.weight,
    z * size.t,
    +u.toPrecision(11),
    size.belt.code,
    VARIANTS.indexOf(size.variant),
    size.b,
    Z,
  ];
  return rows
    .map((row) => ({ row, keys: keysOf(row) }))
    .sort(({ keys: first }, { keys: second }) => {
      const at = first.findIndex((key, index) => key !== second[index]);
      return at < 0 ? 0 : first[at] < second[at] ? -1 : 1;
    })
    .map(({ row }) => row);
}

/** The whole answer, from each size's passing rows with the smallest pulleys first. */
export function selectionOf(offers, input, rowsOf: (size) => any[], demotesShortJoints = true) {
  const { orderBy } = input;
  const best = offers.flatMap(({ sizes }) => {
    const widths = sizes
      .filter((size) => size.b <= (input.maxWidthMm ?? 1e9))
      .flatMap((size) => {
        const rows = rowsOf(size);
        if (orderBy === 'RECOMMENDED') return inOrder(rows, orderBy).slice(0, 1);
        const found = rows.find(({ tier }) => !tier) ?? rows[0];
        return found ? [found] : [];
      });
    return input.allWidths ? widths : inOrder(widths, orderBy).slice(0, 1);
  });
  const isNeedless = ({ size }) =>
    demotesShortJoints &&
    size.variant === 'V_SHORT_JOINT' &&
    best.some((other) => other.size.belt === size.belt && other.size.variant === 'V');
  const tiered = best.map((row) => ({ ...row, tier: (row.tier ?? 0) + (isNeedless(row) ? 2 : 0) }));
  const hasRow = (offer) => best.some(({ size }) => offer.sizes.includes(size));
  return {
    rows: inOrder(tiered, orderBy),
    rejectedCount: offers.filter((offer) => !hasRow(offer)).length,
  };
}

export const bruteForceRanking = (data, input) =>
  selectionOf(
    offersOf(data, input),
    input,
    (size) => allowedTeeth(input.pulley, size).flatMap((z) => rankingRow(input, size, z)),
    false,
  );

export const nameOfResult = ({ rating }) =>
  `${rating.belt.code} ${rating.variant} ${rating.widthMm} ${rating.pulleyTeeth}`;
