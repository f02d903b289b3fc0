/** The relative rounding error that a comparison forgives. */
export const EPSILON = 1e-9;

export const GRAVITY_M_PER_S2 = 9.81;

/** Pitch diameter d = z · t / π (data sheets, "Nominal torque"). */
export function pitchDiameterMm(teeth: number, pitchMm: number): number {
  return (teeth * pitchMm) / Math.PI;
}

/** The inverse, z = d · π / t; not rounded. */
export function teethOfDiameter(diameterMm: number, pitchMm: number): number {
  return (diameterMm * Math.PI) / pitchMm;
}

/** Belt speed v = z · t · n / 6·10⁴ (data sheets, "Nominal power"). */
export function beltSpeedMPerS(teeth: number, pitchMm: number, speedRpm: number): number {
  return (teeth * pitchMm * speedRpm) / 6e4;
}

/** The inverse, n = v · 6·10⁴ / (z · t). */
export function pulleySpeedRpm(teeth: number, pitchMm: number, speedMPerS: number): number {
  return (speedMPerS * 6e4) / (teeth * pitchMm);
}

/** Whole teeth in mesh, floor(z · β / 360°). */
export function teethInMesh(teeth: number, wrapAngleDeg: number): number {
  return wholeBelow((teeth * wrapAngleDeg) / 360);
}

/** M = F · d / 2000 (data sheets, "Nominal torque"). */
export function torqueNm(forceN: number, diameterMm: number): number {
  return (forceN * diameterMm) / 2000;
}

/** F = 2000 · M / d. */
export function forceOfTorqueN(torque: number, diameterMm: number): number {
  return (2000 * torque) / diameterMm;
}

/** P = F · v / 1000 (data sheets, "Nominal power"). */
export function powerKw(forceN: number, speedMPerS: number): number {
  return (forceN * speedMPerS) / 1000;
}

/** Rounds down, but takes 9.999999999999998 as 10. */
export function wholeBelow(value: number): number {
  return Math.floor(value + EPSILON);
}

/** Rounds up, but takes 10.000000000000002 as 10. */
export function wholeAbove(value: number): number {
  return Math.ceil(value - EPSILON);
}

export function isWhole(value: number): boolean {
  return wholeBelow(value) === wholeAbove(value);
}

export function isAtMost(value: number, limit: number): boolean {
  return value <= limit + Math.abs(limit) * EPSILON;
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
