// The exact relation between a belt's length and the centre distance of two pulleys.
import { pitchDiameterMm } from '../formulas.js';

/** Two pulleys of one pitch. Either may be the larger. */
export interface PulleyPair {
  readonly pitchMm: number;
  readonly driverTeeth: number;
  readonly drivenTeeth: number;
}

/** (D + d) / 2: at this centre distance the pitch circles touch. */
export function touchingDistanceMm({ pitchMm, driverTeeth, drivenTeeth }: PulleyPair): number {
  return pitchDiameterMm(driverTeeth + drivenTeeth, pitchMm) / 2;
}

/** sin φ = (D − d) / 2a; negative where the driver is the larger. */
export function spanAngleRad(
  { pitchMm, driverTeeth, drivenTeeth }: PulleyPair,
  centreMm: number,
): number {
  return Math.asin(pitchDiameterMm(drivenTeeth - driverTeeth, pitchMm) / (2 * centreMm));
}

/** L = 2 · a · cos φ + π (D + d) / 2 + φ (D − d), exactly. */
export function beltLengthMm(pair: PulleyPair, centreMm: number): number {
  const { pitchMm, driverTeeth, drivenTeeth } = pair;
  const angle = spanAngleRad(pair, centreMm);
  return (
    2 * centreMm * Math.cos(angle) +
    ((driverTeeth + drivenTeeth) * pitchMm) / 2 +
    angle * pitchDiameterMm(drivenTeeth - driverTeeth, pitchMm)
  );
}

/** The length round pulleys that touch. A belt must be longer to close. */
export function closingLengthMm(pair: PulleyPair): number {
  return beltLengthMm(pair, touchingDistanceMm(pair));
}

/** The inverse of the length, for a belt that closes. */
export function centreDistanceMm(pair: PulleyPair, lengthMm: number): number {
  // L(a) is convex with slope 2 · cos φ, so Newton's method falls steadily from this upper bound.
  let centreMm = (lengthMm - ((pair.driverTeeth + pair.drivenTeeth) * pair.pitchMm) / 2) / 2;
  for (let round = 0; round < 50; round++) {
    const slope = 2 * Math.cos(spanAngleRad(pair, centreMm));
    const excessMm = (beltLengthMm(pair, centreMm) - lengthMm) / slope;
    if (excessMm <= 1e-14 * centreMm) break;
    centreMm -= excessMm;
  }
  return centreMm;
}
