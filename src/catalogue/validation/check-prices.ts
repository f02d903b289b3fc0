import type { BeltPriceData, CatalogueData } from '../data.js';
import { isCurrency } from '../prices/money.js';
import { subjectsIn, type Subject } from '../prices/subjects.js';
import { checkShape } from './check-shape.js';
import type { Row } from './fields.js';
import { Review, type Report } from './review.js';
import { OWNER_SECTIONS, PRICE_SECTIONS, SECTION_SHAPES } from './shapes.js';
import { shown, unknownCodeWording } from './text.js';

/** No fabric triples a price, and one of under 1 % is likely a fraction, as 0.15 for 15 %. */
const USUAL_SURCHARGE = [1, 200] as const;

/**
 * Checks the records and rows that `isNew` picks. Stored rows were checked once, and go with their
 * subject; they only settle the currency.
 */
export function validatePrices(
  data: CatalogueData,
  isNew: (recordOrRow: object) => boolean,
  report: Report,
): void {
  if (PRICE_SECTIONS.every((section) => !data[section].some(isNew))) return;
  const subjectOf = subjectsIn(data);
  const checkCurrency = currencyCheck(data, isNew);
  for (const section of PRICE_SECTIONS) {
    const owners = OWNER_SECTIONS[section];
    const known = data[owners].filter(({ code }) => typeof (code as unknown) === 'string');
    const wording = unknownCodeWording(SECTION_SHAPES[owners].noun, known);
    const seen = new Map<string, object>();
    for (const record of data[section].filter(isNew)) {
      const review = new Review(record, report);
      checkShape(record, SECTION_SHAPES[section], review);
      if (!review.isValid(record, 'code')) continue;
      const subject = subjectOf(section, record.code);
      const other = subject && seen.get(subject.code);
      if (!subject) review.error(record, 'code', wording(record.code), { isGap: true });
      else if (other) {
        review.error(record, 'code', `Duplicate code: ${shown(record.code)}.`, { other });
      } else {
        seen.set(subject.code, record);
        for (const [list, mismatchOf] of Object.entries(subject.mismatches)) {
          const rows = ((record as Row)[list] as readonly Row[]).filter(
            (row) => isNew(row) && review.isValid(row, ...Object.keys(row)),
          );
          for (const row of rows) {
            const mismatch = mismatchOf(row);
            if (mismatch) review.error(row, mismatch.field, mismatch.message, { isGap: true });
            checkAmounts(row, review);
            if ('currency' in row) checkCurrency(row, review);
          }
          if (list === 'prices') checkTwins(rows as BeltPriceData[], subject, review);
        }
      }
    }
  }
}

function checkAmounts(row: Row, review: Review): void {
  const amounts = ['perMetre', 'perPiece'].filter((name) => typeof row[name] === 'string');
  const [first] = amounts;
  if (first !== undefined && amounts.every((name) => row[name] === '0')) {
    // A suspicion that was forced through is known by its words, so they name the row.
    const part = [row.variant, row.widthMm, row.lengthMm, row.designation].filter(Boolean);
    const message = `${first} is 0, so ${part.map(shown).join(' × ')} would be quoted as free. Leave a missing price empty.`;
    review.suspect(row, first, message);
  }
  const [percent, [low, high]] = [Number(row.percent ?? 0), USUAL_SURCHARGE];
  if (percent !== 0 && (percent < low || percent > high)) {
    review.suspect(row, 'percent', `percent is ${percent}, but fabric adds ${low} to ${high} %.`);
  }
}

/** 1219 and 1219.2 mm are one belt. */
function checkTwins(rows: readonly BeltPriceData[], { pitchMm }: Subject, review: Review): void {
  const seen = new Map<string, BeltPriceData>();
  for (const row of rows) {
    if (row.lengthMm === null || !review.isValid(row, 'lengthMm') || !Number.isFinite(pitchMm))
      continue;
    const teeth = Math.round(row.lengthMm / pitchMm);
    const key = `${row.variant} ${row.widthMm} ${teeth}`;
    const other = seen.get(key);
    if (other) review.error(row, 'lengthMm', `Two rows price ${teeth} teeth.`, { other });
    else seen.set(key, row);
  }
}

/** Each currency that differs is reported once. */
function currencyCheck(
  { beltPrices, pulleyPrices }: CatalogueData,
  isNew: (row: object) => boolean,
): (row: Row, review: Review) => void {
  const stored = [
    ...beltPrices.flatMap((record) => record.prices),
    ...pulleyPrices.flatMap((record) => record.articlePrices),
  ].find((row) => !isNew(row));
  let first: Row | undefined = stored;
  const reported = new Set<unknown>();
  return (row, review) => {
    const currency = row.currency as string;
    if (reported.has(currency)) return;
    if (!isCurrency(currency)) {
      const message = `currency must be an ISO 4217 code such as EUR or USD, not ${shown(currency)}.`;
      review.error(row, 'currency', message);
    } else if ((first ??= row).currency !== currency) {
      const rest = stored
        ? `stored prices that would remain are in ${stored.currency}. To change it, give all prices anew`
        : `others are in ${String(first.currency)}`;
      const message = `A catalogue has one currency. This price is in ${currency}, but ${rest}.`;
      review.error(row, 'currency', message, stored ? {} : { other: first });
    } else return;
    reported.add(currency);
  };
}
