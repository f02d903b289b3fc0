import type { ProfileData } from '../../catalogue/data.js';
import { isAtMost } from '../formulas.js';
import { hasStockBetween, stockTeethBetween } from '../stock.js';
import { Layouts } from './layouts.js';
import { MAX_PARTNER_TEETH, type Partners } from './partners.js';

export interface Room {
  readonly minCentreMm: number;
  readonly maxCentreMm: number;
}

/** The pairs of pulleys for one profile, and their layouts. All its belts share the work. */
export class Pairings {
  private readonly layouts = new Map<number, Layouts>();
  /** Both by the smaller pulley's teeth. */
  private readonly nearestPartners: number[] = [];
  private readonly longestBeltsMm: number[] = [];

  constructor(
    private readonly profile: ProfileData,
    private readonly partners: Partners,
    private readonly largestPartner: number,
    private readonly room: Room,
    private readonly stockOnly: boolean,
  ) {}

  /** Every stock partner within the tolerance if stock is asked for, or else the nearest of all. */
  partnersOf(smaller: number, widthMm: number): number[] {
    const stock = this.stockOnly
      ? stockTeethBetween(this.profile, widthMm, this.fewest(smaller), this.most(smaller))
      : [];
    return stock.length > 0 ? stock : [this.nearest(smaller)];
  }

  /** The fewest teeth that a passing partner can have. */
  fewest(smaller: number): number {
    return this.stockOnly ? this.partners.fewest(smaller) : this.nearest(smaller);
  }

  /** The most teeth that a passing partner can have. */
  most(smaller: number): number {
    return this.stockOnly
      ? Math.min(this.partners.most(smaller), this.largestPartner)
      : this.nearest(smaller);
  }

  layoutsOf(smaller: number, larger: number): Layouts {
    const key = smaller * (MAX_PARTNER_TEETH + 1) + larger;
    let layouts = this.layouts.get(key);
    if (!layouts) {
      const pair = this.partners.pair(this.profile.pitchMm, smaller, larger);
      layouts = new Layouts(pair, this.room.minCentreMm, this.room.maxCentreMm);
      this.layouts.set(key, layouts);
    }
    return layouts;
  }

  /** Whether some smaller pulley in the range gives the speed, and fits a belt of this length or more. */
  admits(from: number, to: number, minLengthMm: number): boolean {
    for (let smaller = from; smaller <= to; smaller++) {
      const longestMm = (this.longestBeltsMm[smaller] ??= this.longestBeltMm(smaller));
      if (longestMm > 0 && isAtMost(minLengthMm, longestMm)) return true;
    }
    return false;
  }

  private longestBeltMm(smaller: number): number {
    const { profile, partners } = this;
    const isAllowed = (teeth: number): boolean =>
      !this.stockOnly || hasStockBetween(profile, 0, teeth, teeth);
    const lengths = (isAllowed(smaller) ? this.partnersOf(smaller, 0) : [])
      .filter((larger) => larger >= partners.fewest(smaller) && larger <= partners.most(smaller))
      .filter(isAllowed)
      .map((larger) => this.layoutsOf(smaller, larger).longestBeltMm);
    return Math.max(0, ...lengths);
  }

  private nearest(smaller: number): number {
    return (this.nearestPartners[smaller] ??= this.partners.nearest(smaller, this.largestPartner));
  }
}
