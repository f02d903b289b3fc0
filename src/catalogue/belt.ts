import type { BeltData, FamilyData, ProfileData, Variant, VariantData } from './data.js';
import { ForceCurve, type SharedSpeeds } from './force-curve.js';

/** One data sheet, linked and indexed for calculation. */
export interface Belt extends Omit<BeltData, 'family' | 'profile' | 'variants'> {
  readonly family: FamilyData;
  readonly profile: ProfileData;
  readonly variants: readonly Variant[];
  readonly variantDetails: readonly VariantData[];
  readonly offers: readonly Offer[];
  readonly curve: ForceCurve;
  /** Leaves out the indexes, which point back at the belt. */
  toJSON(): object;
}

/** A belt in one variant: the unit that is ranked or rejected. */
export interface Offer extends VariantData {
  readonly belt: Belt;
  /** From narrow to wide. */
  readonly sizes: readonly Size[];
  /** The least of its sizes' figures, by which a search sees at once that it ranks late. */
  readonly least: Bulk;
  /** Its place in the catalogue, by belt code and then variant. */
  readonly position: number;
}

export interface Bulk {
  readonly widthMm: number;
  readonly weightKgPerM: number;
}

/** An offer in one width. */
export interface Size extends Bulk {
  /** b − g, or b where the maker rates the guide's width too. */
  readonly toothWidthMm: number;
  readonly allowableCordForceN: number;
  readonly minLengthMm: number | null;
  /** This width's own limit; the offer's holds as well. */
  readonly maxLengthMm: number | null;
  /** c_spez as printed. */
  readonly specificStiffnessN: number | null;
}

export function linkBelt(
  data: BeltData,
  family: FamilyData,
  profile: ProfileData,
  firstPosition: number,
  speeds: SharedSpeeds,
): Belt {
  const offers: Offer[] = [];
  const belt: Belt = {
    // A literal that starts with the spread gets a hidden class of its own, and every search slows.
    offers,
    ...data,
    family,
    profile,
    variants: data.variants.map((row) => row.variant),
    variantDetails: data.variants,
    curve: new ForceCurve(data.speedRatings, profile.pitchMm, speeds),
    toJSON: withoutIndexes,
  };
  const unloadedMm = data.guideCarriesLoad ? 0 : (profile.guide?.widthMm ?? 0);
  for (const row of data.variants) {
    const sizes = sizesOf(data, row.variant, unloadedMm);
    offers.push({
      belt,
      ...row,
      sizes,
      least: {
        widthMm: sizes[0]?.widthMm ?? 0,
        weightKgPerM: Math.min(...sizes.map((size) => size.weightKgPerM)),
      },
      position: firstPosition + offers.length,
    });
  }
  return belt;
}

function withoutIndexes(this: Belt): object {
  return { ...this, offers: undefined, curve: undefined, toJSON: undefined };
}

function sizesOf(belt: BeltData, variant: Variant, unloadedMm: number): Size[] {
  return belt.widths.flatMap(({ widthMm, weightKgPerM, specificStiffnessN, limits }) =>
    limits
      .filter((limit) => limit.variant === variant)
      .map(({ allowableCordForceN, minLengthMm, maxLengthMm }) => ({
        widthMm,
        toothWidthMm: widthMm - unloadedMm,
        weightKgPerM,
        allowableCordForceN,
        minLengthMm,
        maxLengthMm,
        specificStiffnessN,
      })),
  );
}
