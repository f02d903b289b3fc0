import type { ProfileData } from '../../catalogue/data.js';
import type { BeltTeethRange } from '../supply/lengths.js';
import { hasStockBetween, stockTeethBetween } from '../supply/stock.js';
import { BeltsInRange, type CentreRange } from './belts-in-range.js';
import { MAX_PARTNER_TEETH, type SpeedRatio } from './speed-ratio.js';

/** Which larger pulleys are tried: stock ones within the tolerance, the nearest of all, or both. */
export type Partnering = 'stock' | 'nearest' | 'both';

const NO_BELT: BeltTeethRange = { fewest: Infinity, most: 0 };

/** The pairs of pulleys for one profile, and the belts that fit them. All its belts share the work. */
export class PulleyPairs {
  private readonly belts = new Map<number, BeltsInRange>();
  /** Both by the smaller pulley's teeth. */
  private readonly nearestPartners: number[] = [];
  private readonly reaches: BeltTeethRange[] = [];

  constructor(
    private readonly profile: ProfileData,
    private readonly ratio: SpeedRatio,
    private readonly largestPartner: number,
    private readonly centres: CentreRange,
    private readonly partnering: Partnering,
  ) {}

  /** Never empty: where stock is asked for and there is none, the nearest shows why. */
  partnersOf(smaller: number, widthMm: number): number[] {
    const { profile, partnering } = this;
    const nearest = this.nearest(smaller);
    const triesStock =
      partnering === 'stock' ||
      (partnering === 'both' && hasStockBetween(profile, widthMm, smaller, smaller));
    if (!triesStock) return [nearest];
    const stock = stockTeethBetween(profile, widthMm, this.fewest(smaller), this.most(smaller));
    const needsNearest = partnering === 'both' ? !stock.includes(nearest) : stock.length === 0;
    return needsNearest ? [...stock, nearest] : stock;
  }

  /** The fewest teeth that a passing partner can have. */
  fewest(smaller: number): number {
    return this.partnering === 'nearest' ? this.nearest(smaller) : this.ratio.fewest(smaller);
  }

  /** The most teeth that a passing partner can have. */
  most(smaller: number): number {
    return this.partnering === 'nearest'
      ? this.nearest(smaller)
      : Math.min(this.ratio.most(smaller), this.largestPartner);
  }

  beltsFor(smaller: number, larger: number): BeltsInRange {
    const key = smaller * (MAX_PARTNER_TEETH + 1) + larger;
    let belts = this.belts.get(key);
    if (!belts) {
      belts = new BeltsInRange(
        this.ratio.pair(this.profile.pitchMm, smaller, larger),
        this.centres,
      );
      this.belts.set(key, belts);
    }
    return belts;
  }

  /** Whether some smaller pulley in the range gives the speed, and may fit a belt of these teeth. */
  admits(from: number, to: number, made: BeltTeethRange): boolean {
    for (let smaller = from; smaller <= to; smaller++) {
      const { fewest, most } = this.reach(smaller);
      if (fewest <= made.most && made.fewest <= most) return true;
    }
    return false;
  }

  /** From the shortest to the longest belt that fits this pulley and any passing partner. */
  reach(smaller: number): BeltTeethRange {
    return (this.reaches[smaller] ??= this.findReach(smaller));
  }

  private findReach(smaller: number): BeltTeethRange {
    const { profile, ratio } = this;
    const isAllowed = (teeth: number): boolean =>
      this.partnering !== 'stock' || hasStockBetween(profile, 0, teeth, teeth);
    return (isAllowed(smaller) ? this.partnersOf(smaller, 0) : [])
      .filter((larger) => larger >= ratio.fewest(smaller) && larger <= ratio.most(smaller))
      .filter(isAllowed)
      .map((larger): BeltTeethRange => this.beltsFor(smaller, larger))
      .filter(({ fewest, most }) => fewest <= most)
      .reduce(
        (a, b) => ({ fewest: Math.min(a.fewest, b.fewest), most: Math.max(a.most, b.most) }),
        NO_BELT,
      );
  }

  private nearest(smaller: number): number {
    return (this.nearestPartners[smaller] ??= this.ratio.nearest(smaller, this.largestPartner));
  }
}
