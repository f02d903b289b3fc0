// Two-pulley drives by trying everything. See reference.ts.
import {
  inOrder,
  offersOf,
  passes,
  range,
  shaftForces,
  usableForce,
  withinBounds,
} from './reference.js';

const { Math } = globalThis;

export function lengthAt(d: number, D: number, a: number): number {
  const span = Math.sqrt(a * a - ((D - d) / 2) ** 2);
  const smallWrap = 2 * Math.acos((D - d) / (2 * a));
  return 2 * span + (smallWrap * d) / 2 + ((2 * Math.PI - smallWrap) * D) / 2;
}

function distanceFor(d: number, D: number, length: number): number {
  let [low, high] = [(D + d) / 2, length];
  for (let round = 0; round < 60; round++) {
    const middle = (low + high) / 2;
    if (lengthAt(d, D, middle) < length) low = middle;
    else high = middle;
  }
  return high;
}

export function bruteForceDrives(data, input) {
  const { driverSpeedRpm: n1, drivenSpeedRpm: wanted } = input;
  const { minCentreDistanceMm: min, maxCentreDistanceMm: max } = input;
  const speedUp = wanted > n1;
  const error = (z: number, Z: number) =>
    Math.abs((speedUp ? (n1 * Z) / z : (n1 * z) / Z) / wanted - 1);
  const inTolerance = (z: number, Z: number) =>
    error(z, Z) <= (input.speedTolerancePercent ?? 2) / 100 + 1e-9;

  const known = new Map();
  /** Every belt in range, the one nearest the middle first. */
  function beltsFor(t: number, z: number, Z: number) {
    const key = `${t} ${z} ${Z}`;
    if (known.has(key)) return known.get(key);
    const [d, D] = [(z * t) / Math.PI, (Z * t) / Math.PI];
    const nearest = Math.max(min, (D + d) / 2 + 15);
    const lengths =
      nearest > max
        ? []
        : range(Math.floor(lengthAt(d, D, nearest) / t), lengthAt(d, D, max) / t + 1);
    const offset = ({ a }) => Math.round(1e6 * Math.abs(a - (min + max) / 2));
    const belts = lengths
      .map((teeth) => ({ length: teeth * t, a: distanceFor(d, D, teeth * t) }))
      .filter(({ a }) => a >= nearest - 1e-9 && a <= max + 1e-9)
      .map((belt) => ({ ...belt, wrap: (360 / Math.PI) * Math.acos((D - d) / (2 * belt.a)) }))
      .sort((x, y) => offset(x) - offset(y));
    known.set(key, belts);
    return belts;
  }

  function design(size, z: number, Z: number) {
    const belt = beltsFor(size.t, z, Z).find(({ length }) => length >= size.minLength);
    if (!belt) return [];
    const [small, large] = speedUp ? [(n1 * Z) / z, n1] : [n1, (n1 * z) / Z];
    const usable = (turning: number) =>
      Math.min(
        usableForce(size, z, turning * small, belt.wrap),
        usableForce(size, Z, turning * large, 360 - belt.wrap),
      );
    const { running, starting } = shaftForces(input, speedUp ? Z : z, size.t, n1);
    const factored = (input.serviceFactor ?? 1) * running;
    const tight = 0.55 * Math.max(running, starting) + Math.max(factored, starting) / 2;
    const u = Math.max(factored / usable(1), starting && starting / usable(0), tight / size.cord);
    return passes(u) ? [{ size, z, Z, u, length: belt.length }] : [];
  }

  function designsOf(size) {
    const fits = (z: number) => withinBounds(input, z, size.t);
    const smaller = range(size.belt.minPulleyTeeth, 60).filter(fits);
    const partners = (z: number) => range(z, 200).filter((Z) => fits(Z) && inTolerance(z, Z));
    const prefers = input.stockPulleysOnly || (input.preferStockPulleys ?? true);
    for (const z of prefers ? smaller.filter((teeth) => size.stock.includes(teeth)) : []) {
      const stock = partners(z).filter((Z) => size.stock.includes(Z));
      const [found] = stock.flatMap((Z) => design(size, z, Z));
      if (found) return [{ ...found, tier: 0 }];
    }
    for (const z of input.stockPulleysOnly ? [] : smaller) {
      const [Z] = partners(z).sort((a, b) => Math.round(1e10 * (error(z, a) - error(z, b))));
      const [found] = Z ? design(size, z, Z) : [];
      if (found) return [{ ...found, tier: prefers ? 1 : 0 }];
    }
    return [];
  }

  const best = offersOf(data, input, ['V', 'V_SHORT_JOINT', 'FLEX']).flatMap(({ sizes }) => {
    const allowed = sizes.filter((size) => size.b <= (input.maxWidthMm ?? 1e9));
    return inOrder<any>(allowed.flatMap(designsOf), input.orderBy).slice(0, 1);
  });
  const isNeedless = ({ size }) =>
    size.variant === 'V_SHORT_JOINT' &&
    best.some((other) => other.size.belt === size.belt && other.size.variant === 'V');
  const tiered = best.map((row) => ({ ...row, tier: row.tier + (isNeedless(row) ? 2 : 0) }));
  return inOrder(tiered, input.orderBy);
}
