// Two-pulley drives by trying everything. See reference.ts.
import {
  bestMade,
  ENDLESS,
  isStock,
  lengthGrade,
  offersOf,
  range,
  rowOf,
  selectionOf,
  shaftForces,
  usableForce,
  withinBounds,
} from './reference.js';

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

/** Of a size that is made in some length. */
function shortestTeeth(size): number {
  let teeth = 1;
  while (Number.isNaN(lengthGrade(size, teeth))) teeth++;
  return teeth;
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
      .map((teeth) => ({ teeth, a: distanceFor(d, D, teeth * t) }))
      .filter(({ a }) => a >= nearest - 1e-9 && a <= max + 1e-9)
      .map((belt) => ({ ...belt, wrap: (360 / Math.PI) * Math.acos((D - d) / (2 * belt.a)) }))
      .sort((x, y) => offset(x) - offset(y));
    known.set(key, belts);
    return belts;
  }

  const [smallShaft, largeShaft] = speedUp
    ? [input.drivenShaftMm, input.driverShaftMm]
    : [input.driverShaftMm, input.drivenShaftMm];

  function design(size, z: number, Z: number, tier: number) {
    const belt = bestMade(size, beltsFor(size.t, z, Z));
    if (!belt) return [];
    const [small, large] = speedUp ? [(n1 * Z) / z, n1] : [n1, (n1 * z) / Z];
    const usable = (turning: number) =>
      Math.min(
        usableForce(size, z, turning * small, belt.wrap),
        usableForce(size, Z, turning * large, 360 - belt.wrap),
      );
    const { running, starting } = shaftForces(input, speedUp ? Z : z, size.t, n1);
    const factored = (input.serviceFactor ?? 1) * running;
    const pretension = input.pretensionN ?? 0.55 * Math.max(running, starting);
    const tight = pretension + Math.max(factored, starting) / 2;
    const scale = (2 * size.minTeeth) / z;
    const scaledDown = belt.teeth - (z + Z) / 2 + (scale * (z + Z)) / 2;
    return rowOf(input, size, {
      z,
      Z,
      tier,
      u: Math.max(factored / usable(1), starting && starting / usable(0), tight / size.cord),
      pulleys: [
        [z, belt.wrap, smallShaft],
        [Z, 360 - belt.wrap, largeShaft],
      ],
      length: belt.teeth * size.t,
      grade: lengthGrade(size, belt.teeth),
      concerns: [
        size.variant !== 'FLEX' && 'MADE_FOR_ANOTHER_JOB',
        scale < 1 && scaledDown < shortestTeeth(size) - 1e-6 && 'PULLEYS_FILL_LENGTH',
      ],
    });
  }

  const inRatio = range(0, 60).map((z) => range(z, 200).filter((Z) => inTolerance(z, Z)));

  function designsOf(size) {
    const fits = (z: number) => withinBounds(input, z, size.t);
    const smaller = range(size.minTeeth, 60).filter(fits);
    const partners = (z: number) => inRatio[z]!.filter(fits);
    const prefers = input.stockPulleysOnly || (input.preferStockPulleys ?? true);
    const isWeighed = input.orderBy === 'RECOMMENDED';
    const ofStock = smaller
      .filter((z) => (prefers || isWeighed) && isStock(size, z))
      .flatMap((z) =>
        partners(z)
          .filter((Z) => isStock(size, Z))
          .flatMap((Z) => design(size, z, Z, 0)),
      )
      .filter(({ stock }) => stock || isWeighed);
    const nearest = smaller.flatMap((z) => {
      const [Z] = partners(z).sort((a, b) => Math.round(1e10 * (error(z, a) - error(z, b))));
      return Z ? design(size, z, Z, prefers ? 1 : 0) : [];
    });
    return [...ofStock, ...nearest];
  }

  return selectionOf(offersOf(data, input, ENDLESS), input, designsOf);
}
