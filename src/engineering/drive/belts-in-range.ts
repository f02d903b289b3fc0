import type { Offer } from '../../catalogue/belt.js';
import { CLEARANCE_MM } from '../checks/clearance.js';
import { EPSILON, isAtMost, wholeAbove, wholeBelow } from '../formulas.js';
import { chooseBeltTeeth, type BeltRoom, type BeltTeethRange } from '../supply/lengths.js';
import { DriveGeometry } from './drive-geometry.js';
import { beltLengthMm, touchingDistanceMm, type PulleyPair } from './length-and-distance.js';

export interface CentreRange {
  readonly minCentreMm: number;
  readonly maxCentreMm: number;
}

/** Two pulleys with a belt round them. One that cannot be built is kept, to say why. */
export interface BeltFit {
  readonly geometry: DriveGeometry;
  /** The centre distance; less than the geometry's where the pulleys do not fit the range. */
  readonly roomMm: number;
  readonly hasWholeBelt: boolean;
}

export function hasRoom({ geometry, roomMm }: BeltFit): boolean {
  return roomMm === geometry.centreDistanceMm;
}

export function fitOf(geometry: DriveGeometry, hasWholeBelt = true): BeltFit {
  return { geometry, roomMm: geometry.centreDistanceMm, hasWholeBelt };
}

/** The belts that fit one pair of pulleys into a range of centre distances. */
export class BeltsInRange implements BeltRoom {
  readonly fewest: number = 1;
  readonly most: number = 0;
  readonly ideal: number = 0;
  private readonly nearestMm: number;
  private readonly middleMm: number;
  private readonly fits = new Map<number, BeltFit>();

  constructor(
    private readonly pair: PulleyPair,
    private readonly range: CentreRange,
  ) {
    const { minCentreMm, maxCentreMm } = range;
    this.nearestMm = Math.max(minCentreMm, touchingDistanceMm(pair) + CLEARANCE_MM);
    this.middleMm = (minCentreMm + maxCentreMm) / 2;
    if (!isAtMost(this.nearestMm, maxCentreMm)) return;
    const teethAt = (centreMm: number): number => beltLengthMm(pair, centreMm) / pair.pitchMm;
    this.fewest = wholeAbove(teethAt(this.nearestMm));
    this.most = wholeBelow(teethAt(maxCentreMm));
    this.ideal = teethAt(Math.max(this.middleMm, this.nearestMm));
  }

  nearer(shorter: number, longer: number): number {
    const offset = (teeth: number): number =>
      Math.abs(this.withBelt(teeth).geometry.centreDistanceMm - this.middleMm);
    return offset(longer) < offset(shorter) - EPSILON ? longer : shorter;
  }

  /** With the best belt that is made, or else the one that misses by least. */
  best(offer: Offer, made: BeltTeethRange): BeltFit {
    if (this.fewest <= this.most) return this.withBelt(chooseBeltTeeth(offer, made, this));
    const { maxCentreMm } = this.range;
    const hasClearance = isAtMost(this.nearestMm, maxCentreMm);
    const geometry = DriveGeometry.atDistance(
      this.pair,
      hasClearance ? maxCentreMm : this.nearestMm,
    );
    return { geometry, roomMm: maxCentreMm, hasWholeBelt: false };
  }

  private withBelt(teeth: number): BeltFit {
    let fit = this.fits.get(teeth);
    if (!fit) this.fits.set(teeth, (fit = fitOf(DriveGeometry.withBelt(this.pair, teeth))));
    return fit;
  }
}
