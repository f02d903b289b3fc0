import { codeKey, type CatalogueData } from '../../catalogue/data.js';
import { validatePrices } from '../../catalogue/validation/check-prices.js';
import type { Row } from '../../catalogue/validation/fields.js';
import type { Finding } from '../../catalogue/validation/review.js';
import { clip } from '../../catalogue/validation/text.js';
import { validateCatalogue } from '../../catalogue/validation/validate.js';
import { formatPlace, NOWHERE, type Place, type ProblemList } from '../problems.js';
import { UNREAD } from '../reading.js';
import type { Merged } from './merge.js';

/** Validates what a change touches, and places each finding in the files. */
export function checkMerged(
  { data, origins }: Merged,
  current: CatalogueData,
  isComplete: boolean,
  problems: ProblemList,
): void {
  const profileOrigins = new Map(data.profiles.map((row) => [row.code, origins.get(row)]));
  const belts = data.belts.filter((belt) => origins.has(belt) || profileOrigins.get(belt.profile));
  let accepted: ReadonlySet<string> | undefined;
  let lastSeries: object | undefined;

  const report = (finding: Finding): void => {
    const { severity, record, row, field, other, series } = finding;
    if (field !== null && (row as Row)[field] === UNREAD) return;
    if (finding.isGap && !isComplete) return;
    if (severity === 'SUSPICIOUS') {
      accepted ??= storedSuspicions(current, belts);
      if (accepted.has(suspicionKey(finding))) return;
    }
    if (series && series === lastSeries) return;
    lastSeries = series;
    // A stored row is in no file: point to what brought its belt into the change.
    const cause = origins.get(record) ?? profileOrigins.get((record as Row).profile as string);
    const place = origins.get(row)?.locate(field) ?? cause?.locate(null) ?? NOWHERE;
    const otherPlace = other && origins.get(other)?.locate(null);
    const code = field === 'code' ? '' : codeOf(record);
    const subject = code && `${clip(code)}${origins.has(row) ? '' : ', as stored'}: `;
    const extent = series ? ` ${series.length} rows of this column are off.` : '';
    problems.add(severity, place, subject + finding.message + extent + seeAlso(place, otherPlace));
  };
  validateCatalogue({ ...data, belts }, report);
  validatePrices(data, (row) => origins.has(row), report);
}

/** What is suspicious in the stored catalogue was forced through once, and is not raised again. */
function storedSuspicions(current: CatalogueData, checked: readonly object[]): Set<string> {
  const codes = new Set(checked.map((belt) => codeKey(codeOf(belt))));
  const belts = current.belts.filter((belt) => codes.has(codeKey(belt.code)));
  const keys = new Set<string>();
  validateCatalogue({ ...current, belts }, (finding) => keys.add(suspicionKey(finding)));
  validatePrices(
    current,
    () => true,
    (finding) => keys.add(suspicionKey(finding)),
  );
  return keys;
}

/** The message holds the figures, so a changed figure is raised anew. */
function suspicionKey({ record, message }: Finding): string {
  return `${codeKey(codeOf(record))}\n${message}`;
}

function codeOf(record: object): string {
  const { code } = record as Row;
  return typeof code === 'string' ? code : '';
}

function seeAlso(place: Place, other: Place | undefined): string {
  if (!other) return '';
  const isSameTable = other.file === place.file && other.sheet === place.sheet;
  return ` See also ${formatPlace(isSameTable ? { ...other, file: null, sheet: null } : other)}.`;
}
