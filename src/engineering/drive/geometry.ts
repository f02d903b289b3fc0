import { pitchDiameterMm, teethInMesh, wholeAbove, wholeBelow } from '../formulas.js';

/** Two pulleys of one pitch. Either may be the larger. */
export interface PulleyPair {
  readonly pitchMm: number;
  readonly driverTeeth: number;
  readonly drivenTeeth: number;
}

export interface PulleyGeometry {
  readonly teeth: number;
  readonly pitchDiameterMm: number;
  readonly wrapAngleDeg: number;
  readonly teethInMesh: number;
}

export interface BeltOption {
  readonly beltTeeth: number;
  readonly beltLengthMm: number;
  readonly centreDistanceMm: number;
}

/** (D + d) / 2: at this centre distance the pitch circles touch. */
export function touchingDistanceMm({ pitchMm, driverTeeth, drivenTeeth }: PulleyPair): number {
  return pitchDiameterMm(driverTeeth + drivenTeeth, pitchMm) / 2;
}

/** sin φ = (D − d) / 2a; negative where the driver is the larger. */
function spanAngleRad({ pitchMm, driverTeeth, drivenTeeth }: PulleyPair, centreMm: number): number {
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

export class DriveGeometry {
  readonly pitchMm: number;
  readonly beltLengthMm: number;
  readonly spanMm: number;
  readonly driver: PulleyGeometry;
  readonly driven: PulleyGeometry;

  private constructor(
    pair: PulleyPair,
    readonly centreDistanceMm: number,
    /** Fractional when the centre distance was given. */
    readonly beltTeeth: number,
  ) {
    const angle = spanAngleRad(pair, centreDistanceMm);
    const turnDeg = (360 * angle) / Math.PI;
    this.pitchMm = pair.pitchMm;
    this.beltLengthMm = beltTeeth * pair.pitchMm;
    this.spanMm = centreDistanceMm * Math.cos(angle);
    this.driver = pulleyGeometry(pair.driverTeeth, pair.pitchMm, 180 - turnDeg);
    this.driven = pulleyGeometry(pair.drivenTeeth, pair.pitchMm, 180 + turnDeg);
  }

  static atDistance(pair: PulleyPair, centreMm: number): DriveGeometry {
    return new DriveGeometry(pair, centreMm, beltLengthMm(pair, centreMm) / pair.pitchMm);
  }

  static withBelt(pair: PulleyPair, beltTeeth: number): DriveGeometry {
    return new DriveGeometry(pair, centreDistanceMm(pair, beltTeeth * pair.pitchMm), beltTeeth);
  }

  /** The next shorter belt of whole teeth; null if it cannot close. */
  get shorterBelt(): BeltOption | null {
    const beltTeeth = wholeAbove(this.beltTeeth) - 1;
    return beltTeeth * this.pitchMm > closingLengthMm(this.pair) ? this.option(beltTeeth) : null;
  }

  get longerBelt(): BeltOption {
    return this.option(wholeBelow(this.beltTeeth) + 1);
  }

  private get pair(): PulleyPair {
    return {
      pitchMm: this.pitchMm,
      driverTeeth: this.driver.teeth,
      drivenTeeth: this.driven.teeth,
    };
  }

  private option(beltTeeth: number): BeltOption {
    const lengthMm = beltTeeth * this.pitchMm;
    return {
      beltTeeth,
      beltLengthMm: lengthMm,
      centreDistanceMm: centreDistanceMm(this.pair, lengthMm),
    };
  }
}

function pulleyGeometry(teeth: number, pitchMm: number, wrapAngleDeg: number): PulleyGeometry {
  return {
    teeth,
    pitchDiameterMm: pitchDiameterMm(teeth, pitchMm),
    wrapAngleDeg,
    teethInMesh: teethInMesh(teeth, wrapAngleDeg),
  };
}
