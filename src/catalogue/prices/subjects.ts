// A price is of something in the catalogue: a size of belt, a fabric or a pulley article.
import { codeKey, type BeltData, type CatalogueData, type ProfileData } from '../data.js';
import type { BeltPriceData } from '../data.js';
import { rowKey } from '../row-keys.js';
import type { Row } from '../validation/fields.js';
import { ARTICLE_PRICE, PRICE_SECTIONS, PULLEY_ARTICLE } from '../validation/shapes.js';
import type { PriceSection } from '../validation/shapes.js';
import { rounded, shown } from '../validation/text.js';
import { wholeTeethOf } from '../whole-teeth.js';

/** Why a row prices nothing that the catalogue has. */
export interface Mismatch {
  readonly field: string;
  readonly message: string;
}

/** The belt or profile that a record of prices is of. */
export interface Subject {
  readonly code: string;
  readonly pitchMm: number;
  /** By the name of each of the record's lists. */
  readonly mismatches: Readonly<Record<string, (row: Row) => Mismatch | null>>;
}

export type Subjects = (section: PriceSection, code: string) => Subject | undefined;

export function subjectsIn({ belts, profiles }: CatalogueData): Subjects {
  const [beltOf, profileOf] = [finder(belts), finder(profiles)];
  return (section, code) => {
    if (section === 'pulleyPrices') {
      const profile = profileOf(code);
      return profile && profileSubject(profile);
    }
    const belt = beltOf(code);
    return belt && beltSubject(belt, profileOf(belt.profile)?.pitchMm ?? NaN);
  };
}

/** The records may be yet to be validated. */
function finder<T extends { readonly code: unknown }>(
  records: readonly T[],
): (code: unknown) => T | undefined {
  const keyOf = (code: unknown): unknown => (typeof code === 'string' ? codeKey(code) : code);
  const byKey = new Map(records.map((record) => [keyOf(record.code), record]));
  return (code) => byKey.get(keyOf(code));
}

function beltSubject(belt: BeltData, pitchMm: number): Subject {
  const mismatches: Subject['mismatches'] = {
    prices: (row) => sizeMismatch(row as BeltPriceData, belt, pitchMm),
    surcharges: ({ fabric }) =>
      belt.fabrics.some((row) => row.fabric === fabric)
        ? null
        : { field: 'fabric', message: `The belt is not made with the fabric ${shown(fabric)}.` },
  };
  return { code: belt.code, pitchMm, mismatches };
}

function sizeMismatch(row: BeltPriceData, belt: BeltData, pitchMm: number): Mismatch | null {
  const { variant, widthMm, lengthMm } = row;
  const made = belt.widths.filter(({ limits }) => limits.some((each) => each.variant === variant));
  if (made.length === 0) {
    return { field: 'variant', message: `The belt is not made as ${variant}.` };
  }
  if (!made.some((width) => width.widthMm === widthMm)) {
    const listed = made.map((width) => shown(width.widthMm)).join(', ');
    const message = `As ${variant} the belt has no listed width of ${widthMm} mm, only ${listed}.`;
    return { field: 'widthMm', message };
  }
  if (lengthMm === null || !Number.isFinite(pitchMm) || wholeTeethOf(lengthMm, pitchMm) !== null)
    return null;
  const message = `The length of ${lengthMm} mm makes ${rounded(lengthMm / pitchMm, 6)} teeth of ${pitchMm} mm pitch, which is not a whole number.`;
  return { field: 'lengthMm', message };
}

function profileSubject({ code, pitchMm, pulleyArticles }: ProfileData): Subject {
  const keys = new Set(pulleyArticles.map((article) => rowKey(article, PULLEY_ARTICLE)));
  const articlePrices = (row: Row): Mismatch | null => {
    if (keys.has(rowKey(row, ARTICLE_PRICE))) return null;
    const message = `The profile has no article ${shown(row.designation)} of ${shown(row.supplier)}. Add it to the articles table.`;
    return { field: 'designation', message };
  };
  return { code, pitchMm, mismatches: { articlePrices } };
}

/**
 * Prices go with what they are of: were they kept, they would come back with a later belt of the
 * same code. The rest take their subject's spelling. Records that need no change stay the same objects.
 */
export function withoutStrayPrices(data: CatalogueData): CatalogueData {
  if (PRICE_SECTIONS.every((section) => data[section].length === 0)) return data;
  const subjectOf = subjectsIn(data);
  const kept = <T extends Row & { readonly code: string }>(
    section: PriceSection,
    records: readonly T[],
  ): T[] =>
    records.flatMap((record) => {
      const subject = subjectOf(section, record.code);
      if (!subject) return [];
      let result = record.code === subject.code ? record : { ...record, code: subject.code };
      let count = 0;
      for (const [list, mismatch] of Object.entries(subject.mismatches)) {
        const rows = record[list] as readonly Row[];
        const fitting = rows.filter((row) => mismatch(row) === null);
        if (fitting.length < rows.length) result = { ...result, [list]: fitting };
        count += fitting.length;
      }
      return count > 0 ? [result] : [];
    });
  return {
    ...data,
    beltPrices: kept('beltPrices', data.beltPrices),
    pulleyPrices: kept('pulleyPrices', data.pulleyPrices),
  };
}
