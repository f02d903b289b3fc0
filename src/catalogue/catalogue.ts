import { linkBelt, type Belt, type Offer } from './belt.js';
import { codeKey, type CatalogueData, type FamilyData, type ProfileData } from './data.js';
import type { SharedSpeeds } from './force-curve.js';
import { PriceBook } from './prices/price-book.js';

/** One saved change to the catalogue. */
export interface Revision {
  /** Counts up from 1. */
  readonly number: number;
  /** Tells two revisions of one number apart, as after a restore from a backup. */
  readonly id: string;
  /** ISO 8601, in UTC. */
  readonly createdAt: string;
  readonly summary: string;
  /** Where the summary speaks of prices: the one for those who may not see them. */
  readonly publicSummary?: string | null;
  /** Whether the database holds the figures that it changed. */
  readonly isKept?: boolean;
}

/** The revision of a catalogue that comes from no database. */
const UNSAVED: Revision = {
  number: 0,
  id: 'unsaved',
  createdAt: new Date(0).toISOString(),
  summary: 'Not saved in a database.',
};

/** An indexed catalogue. It never changes: a write makes a new one. */
export class Catalogue {
  readonly revision: Revision;
  /** In order of code. */
  readonly belts: readonly Belt[];
  readonly offers: readonly Offer[];
  /** Null where they are hidden from the caller. */
  readonly prices: PriceBook | null;
  private readonly familiesByCode: ReadonlyMap<string, FamilyData>;
  private readonly profilesByCode: ReadonlyMap<string, ProfileData>;
  private readonly beltsByCode: ReadonlyMap<string, Belt>;

  /** The data is valid and canonical; the revisions go from oldest to newest. */
  constructor(
    readonly data: CatalogueData,
    readonly revisions: readonly Revision[] = [],
  ) {
    this.revision = revisions.at(-1) ?? UNSAVED;
    this.prices = new PriceBook(data);
    this.familiesByCode = indexByCode(data.families);
    this.profilesByCode = indexByCode(data.profiles);
    const offers: Offer[] = [];
    const speeds: SharedSpeeds = new Map();
    this.belts = data.belts.map((row) => {
      const family = this.family(row.family);
      const profile = this.profile(row.profile);
      if (!family || !profile) throw new Error(`${row.code} names an unknown family or profile.`);
      const belt = linkBelt(row, family, profile, offers.length, speeds);
      offers.push(...belt.offers);
      return belt;
    });
    this.offers = offers;
    this.beltsByCode = indexByCode(this.belts);
  }

  family(code: string): FamilyData | undefined {
    return this.familiesByCode.get(codeKey(code));
  }

  profile(code: string): ProfileData | undefined {
    return this.profilesByCode.get(codeKey(code));
  }

  belt(code: string): Belt | undefined {
    return this.beltsByCode.get(codeKey(code));
  }
}

function indexByCode<T extends { readonly code: string }>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [codeKey(item.code), item]));
}
