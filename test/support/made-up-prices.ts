import fs from 'node:fs';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import type { CatalogueData } from '../../src/catalogue/data.js';

const FOLDER = 'docs/guides/made-up-prices';

/** The price list of the guide, for the built-in belts. */
export const examplePriceFiles = () =>
  fs.readdirSync(FOLDER).map((name) => ({ name, bytes: fs.readFileSync(`${FOLDER}/${name}`) }));

/**
 * Prices that grow with size, give or take 30 %. Odd ones also have gaps, ties and bargains, so that
 * neither a narrower belt nor a smaller pulley need be cheaper.
 */
export function withMadeUpPrices(data: CatalogueData, { isOdd = false } = {}): CatalogueData {
  // Multiples of an irrational number spread evenly and need no seed.
  let count = 0;
  const next = () => (++count * Math.SQRT2 * 1000) % 1;
  const sometimes = (share: number) => isOdd && next() < share;
  const amount = (usual: number) =>
    sometimes(0.15) ? '20' : (usual * (sometimes(0.1) ? 0.1 : 0.7 + 0.6 * next())).toFixed(3);
  const currency = 'EUR';
  const beltPrices = data.belts.map(({ code, profile, widths, fabrics }) => {
    const { pitchMm } = data.profiles.find((row) => row.code === profile)!;
    const prices = widths.flatMap(({ widthMm, limits }) =>
      limits.flatMap(({ variant }) => {
        const size = { variant, widthMm, currency };
        const perPiece = variant === 'LINEAR' ? null : amount(20);
        const general = { ...size, lengthMm: null, perMetre: amount(widthMm), perPiece };
        const listed = Array.from({ length: isOdd ? 30 : 0 }, (_, at) => (50 + 10 * at) * pitchMm)
          .filter(() => sometimes(0.4))
          .map((lengthMm) => ({
            ...size,
            lengthMm,
            perMetre: null,
            perPiece: sometimes(0.2) ? null : amount(widthMm),
          }));
        return sometimes(0.15) ? listed : [general, ...listed];
      }),
    );
    const surcharges = fabrics
      .filter(() => !sometimes(0.2))
      .map(({ fabric }) => ({ fabric, percent: amount(15) }));
    return { code, prices, surcharges };
  });
  const pulleyPrices = data.profiles
    .filter(({ pulleyArticles }) => pulleyArticles.length > 0)
    .map(({ code, pulleyArticles }) => ({
      code,
      articlePrices: pulleyArticles
        .filter(() => !sometimes(0.15))
        .map(({ supplier, designation, teeth, beltWidthMm }) => ({
          supplier,
          designation,
          currency,
          perPiece: amount(6 + (teeth * (30 + beltWidthMm)) / 100),
        })),
    }));
  return canonicalCatalogue({ ...data, beltPrices, pulleyPrices });
}
