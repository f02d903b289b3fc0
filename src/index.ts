// The calculation as a library: it needs no server and no database.
import { builtInData } from './built-in.js';
import { bundledFile, bundledRanges } from './bundled.js';
import { Catalogue } from './catalogue/catalogue.js';
import { NO_DATA } from './catalogue/data.js';
import { searchReplacements } from './engineering/designation/identify-belt.js';
import { searchDrives } from './engineering/drive/design-drive.js';
import { searchLayouts } from './engineering/layout/design-layout.js';
import { searchBelts } from './engineering/ranking/rank-belts.js';
import { searchConveyors } from './engineering/transport/design-conveyor.js';
import { searchAxes } from './engineering/transport/design-linear-axis.js';
import { inOneGo } from './engineering/work.js';
import type { Problem } from './exchange/problems.js';
import { readImport, type ImportFile, type ImportOptions } from './exchange/read-import.js';

/** The five belts that a new database starts with. */
export function builtInCatalogue(): Catalogue {
  return new Catalogue(builtInData());
}

export interface ReadOptions extends Pick<ImportOptions, 'decimal' | 'force'> {
  /** The catalogue that the files add to and change, as a price list does. It is left as it is. */
  readonly base?: Catalogue;
  /** Gets each note, such as of a skipped sheet or a converted unit, and what `force` let through. */
  readonly onWarning?: (warning: Problem) => void;
}

/** A catalogue from JSON, CSV or XLSX files, checked as an import is. Throws ImportRefusedError. */
export async function readCatalogue(
  files: readonly ImportFile[],
  { onWarning, base, ...options }: ReadOptions = {},
): Promise<Catalogue> {
  const change = await readImport(files, options);
  const data = change.edit(base?.data ?? NO_DATA);
  for (const warning of change.warnings) onWarning?.(warning);
  return new Catalogue(data);
}

/** The named ranges, imported one after another; all of them if none is named. */
export async function bundledCatalogue(...names: string[]): Promise<Catalogue> {
  let data = NO_DATA;
  for (const name of names.length > 0 ? names : bundledRanges().map((range) => range.name)) {
    data = (await readImport([bundledFile(name)])).edit(data);
  }
  return new Catalogue(data);
}

export const rankBelts = inOneGo(searchBelts);
export const designDrive = inOneGo(searchDrives);
export const designLinearAxis = inOneGo(searchAxes);
export const designConveyor = inOneGo(searchConveyors);
export const designLayout = inOneGo(searchLayouts);
export const identifyBelt = inOneGo(searchReplacements);

export { bundledRanges };
export { withoutPrices } from './catalogue/prices/without-prices.js';
export { isRefusal } from './engineering/checks/rule.js';
export { checkDrive } from './engineering/drive/check-drive.js';
export { driveGeometry } from './engineering/drive/drive-geometry.js';
export { spanTension } from './engineering/fitting/span-tension.js';
export { InputError } from './engineering/input/values.js';
export { beltPath } from './engineering/layout/belt-path.js';
export { capacityCurve } from './engineering/rating/capacity-curve.js';
export { rateBelt } from './engineering/rating/rate-belt.js';
export { formatProblem, ImportRefusedError } from './exchange/problems.js';
export { readDataSheets } from './exchange/sheets/read-sheets.js';

export type { Catalogue, ImportFile, Problem };
export type { BundledRange } from './bundled.js';
export type { Belt } from './catalogue/belt.js';
export type { CatalogueData, Cord, Fabric, PulleyArticleData, Variant } from './catalogue/data.js';
export type { Money } from './catalogue/prices/money.js';
export type { Check, Reason, ReasonCode, Refusal } from './engineering/checks/rule.js';
export type { Identification } from './engineering/designation/identify-belt.js';
export type { Replacement } from './engineering/designation/replacement.js';
export type { CheckDriveInput, DriveCheck } from './engineering/drive/check-drive.js';
export type { DesignDriveInput } from './engineering/drive/design-drive.js';
export type { DriveDesign } from './engineering/drive/drive-design.js';
export type { DriveGeometry, DriveGeometryInput } from './engineering/drive/drive-geometry.js';
export type { SpanTension, SpanTensionInput } from './engineering/fitting/span-tension.js';
export type { Tension } from './engineering/fitting/tension.js';
export type { BeltFilter } from './engineering/input/codes.js';
export type { Page } from './engineering/input/page.js';
export type { PulleyInput } from './engineering/input/pulley-range.js';
export type { BeltPath, BeltPathInput } from './engineering/layout/belt-path.js';
export type { LayoutDesign } from './engineering/layout/layout-design.js';
export type { DesignLayoutInput, LayoutWheelInput } from './engineering/layout/layout-request.js';
export type { WheelInput } from './engineering/layout/wheels.js';
export type { Notice, NoticeCode } from './engineering/notices.js';
export type { Candidate } from './engineering/ranking/candidate.js';
export type { RankBeltsInput, Ranking } from './engineering/ranking/rank-belts.js';
export type { CapacityCurve, CapacityCurveInput } from './engineering/rating/capacity-curve.js';
export type { RateBeltInput } from './engineering/rating/rate-belt.js';
export type { Rating } from './engineering/rating/rating.js';
export type { Concern, ConcernCode } from './engineering/selection/concerns.js';
export type { RankOrder } from './engineering/selection/order.js';
export type { Rejection } from './engineering/selection/rejection.js';
export type { Designs, Selection } from './engineering/selection/select.js';
export type { DutyInput } from './engineering/service-factor.js';
export type { Step } from './engineering/step.js';
export type { PartsLine, PartsList } from './engineering/supply/parts-list.js';
export type { PulleyChoice } from './engineering/supply/pulleys.js';
export type { LinearAxisDesign } from './engineering/transport/axis-design.js';
export type {
  ConveyorDesign,
  DesignConveyorInput,
} from './engineering/transport/design-conveyor.js';
export type { DesignLinearAxisInput } from './engineering/transport/design-linear-axis.js';
export type { DataSheet } from './exchange/sheets/data-sheet.js';
export type { SheetFigure } from './exchange/sheets/split-draft.js';
export type { DataSheets } from './exchange/sheets/read-sheets.js';
