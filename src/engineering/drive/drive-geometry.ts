import { wholeTeethOf } from '../../catalogue/whole-teeth.js';
import { isRefusal, plainReason, type Refusal } from '../checks/rule.js';
import { beltOptionText, figuresApart, lengthText, listed } from '../figures.js';
import { isWhole, pitchDiameterMm, teethInMesh, wholeAbove, wholeBelow } from '../formulas.js';
import {
  exactlyOne,
  isGiven,
  MAX_DISTANCE_MM,
  pitchMm,
  positive,
  pulleyTeeth,
  whole,
  type Maybe,
} from '../input/values.js';
import {
  beltLengthMm,
  centreDistanceMm,
  closingLengthMm,
  spanAngleRad,
  touchingDistanceMm,
  type PulleyPair,
} from './length-and-distance.js';

const MAX_BELT_TEETH = 1e7;

/** Exactly one of the centre distance, the belt's length and its teeth. */
export interface TwoPulleyInput {
  readonly driverTeeth: number;
  readonly drivenTeeth: number;
  readonly centreDistanceMm?: Maybe<number>;
  readonly beltLengthMm?: Maybe<number>;
  readonly beltTeeth?: Maybe<number>;
}

export interface DriveGeometryInput extends TwoPulleyInput {
  readonly pitchMm: number;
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

export function driveGeometry(input: DriveGeometryInput): DriveGeometry | Refusal {
  const geometry = geometryAsGiven(input);
  const isOffPitch =
    isGiven(input.beltLengthMm) && !isRefusal(geometry) && !isWhole(geometry.beltTeeth);
  return isOffPitch ? notWholeTeeth(geometry) : geometry;
}

/** The belt's teeth may be fractional. */
export function geometryAsGiven(input: DriveGeometryInput): DriveGeometry | Refusal {
  const pair: PulleyPair = {
    pitchMm: pitchMm(input.pitchMm),
    driverTeeth: pulleyTeeth('driverTeeth', input.driverTeeth),
    drivenTeeth: pulleyTeeth('drivenTeeth', input.drivenTeeth),
  };
  const [field, value] = exactlyOne(input, ['centreDistanceMm', 'beltLengthMm', 'beltTeeth']);
  if (field === 'centreDistanceMm') {
    const centreMm = positive(field, value, MAX_DISTANCE_MM);
    const limitMm = touchingDistanceMm(pair);
    return centreMm > limitMm
      ? DriveGeometry.atDistance(pair, centreMm)
      : overlap('centre distance', centreMm, limitMm, 'to keep the pulleys apart');
  }
  const teeth =
    field === 'beltTeeth'
      ? whole(field, value, 1, MAX_BELT_TEETH)
      : (wholeTeethOf(positive(field, value, MAX_DISTANCE_MM), pair.pitchMm) ??
        value / pair.pitchMm);
  const [lengthMm, limitMm] = [teeth * pair.pitchMm, closingLengthMm(pair)];
  return lengthMm > limitMm
    ? DriveGeometry.withBelt(pair, teeth)
    : overlap('belt length', lengthMm, limitMm, 'to close round both pulleys');
}

function overlap(subject: string, actual: number, limit: number, purpose: string): Refusal {
  const [has, needs] = figuresApart(actual, limit);
  const message = `The ${subject} is ${has} mm, but must be more than ${needs} mm ${purpose}.`;
  return { reasons: [{ code: 'PULLEYS_OVERLAP', subject, message, actual, limit, unit: 'mm' }] };
}

function notWholeTeeth(geometry: DriveGeometry): Refusal {
  const options = geometry
    .neighbours()
    .map((belt) => beltOptionText(belt.beltLengthMm, belt.centreDistanceMm));
  const message =
    `A belt of ${lengthText(geometry.beltLengthMm)} mm has no whole number of teeth at this pitch. ` +
    `Take ${listed(options, 'or')}.`;
  return { reasons: [plainReason('LENGTH_NOT_MADE', 'belt length', message)] };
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

  /** Those of the two that exist. */
  neighbours(): BeltOption[] {
    const { shorterBelt, longerBelt } = this;
    return shorterBelt ? [shorterBelt, longerBelt] : [longerBelt];
  }

  /** On the same pulleys; null for a belt that cannot close. */
  centreDistanceFor(lengthMm: number): number | null {
    return lengthMm > closingLengthMm(this.pair) ? centreDistanceMm(this.pair, lengthMm) : null;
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
