// What each field costs. The unit is one plain field of one row.
import type { Catalogue } from '../../catalogue/catalogue.js';
import { FABRICS, VARIANTS } from '../../catalogue/data.js';
import { MAX_WHEELS } from '../../engineering/layout/wheels.js';
import { LIMITS } from './limits.js';

export interface FieldCost {
  /** Charged each time the field is resolved. */
  readonly work?: number;
  /** For a list with no page size: how long it can be. */
  readonly rows?: number;
  /** Charged for each row. */
  readonly rowWork?: number;
}

/** By `Type.field`, or by `field` alone where all types share the cost. */
export type FieldCosts = ReadonlyMap<string, FieldCost>;

/** One selection with a full page stays within the limit, however large the catalogue grows. */
const MOST_FOR_A_SEARCH = LIMITS.cost / 4;

/** Lists that a page size governs: their own `first`, or that of the field above. */
export const PAGED_LISTS = new Set([
  'nodes',
  'candidates',
  'designs',
  'replacements',
  'rejected',
  'revisions',
  'records',
  'RecordDifference.figures',
  'strongerBelts',
]);

const cache = new WeakMap<Catalogue, FieldCosts>();

export function fieldCostsOf(catalogue: Catalogue): FieldCosts {
  let fieldCosts = cache.get(catalogue);
  if (!fieldCosts)
    cache.set(catalogue, (fieldCosts = new Map(Object.entries(costTable(catalogue)))));
  return fieldCosts;
}

function costTable({ data, belts, offers, revisions }: Catalogue): Record<string, FieldCost> {
  const longest = <T>(items: readonly T[], list: (item: T) => readonly unknown[]): number =>
    items.reduce((most, item) => Math.max(most, list(item).length), 0);
  const sizes = offers.reduce((sum, offer) => sum + offer.sizes.length, 0);
  const widths = longest(belts, (belt) => belt.widths);
  const ratings = longest(belts, (belt) => belt.speedRatings);
  // A search is costed for each belt in each variant and width.
  const search = (work: number): FieldCost => ({
    work: Math.min(200 + work * sizes, MOST_FOR_A_SEARCH),
  });
  // A mistyped code is compared with every known one.
  const lookUp = 200 + belts.length;
  return {
    'Query.rankBelts': search(1),
    'Query.designDrive': search(1.5),
    'Query.designLinearAxis': search(1),
    'Query.designConveyor': search(1),
    // Finding the tensioner's place takes some dozen paths for each build of belt.
    'Query.designLayout': { work: Math.min(2000 + 3 * sizes, MOST_FOR_A_SEARCH) },
    'Query.beltPath': { work: 200 },
    'Query.spanTension': { work: lookUp },
    // Every belt of the profile is compared with the original at each of its speeds.
    'Query.identifyBelt': {
      work: Math.min(400 + offers.length * (2 + ratings / 5), MOST_FOR_A_SEARCH),
    },
    'Query.rateBelt': { work: lookUp },
    'Query.checkDrive': { work: lookUp },
    'Query.capacityCurve': { work: lookUp + 2 * ratings },
    'Query.belts': { work: lookUp },
    'Query.bundledRanges': { rows: 10 },
    'Query.families': { rows: data.families.length },
    'Query.profiles': { rows: data.profiles.length },
    'Query.revision': { work: revisions.length / 50 },
    'Query.revisions': { work: revisions.length / 50 },
    'Query.oldestRestorableRevision': { work: revisions.length / 50 },
    // These wait for the database, and a record's old figures are parsed whole.
    'Query.revisionDifference': { work: 1000 },
    'Difference.records': { work: 1000 },
    'Difference.strongerBelts': { work: 1000 },
    'RecordDifference.figures': { work: 50 },
    // Each starts a job, so a request holds one. The files bound the size of a reading.
    'Query.readDataSheets': { work: LIMITS.cost / 2 },
    'Query.exportWorkbook': { work: LIMITS.cost / 2 },
    // Of one sheet, which has some 60 rows of ratings and a dozen widths.
    'DataSheet.figures': { rows: 400 },
    // It works out a curve for each size of the belt, whether that is asked for or not.
    'CatalogueWrite.writtenBelt': { work: lookUp + 2 * ratings * VARIANTS.length * widths },
    sizeCurves: { rows: longest(belts, (belt) => belt.offers.flatMap((offer) => offer.sizes)) },
    belts: { work: 10 + belts.length / 5 },
    stockPulleys: { rows: longest(data.profiles, (profile) => profile.stockPulleys) },
    pulleyArticles: { rows: longest(data.profiles, (profile) => profile.pulleyArticles) },
    listedLengthsMm: { rows: longest(offers, (offer) => offer.listedLengthsMm) },
    widths: { rows: widths },
    speedRatings: { rows: ratings },
    limits: { rows: VARIANTS.length },
    variants: { rows: VARIANTS.length },
    variantDetails: { rows: VARIANTS.length },
    fabrics: { rows: FABRICS.length },
    points: { rows: ratings + 2 },
    candidates: { rowWork: 5 },
    designs: { rowWork: 5 },
    'DriveDesigns.rejected': { rowWork: 30 * widths },
    rejected: { rowWork: 5 * widths },
    wouldPassWith: { work: 5 * widths },
    'LayoutDesigns.designs': { rowWork: 60 },
    'LayoutDesigns.rejected': { rowWork: 20 * widths },
    'LayoutDesign.pulleys': { rows: MAX_WHEELS, work: 20 },
    'LayoutDesign.checks': { rows: 6 * MAX_WHEELS, work: 600 },
    'BeltPath.wheels': { rows: MAX_WHEELS },
    'LayoutDesign.wheels': { rows: MAX_WHEELS },
    spans: { rows: MAX_WHEELS },
    pulleys: { rows: 2, work: 5 },
    partsList: { work: 15 },
    'LayoutDesign.partsList': { work: 15 * MAX_WHEELS },
    lines: { rows: 4 },
    notIncluded: { rows: 3 },
    price: { work: 10 },
    concerns: { rows: 2, work: 5 },
    alternatives: { rows: 4 },
    stricter: { rows: 4 },
    widthsMm: { rows: widths },
    reasons: { rows: 5 },
    notices: { rows: 3, work: 3 },
    checks: { rows: 20, work: 100 },
    calculation: { rows: 28, work: 250 },
    // Introspection, by the average over all types. One type by name may be the largest.
    '__Schema.types': { rows: 120 },
    '__Schema.directives': { rows: 6 },
    'Query.__type': { rows: 10 },
    '__Type.fields': { rows: 6 },
    '__Type.inputFields': { rows: 2 },
    '__Type.ofType': { rows: 0.7 },
    '__Field.args': { rows: 0.3 },
  };
}
