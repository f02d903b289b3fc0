import { CLEARANCE_MM } from '../checks/clearance.js';
import { clamp, EPSILON, isAtMost, wholeAbove, wholeBelow } from '../formulas.js';
import { beltLengthMm, DriveGeometry, touchingDistanceMm, type PulleyPair } from './geometry.js';

/** Two pulleys with a belt round them. One that cannot be built is kept, to say why. */
export interface Layout {
  readonly geometry: DriveGeometry;
  /** The centre distance; less than the geometry's where the pulleys do not fit the range. */
  readonly roomMm: number;
  readonly hasWholeBelt: boolean;
}

export function hasRoom({ geometry, roomMm }: Layout): boolean {
  return roomMm === geometry.centreDistanceMm;
}

export function layoutOf(geometry: DriveGeometry, hasWholeBelt = true): Layout {
  return { geometry, roomMm: geometry.centreDistanceMm, hasWholeBelt };
}

/** The belts that fit one pair of pulleys into a range of centre distances. */
export class Layouts {
  /** The belt whose centre distance is nearest the middle of the range; the shorter on a tie. */
  private readonly preferred: Layout;
  private readonly mostBeltTeeth: number = 0;
  private readonly longer = new Map<number, Layout>();

  constructor(
    private readonly pair: PulleyPair,
    minCentreMm: number,
    maxCentreMm: number,
  ) {
    const nearestMm = Math.max(minCentreMm, touchingDistanceMm(pair) + CLEARANCE_MM);
    if (!isAtMost(nearestMm, maxCentreMm)) {
      const geometry = DriveGeometry.atDistance(pair, nearestMm);
      this.preferred = { geometry, roomMm: maxCentreMm, hasWholeBelt: false };
      return;
    }
    const teethAt = (centreMm: number): number => beltLengthMm(pair, centreMm) / pair.pitchMm;
    const [fewest, most] = [wholeAbove(teethAt(nearestMm)), wholeBelow(teethAt(maxCentreMm))];
    if (fewest > most) {
      this.preferred = layoutOf(DriveGeometry.atDistance(pair, maxCentreMm), false);
      return;
    }
    const middleMm = (minCentreMm + maxCentreMm) / 2;
    const ideal = teethAt(Math.max(middleMm, nearestMm));
    const shorter = DriveGeometry.withBelt(pair, clamp(Math.floor(ideal), fewest, most));
    const longer = DriveGeometry.withBelt(pair, clamp(Math.ceil(ideal), fewest, most));
    const offset = (option: DriveGeometry): number => Math.abs(option.centreDistanceMm - middleMm);
    this.preferred = layoutOf(offset(longer) < offset(shorter) - EPSILON ? longer : shorter);
    this.mostBeltTeeth = most;
  }

  /** 0 if no belt fits. */
  get longestBeltMm(): number {
    return this.mostBeltTeeth * this.pair.pitchMm;
  }

  /** The best belt of at least this length, or else the longest that fits. */
  best(minLengthMm: number): Layout {
    const beltTeeth = Math.min(wholeAbove(minLengthMm / this.pair.pitchMm), this.mostBeltTeeth);
    if (beltTeeth <= this.preferred.geometry.beltTeeth) return this.preferred;
    let layout = this.longer.get(beltTeeth);
    if (!layout) {
      layout = layoutOf(DriveGeometry.withBelt(this.pair, beltTeeth));
      this.longer.set(beltTeeth, layout);
    }
    return layout;
  }
}
