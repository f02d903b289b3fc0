import fc from 'fast-check';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import { codeKey, CORDS, FABRICS, VARIANTS, type CatalogueData } from '../../src/catalogue/data.js';
import { withoutStrayPrices } from '../../src/catalogue/prices/subjects.js';

const figure = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
const count = fc.integer({ min: 1 });
const text = fc
  .oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom(`'); DROP TABLE belt; --`, '\\"{$1}', '\n'),
  )
  .map((value) => `x${value}`);
const optional = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 4 });
const record = <T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }) =>
  fc.record(model, { noNullPrototype: true });
const each = <T>(names: string, value: fc.Arbitrary<T>) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
const listBy = (key: string, item: fc.Arbitrary<any>, minLength = 0) =>
  fc.uniqueArray(item, { minLength, maxLength: 3, selector: (row) => codeKey(String(row[key])) });

/** Few codes, so that one catalogue after another adds, changes, respells and removes. */
const code = fc.constantFrom('A', 'a', 'B', 'b', 'Ü-1', 'ü-1', `O'"%_\\`);
const variant = fc.constantFrom(...VARIANTS);

const family = record({ code, name: text, manufacturer: text });
const profile = record({
  code,
  pitchMm: figure,
  ...each('toothHeightMm toothTipWidthMm flankAngleDeg', optional(figure)),
  guide: optional(record(each('widthMm heightMm angleDeg', figure))),
  stockPulleySource: optional(text),
  stockPulleys: listBy('teeth', record({ teeth: count, maxBeltWidthMm: optional(figure) })),
  pulleyArticles: listBy(
    'designation',
    record({
      supplier: text,
      designation: text,
      teeth: count,
      beltWidthMm: figure,
      ...each('pilotBoreMm maxBoreMm outsideDiameterMm weightKg', optional(figure)),
      source: optional(text),
    }),
  ),
});
const width = record({
  ...each('widthMm weightKgPerM', figure),
  ...each('breakingForceN specificStiffnessN', optional(figure)),
  limits: listBy(
    'variant',
    record({
      variant,
      allowableCordForceN: figure,
      ...each('minLengthMm maxLengthMm', optional(figure)),
    }),
  ),
});
const belt = record({
  code,
  name: text,
  ...each('family profile', fc.nat()),
  cord: fc.constantFrom(...CORDS),
  ...each('source edition material colour fabricMaterial fabricColour', optional(text)),
  ...each(
    `cordDiameterMm hardnessShoreA thicknessMm lengthToleranceMmPerM widthToleranceMm
     thicknessToleranceMm minPitchDiameterMm minInsideIdlerDiameterMm minOutsideIdlerDiameterMm
     maxBeltSpeedMPerS`,
    optional(figure),
  ),
  minPulleyTeeth: count,
  ...each('minClampTeeth minPulleyTeethReverseBending', optional(count)),
  ...each('intermediateWidths guideCarriesLoad', fc.boolean()),
  variants: listBy(
    'variant',
    record({
      variant,
      maxLoadedTeeth: count,
      ...each('orderName orderCodeFormat', optional(text)),
      listedLengthsMm: fc.uniqueArray(figure, { maxLength: 4 }),
      ...each('anyLengthFromMm maxStandardLengthMm maxLengthMm', optional(figure)),
      ...each('allowableStrainPercent allowableForcePercent', optional(figure)),
    }),
  ),
  fabrics: listBy(
    'fabric',
    record({
      fabric: fc.constantFrom(...FABRICS),
      minLengthMm: optional(figure),
      orderCode: optional(text),
    }),
  ),
  widths: listBy('widthMm', width),
  speedRatings: listBy(
    'speedRpm',
    record({
      ...each('speedRpm specificForceNPerMm', figure),
      specificPowerWPerMm: optional(figure),
    }),
  ),
});

const unpriced: fc.Arbitrary<CatalogueData> = fc
  .tuple(listBy('code', family, 1), listBy('code', profile, 1), listBy('code', belt))
  .map(([families, profiles, belts]) =>
    canonicalCatalogue({
      families,
      profiles,
      belts: belts.map((row) => ({
        ...row,
        family: families[row.family % families.length].code,
        profile: profiles[row.profile % profiles.length].code,
        widths: row.widths.map((size) => ({
          ...size,
          limits: size.limits.filter((limit) =>
            row.variants.some((made) => made.variant === limit.variant),
          ),
        })),
      })),
    }),
  );

const amounts = fc.infiniteStream(fc.constantFrom(null, '0', '12.5', '999999999.999999'));

function withPrices(data: CatalogueData, stream: Iterator<string | null>): CatalogueData {
  const amount = () => stream.next().value;
  const some = <T>(rows: readonly T[]) => rows.filter(() => amount() !== null);
  const currency = amount() === '0' ? 'CHF' : 'EUR';
  const beltPrices = some(data.belts).map(({ code, profile, widths, fabrics }) => {
    const { pitchMm } = data.profiles.find((each) => each.code === profile)!;
    const prices = widths.flatMap(({ widthMm, limits }) =>
      limits.flatMap(({ variant }) =>
        some([null, pitchMm]).map((lengthMm) => ({
          variant,
          widthMm,
          lengthMm,
          currency,
          perMetre: amount(),
          perPiece: amount(),
        })),
      ),
    );
    const surcharges = some(fabrics).map(({ fabric }) => ({ fabric, percent: amount() }));
    return { code, prices, surcharges };
  });
  const pulleyPrices = data.profiles.map(({ code, pulleyArticles }) => ({
    code,
    articlePrices: some(pulleyArticles).map(({ supplier, designation }) => ({
      supplier,
      designation,
      currency,
      perPiece: amount(),
    })),
  }));
  return withoutStrayPrices(canonicalCatalogue({ ...data, beltPrices, pulleyPrices }));
}

/** Whatever the tables admit, whether or not it makes sense as a belt. */
export const anyCatalogue = fc.tuple(unpriced, amounts).map((both) => withPrices(...both));
