// The catalogue as it is stored and exchanged. A figure that a sheet does not print is null.
import type { DataOf } from './validation/fields.js';
import type * as shapes from './validation/shapes.js';

export const VARIANTS = ['LINEAR', 'V', 'V_SHORT_JOINT', 'FLEX'] as const;
export type Variant = (typeof VARIANTS)[number];

export const CORDS = [
  'STEEL',
  'HIGH_FLEX_STEEL',
  'STAINLESS_STEEL',
  'ARAMID',
  'CARBON',
  'GLASS',
  'HIGH_STRENGTH_STEEL',
] as const;
export type Cord = (typeof CORDS)[number];

export const FABRICS = ['TOOTH_SIDE', 'BACK', 'BOTH_SIDES'] as const;
export type Fabric = (typeof FABRICS)[number];

export interface CatalogueData {
  readonly families: readonly FamilyData[];
  readonly profiles: readonly ProfileData[];
  readonly belts: readonly BeltData[];
  readonly beltPrices: readonly BeltPricesData[];
  readonly pulleyPrices: readonly PulleyPricesData[];
}

export const NO_DATA: CatalogueData = {
  families: [],
  profiles: [],
  belts: [],
  beltPrices: [],
  pulleyPrices: [],
};

export type FamilyData = DataOf<typeof shapes.FAMILY>;
export type ProfileData = DataOf<typeof shapes.PROFILE>;
export type GuideData = DataOf<typeof shapes.GUIDE>;
export type StockPulleyData = DataOf<typeof shapes.STOCK_PULLEY>;
export type PulleyArticleData = DataOf<typeof shapes.PULLEY_ARTICLE>;
export type BeltData = DataOf<typeof shapes.BELT>;
export type VariantData = DataOf<typeof shapes.VARIANT>;
export type WidthData = DataOf<typeof shapes.WIDTH>;
export type SpeedRatingData = DataOf<typeof shapes.RATING>;
export type BeltPricesData = DataOf<typeof shapes.BELT_PRICES>;
export type BeltPriceData = DataOf<typeof shapes.BELT_PRICE>;
export type PulleyPricesData = DataOf<typeof shapes.PULLEY_PRICES>;

/** Codes match in any letter case: compare and index them by this key. */
export function codeKey(code: string): string {
  return code.trim().toUpperCase();
}

/** Orders by code, the same in every locale. */
export function byCode(a: { readonly code: string }, b: { readonly code: string }): number {
  const [first, second] = [codeKey(a.code), codeKey(b.code)];
  return first < second ? -1 : Number(first > second);
}
