import { builtInData } from '../../src/built-in.js';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import type { BeltData } from '../../src/catalogue/data.js';

export const AT10 = 'ALPHA-LV-AT10-HF';
export const T5K6 = 'ALPHA-LV-T5K6-ST';
export const T10K13 = 'ALPHA-LV-T10K13-ST';
export const FLEX_T10 = 'ALPHA-FLEX-T10-RF';
export const FLEX_T20 = 'ALPHA-FLEX-T20-HF';

export const builtIn = new Catalogue(builtInData());

/** A belt of another maker: one FLEX width, and nothing printed that need not be. */
export function otherBelt(changes: Partial<BeltData> = {}): BeltData {
  const unprinted = Object.entries(builtIn.data.belts[0]!).map(([key]) => [key, null]);
  return {
    ...Object.fromEntries(unprinted),
    code: 'OTHER',
    name: 'Another belt',
    family: 'OTHER',
    profile: 'OTHER',
    cord: 'STEEL',
    minPulleyTeeth: 15,
    intermediateWidths: false,
    guideCarriesLoad: false,
    variants: [variantRow('FLEX', 12)],
    fabrics: [],
    widths: [widthRow(50, 0.3, { FLEX: 8000 })],
    speedRatings: forceRows([0, 8], [10000, 2]),
    ...changes,
  };
}

export const variantRow = (variant, maxLoadedTeeth: number, more: object = {}) => ({
  variant,
  maxLoadedTeeth,
  orderName: null,
  allowableStrainPercent: null,
  allowableForcePercent: null,
  ...more,
});

export const widthRow = (widthMm: number, weightKgPerM: number, forces: object) => ({
  widthMm,
  weightKgPerM,
  breakingForceN: null,
  limits: Object.entries(forces).map(([variant, allowableCordForceN]: any) => ({
    variant,
    allowableCordForceN,
    minLengthMm: null,
  })),
});

export const forceRows = (...rows: [speedRpm: number, force: number][]) =>
  rows.map(([speedRpm, specificForceNPerMm]) => ({
    speedRpm,
    specificForceNPerMm,
    specificPowerWPerMm: null,
  }));

/** A catalogue of such belts alone, or after the built-in five. */
export function otherCatalogue(
  pitchMm: number,
  belts: BeltData[],
  withBuiltIn = false,
  pulleys: object = {},
) {
  const base = withBuiltIn ? builtIn.data : { families: [], profiles: [], belts: [] };
  const profile = {
    code: 'OTHER',
    pitchMm,
    toothHeightMm: null,
    toothTipWidthMm: null,
    flankAngleDeg: null,
    guide: null,
    stockPulleySource: null,
    stockPulleys: [],
    ...pulleys,
  };
  return new Catalogue(
    canonicalCatalogue({
      families: [...base.families, { code: 'OTHER', name: 'Other', manufacturer: 'Another maker' }],
      profiles: [...base.profiles, profile],
      belts: [...base.belts, ...belts],
    }),
  );
}

const article = (teeth: number, beltWidthMm: number, pilotBoreMm, maxBoreMm, supplier = 'One') => ({
  supplier,
  designation: `${teeth}-${beltWidthMm}`,
  teeth,
  beltWidthMm,
  pilotBoreMm,
  maxBoreMm,
});

const inTeeth = (...teeth: number[]) => teeth.map((each) => 8 * each);

/** The built-in five, and belts that break every convenient assumption. */
export const awkward = otherCatalogue(
  8,
  [
    otherBelt({
      code: 'RISING',
      variants: [variantRow('LINEAR', 10), variantRow('V', 5)],
      widths: [
        widthRow(20, 0.2, { LINEAR: 900, V: 700 }),
        widthRow(30, 0.15, { LINEAR: 3000, V: 2000 }),
        widthRow(40, 0.15, { LINEAR: 2500 }),
      ],
      speedRatings: forceRows([0, 3], [300, 6], [900, 2], [2000, 5], [5000, 1]),
    }),
    otherBelt({
      code: 'STARTS-LATE',
      maxBeltSpeedMPerS: 12,
      variants: [variantRow('LINEAR', 12), variantRow('FLEX', 12)],
      widths: [widthRow(25, 0.1, { LINEAR: 2000, FLEX: 2000 })],
      speedRatings: forceRows([200, 6], [3000, 3]),
    }),
    otherBelt({
      code: 'SOLD-ODDLY',
      minPulleyTeethReverseBending: 23,
      variants: [
        variantRow('LINEAR', 12, {
          listedLengthsMm: inTeeth(125, 250, 625, 1250),
          anyLengthFromMm: 12000,
          maxLengthMm: 30000,
        }),
        variantRow('V', 6, { maxStandardLengthMm: 1600, maxLengthMm: 8000 }),
        variantRow('FLEX', 12, {
          listedLengthsMm: inTeeth(60, 75, 76, 100, 120, 150, 175, 200, 210, 300, 400),
          anyLengthFromMm: 1304,
          maxStandardLengthMm: 1640,
        }),
      ],
      widths: [
        { ...widthRow(15, 0.08, { LINEAR: 1500, V: 700, FLEX: 1500 }), specificStiffnessN: 4e5 },
        widthRow(30, 0.16, { LINEAR: 3000, V: 1500, FLEX: 3000 }),
        {
          ...widthRow(60, 0.3, {}),
          specificStiffnessN: 15e5,
          limits: ['LINEAR', 'FLEX'].map((variant) => ({
            variant,
            allowableCordForceN: 6000,
            minLengthMm: 800,
            maxLengthMm: 2800,
          })),
        },
      ],
    }),
  ],
  true,
  {
    stockPulleys: [
      { teeth: 18, maxBeltWidthMm: 30 },
      { teeth: 24, maxBeltWidthMm: null },
      { teeth: 48, maxBeltWidthMm: null },
    ],
    // Bores above and below half the diameter, a wide pilot bore, and a supplier who lists none.
    pulleyArticles: [
      article(16, 20, 6, 30),
      article(24, 20, 8, 14),
      article(24, 40, 20, 45),
      article(24, 40, null, null, 'Two'),
      article(32, 60, 12, null, 'Two'),
      article(36, 30, 10, 25),
      article(72, 60, 16, 50),
    ],
  },
);

export const codesOf = (items: readonly { code: string }[]) => items.map((item) => item.code);
