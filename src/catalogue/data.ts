// The catalogue as it is stored and exchanged. A figure that a sheet does not print is null.

export const VARIANTS = ['LINEAR', 'V', 'V_SHORT_JOINT', 'FLEX'] as const;
export type Variant = (typeof VARIANTS)[number];

export const CORDS = ['STEEL', 'HIGH_FLEX_STEEL', 'STAINLESS_STEEL', 'ARAMID'] as const;
export type Cord = (typeof CORDS)[number];

export const FABRICS = ['TOOTH_SIDE', 'BACK', 'BOTH_SIDES'] as const;
export type Fabric = (typeof FABRICS)[number];

export interface CatalogueData {
  readonly families: readonly FamilyData[];
  readonly profiles: readonly ProfileData[];
  readonly belts: readonly BeltData[];
}

export interface FamilyData {
  readonly code: string;
  readonly name: string;
  readonly manufacturer: string;
}

export interface ProfileData {
  readonly code: string;
  readonly pitchMm: number;
  readonly toothHeightMm: number | null;
  readonly toothTipWidthMm: number | null;
  readonly flankAngleDeg: number | null;
  readonly guide: GuideData | null;
  /** Who lists the stock pulleys. */
  readonly stockPulleySource: string | null;
  /** Empty when the stock is unknown. */
  readonly stockPulleys: readonly StockPulleyData[];
}

export interface GuideData {
  readonly widthMm: number;
  readonly heightMm: number;
  readonly angleDeg: number;
}

export interface StockPulleyData {
  readonly teeth: number;
  /** The widest belt that it is stocked for; null for every width. */
  readonly maxBeltWidthMm: number | null;
}

export interface BeltData {
  readonly code: string;
  readonly name: string;
  /** A family's code. */
  readonly family: string;
  /** A profile's code. */
  readonly profile: string;
  readonly cord: Cord;
  readonly cordDiameterMm: number | null;
  /** The data sheet and its publisher. */
  readonly source: string | null;
  readonly edition: string | null;
  readonly material: string | null;
  readonly hardnessShoreA: number | null;
  readonly colour: string | null;
  readonly fabricMaterial: string | null;
  readonly fabricColour: string | null;
  /** Without the guide. */
  readonly thicknessMm: number | null;
  readonly lengthToleranceMmPerM: number | null;
  readonly widthToleranceMm: number | null;
  readonly thicknessToleranceMm: number | null;
  readonly minPulleyTeeth: number;
  /** As printed; the calculation goes by the teeth. */
  readonly minPitchDiameterMm: number | null;
  readonly minClampTeeth: number | null;
  readonly minInsideIdlerDiameterMm: number | null;
  readonly minOutsideIdlerDiameterMm: number | null;
  readonly maxBeltSpeedMPerS: number | null;
  /** Whether the maker cuts widths between the listed ones. */
  readonly intermediateWidths: boolean;
  readonly variants: readonly VariantData[];
  readonly fabrics: readonly FabricData[];
  readonly widths: readonly WidthData[];
  readonly speedRatings: readonly SpeedRatingData[];
}

export interface VariantData {
  readonly variant: Variant;
  /** The cap on teeth in mesh. */
  readonly maxLoadedTeeth: number;
  /** The product line, as an order code begins. */
  readonly orderName: string | null;
  readonly allowableStrainPercent: number | null;
  /** The allowable cord force as a share of the breaking force, as printed. */
  readonly allowableForcePercent: number | null;
}

export interface FabricData {
  readonly fabric: Fabric;
  readonly minLengthMm: number | null;
}

export interface WidthData {
  readonly widthMm: number;
  readonly breakingForceN: number | null;
  readonly weightKgPerM: number;
  /** One for each variant made in this width. */
  readonly limits: readonly VariantLimitData[];
}

export interface VariantLimitData {
  readonly variant: Variant;
  readonly allowableCordForceN: number;
  readonly minLengthMm: number | null;
}

/** At least one of force and power is given, and the force at speed 0. */
export interface SpeedRatingData {
  readonly speedRpm: number;
  readonly specificForceNPerMm: number | null;
  readonly specificPowerWPerMm: number | null;
}

/** Codes match in any letter case: compare and index them by this key. */
export function codeKey(code: string): string {
  return code.trim().toUpperCase();
}

/** Orders by code, the same in every locale. */
export function byCode(a: { readonly code: string }, b: { readonly code: string }): number {
  const [first, second] = [codeKey(a.code), codeKey(b.code)];
  return first < second ? -1 : Number(first > second);
}
