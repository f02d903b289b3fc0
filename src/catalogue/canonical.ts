import { byCode, FABRICS, VARIANTS } from './data.js';
import type { BeltData, CatalogueData, FamilyData, ProfileData, Variant } from './data.js';

/** One order for every list and key, so that equal catalogues give equal JSON. */
export function canonicalCatalogue(data: CatalogueData): CatalogueData {
  return {
    families: data.families.map(canonicalFamily).sort(byCode),
    profiles: data.profiles.map(canonicalProfile).sort(byCode),
    belts: data.belts.map(canonicalBelt).sort(byCode),
  };
}

export function canonicalFamily({ code, name, manufacturer }: FamilyData): FamilyData {
  return { code, name, manufacturer };
}

export function canonicalProfile(profile: ProfileData): ProfileData {
  const { guide } = profile;
  return {
    code: profile.code,
    pitchMm: profile.pitchMm,
    toothHeightMm: profile.toothHeightMm,
    toothTipWidthMm: profile.toothTipWidthMm,
    flankAngleDeg: profile.flankAngleDeg,
    guide: guide && { widthMm: guide.widthMm, heightMm: guide.heightMm, angleDeg: guide.angleDeg },
    stockPulleySource: profile.stockPulleySource,
    stockPulleys: profile.stockPulleys
      .map(({ teeth, maxBeltWidthMm }) => ({ teeth, maxBeltWidthMm }))
      .sort((a, b) => a.teeth - b.teeth),
  };
}

export function canonicalBelt(belt: BeltData): BeltData {
  return {
    code: belt.code,
    name: belt.name,
    family: belt.family,
    profile: belt.profile,
    cord: belt.cord,
    cordDiameterMm: belt.cordDiameterMm,
    source: belt.source,
    edition: belt.edition,
    material: belt.material,
    hardnessShoreA: belt.hardnessShoreA,
    colour: belt.colour,
    fabricMaterial: belt.fabricMaterial,
    fabricColour: belt.fabricColour,
    thicknessMm: belt.thicknessMm,
    lengthToleranceMmPerM: belt.lengthToleranceMmPerM,
    widthToleranceMm: belt.widthToleranceMm,
    thicknessToleranceMm: belt.thicknessToleranceMm,
    minPulleyTeeth: belt.minPulleyTeeth,
    minPitchDiameterMm: belt.minPitchDiameterMm,
    minClampTeeth: belt.minClampTeeth,
    minInsideIdlerDiameterMm: belt.minInsideIdlerDiameterMm,
    minOutsideIdlerDiameterMm: belt.minOutsideIdlerDiameterMm,
    maxBeltSpeedMPerS: belt.maxBeltSpeedMPerS,
    intermediateWidths: belt.intermediateWidths,
    variants: belt.variants
      .map((row) => ({
        variant: row.variant,
        maxLoadedTeeth: row.maxLoadedTeeth,
        orderName: row.orderName,
        allowableStrainPercent: row.allowableStrainPercent,
        allowableForcePercent: row.allowableForcePercent,
      }))
      .sort(byVariant),
    fabrics: belt.fabrics
      .map(({ fabric, minLengthMm }) => ({ fabric, minLengthMm }))
      .sort((a, b) => FABRICS.indexOf(a.fabric) - FABRICS.indexOf(b.fabric)),
    widths: belt.widths
      .map((row) => ({
        widthMm: row.widthMm,
        breakingForceN: row.breakingForceN,
        weightKgPerM: row.weightKgPerM,
        limits: row.limits
          .map(({ variant, allowableCordForceN, minLengthMm }) => ({
            variant,
            allowableCordForceN,
            minLengthMm,
          }))
          .sort(byVariant),
      }))
      .sort((a, b) => a.widthMm - b.widthMm),
    speedRatings: belt.speedRatings
      .map(({ speedRpm, specificForceNPerMm, specificPowerWPerMm }) => ({
        speedRpm,
        specificForceNPerMm,
        specificPowerWPerMm,
      }))
      .sort((a, b) => a.speedRpm - b.speedRpm),
  };
}

function byVariant(a: { variant: Variant }, b: { variant: Variant }): number {
  return VARIANTS.indexOf(a.variant) - VARIANTS.indexOf(b.variant);
}
