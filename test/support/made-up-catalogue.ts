import { builtInData } from '../../src/built-in.js';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import type { CatalogueData } from '../../src/catalogue/data.js';

const scaled = (value: number, factor: number) => Number((value * factor).toPrecision(5));
const scaledOrNull = (value: number | null, factor: number) => value && scaled(value, factor);

/** Made-up belts: the built-in five in turn, with strength and weight scaled by 0.7 to 1.3. */
export function madeUpCatalogue(beltCount: number): CatalogueData {
  const { families, profiles, belts } = builtInData();
  // Multiples of an irrational number spread evenly and need no seed.
  const factor = (index: number, step: number) => 0.7 + 0.6 * (((index + 1) * step) % 1);
  return canonicalCatalogue({
    families,
    profiles,
    belts: Array.from({ length: beltCount }, (_, index) => {
      const model = belts[index % belts.length]!;
      const teeth = factor(index, Math.SQRT2);
      const cord = factor(index, Math.PI);
      const weight = factor(index, Math.E);
      return {
        ...model,
        code: `GENERATED-${String(index + 1).padStart(5, '0')}`,
        name: `Generated belt ${index + 1}`,
        source: 'Generated for tests; not a real belt',
        edition: null,
        widths: model.widths.map((width) => ({
          ...width,
          weightKgPerM: scaled(width.weightKgPerM, weight),
          breakingForceN: scaledOrNull(width.breakingForceN, cord),
          limits: width.limits.map((limit) => ({
            ...limit,
            allowableCordForceN: scaled(limit.allowableCordForceN, cord),
          })),
        })),
        speedRatings: model.speedRatings.map((row) => ({
          speedRpm: row.speedRpm,
          specificForceNPerMm: scaledOrNull(row.specificForceNPerMm, teeth),
          specificPowerWPerMm: scaledOrNull(row.specificPowerWPerMm, teeth),
        })),
      };
    }),
  });
}
