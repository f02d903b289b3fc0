// The rules once more, the slow and obvious way, on the stored data and with none of src/engineering.
import type { CatalogueData } from '../../src/catalogue/data.js';

const VARIANTS = ['LINEAR', 'V', 'V_SHORT_JOINT', 'FLEX'];
// Jest makes each look-up of a global slow.
const { Math } = globalThis;
const ROUNDING = 1e-9;
export const range = (from: number, to: number) =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);

/** Every belt in every variant, with the figures of each width. */
export function offersOf(data: CatalogueData, input, usual = VARIANTS) {
  return data.belts.flatMap((belt) => {
    const profile = data.profiles.find(({ code }) => code === belt.profile)!;
    const fabric = belt.fabrics.find((row) => row.fabric === input.fabric);
    const rows = belt.speedRatings.map(
      ({ speedRpm: n, specificForceNPerMm, specificPowerWPerMm }) => [
        n,
        specificForceNPerMm ?? (specificPowerWPerMm! * 60000) / (n * profile.pitchMm),
      ],
    );
    const ownPulley = (2 * belt.minPulleyTeeth * profile.pitchMm) / Math.PI;
    const suitsMachine =
      (!input.fabric || fabric !== undefined) &&
      (input.insideIdlerDiameterMm ?? 1e9) >= (belt.minInsideIdlerDiameterMm ?? ownPulley) &&
      (input.outsideIdlerDiameterMm ?? 1e9) >= (belt.minOutsideIdlerDiameterMm ?? ownPulley);
    return belt.variants
      .filter(({ variant }) => (input.variants ?? usual).includes(variant))
      .map(({ variant, maxLoadedTeeth }) => ({
        belt,
        variant,
        t: profile.pitchMm,
        sizes: belt.widths.flatMap((width) =>
          width.limits
            .filter((limit) => limit.variant === variant)
            .filter(() => suitsMachine && usual.includes(variant))
            .map((limit) => ({
              belt,
              variant,
              t: profile.pitchMm,
              rows,
              cap: maxLoadedTeeth,
              b: width.widthMm,
              g: profile.guide?.widthMm ?? 0,
              weight: width.weightKgPerM,
              cord: limit.allowableCordForceN,
              minLength: Math.max(limit.minLengthMm ?? 0, fabric?.minLengthMm ?? 0),
              stock: profile.stockPulleys
                .filter((pulley) => width.widthMm <= (pulley.maxBeltWidthMm ?? 1e9))
                .map((pulley) => pulley.teeth),
            })),
        ),
      }));
  });
}

/** NaN where the belt may not run so. */
export function usableForce(size, z: number, n: number, wrap: number): number {
  const { belt, t, rows } = size;
  const below = rows.findLast(([speed]) => speed <= n * (1 + 1e-12));
  const above = rows.find(([speed]) => speed >= n * (1 - 1e-12));
  const mesh = Math.min(Math.floor((z * wrap) / 360 + ROUNDING), size.cap);
  const tooFast = (z * t * n) / 60000 > (belt.maxBeltSpeedMPerS ?? 60) + ROUNDING;
  if (!below || !above || mesh < 1 || z < belt.minPulleyTeeth || tooFast) return NaN;
  const slope = above[0] === below[0] ? 0 : (above[1] - below[1]) / (above[0] - below[0]);
  return Math.min((below[1] + slope * (n - below[0])) * mesh * (size.b - size.g), size.cord);
}

export const passes = (utilisation: number) => utilisation <= 1 + ROUNDING;
const diameter = (z: number, t: number) => (z * t) / Math.PI;

export function withinBounds(bounds, z: number, t: number) {
  const d = diameter(z, t);
  return (
    d >= (bounds?.minPitchDiameterMm ?? 0) - 0.01 && d <= (bounds?.maxPitchDiameterMm ?? 1e9) + 0.01
  );
}

export function allowedTeeth(pulley, { belt, t }): number[] {
  if (pulley?.teeth) return [pulley.teeth];
  if (pulley?.pitchDiameterMm) return [Math.round((pulley.pitchDiameterMm * Math.PI) / t)];
  const all = range(belt.minPulleyTeeth, 400).filter((z) => withinBounds(pulley, z, t));
  return pulley?.maxPitchDiameterMm ? all : all.filter((z, index) => z <= 60 || index === 0);
}

export function shaftForces(input, z: number, t: number, n: number) {
  const ofTorque = (torque: number) => (2000 * torque) / diameter(z, t);
  const running = input.powerKw
    ? (6e7 * input.powerKw) / (z * t * n)
    : (input.forceN ?? ofTorque(input.torqueNm));
  return { running, starting: ofTorque(input.startTorqueNm ?? 0) };
}

/** The utilisation of one size on one pulley; NaN where a limit is broken. */
export function rankingUtilisation(input, size, z: number): number {
  const wrap = input.wrapAngleDeg ?? 180;
  const { running, starting } = shaftForces(input, z, size.t, input.speedRpm);
  if ((input.beltLengthMm ?? 1e9) < size.minLength) return NaN;
  if (input.stockPulleysOnly && !size.stock.includes(z)) return NaN;
  return Math.max(
    ((input.serviceFactor ?? 1) * running) / usableForce(size, z, input.speedRpm, wrap),
    starting && starting / usableForce(size, z, 0, wrap),
  );
}

/** Sorts rows of `{ size, z, u, tier }`. */
export function inOrder<T>(rows: T[], orderBy = 'LIGHTEST'): T[] {
  const keys = ({ size, z, u, tier = 0 }: any) => [
    tier,
    { LIGHTEST: 0, NARROWEST: size.b, SMALLEST_PULLEY: z * size.t, BEST_FIT: -u.toPrecision(11) }[
      orderBy
    ],
    size.weight,
    z * size.t,
    +u.toPrecision(11),
    size.belt.code,
    VARIANTS.indexOf(size.variant),
    size.b,
  ];
  return rows.toSorted((a, b) => {
    const [first, second] = [keys(a), keys(b)];
    const at = first.findIndex((key, index) => key !== second[index]);
    return at < 0 ? 0 : first[at] < second[at] ? -1 : 1;
  });
}

/** Tries every width on every allowed pulley, for any job with one size of pulley. */
export function bruteForce(offers, input, utilisationOf: (size, z: number) => number) {
  const rows = offers.flatMap((offer) => {
    const widths = offer.sizes
      .filter((size) => size.b <= (input.maxWidthMm ?? 1e9))
      .flatMap((size) =>
        allowedTeeth(input.pulley, offer)
          .map((z) => ({ size, z, u: utilisationOf(size, z) }))
          .filter(({ u }) => passes(u))
          .slice(0, 1),
      );
    return input.allWidths ? widths : inOrder(widths, input.orderBy).slice(0, 1);
  });
  return inOrder<any>(rows, input.orderBy);
}

export const nameOfRow = ({ size, z }) => `${size.belt.code} ${size.variant} ${size.b} ${z}`;
export const nameOfResult = ({ rating }) =>
  `${rating.belt.code} ${rating.variant} ${rating.widthMm} ${rating.pulleyTeeth}`;
