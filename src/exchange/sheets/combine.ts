import type { Row } from '../../catalogue/validation/fields.js';
import { SECTION_SHAPES } from '../../catalogue/validation/shapes.js';
import { problemOf, type SheetWithRecords } from './data-sheet.js';
import type { Records, SheetFigure } from './split-draft.js';

/** The records of several sheets, each family, profile and belt once. */
export function combine(sheets: readonly SheetWithRecords[]): Records {
  const section = (name: keyof Records): Row[] => {
    const byCode = new Map<unknown, Row>();
    for (const record of sheets.flatMap(({ records }) => records?.[name] ?? [])) {
      const earlier = byCode.get(record.code);
      byCode.set(record.code, earlier && name === 'belts' ? earlier : { ...record, ...earlier });
    }
    return [...byCode.values()];
  };
  return { families: section('families'), profiles: section('profiles'), belts: section('belts') };
}

/** Adds an error where a sheet repeats the belt of an earlier one, or contradicts its profile. */
export function withClashes(sheets: readonly SheetWithRecords[]): SheetWithRecords[] {
  const seen = new Map<string, { name: string; figure: SheetFigure }>();
  return sheets.map((sheet) => {
    const { name, records, code } = sheet;
    if (!records || sheet.file === null) return sheet;
    const profile = `${SECTION_SHAPES.profiles.noun} ${String(records.profiles[0]?.code)}`;
    const clashes = sheet.figures.flatMap((figure) => {
      const isBelt = figure.path === 'belts[0].code';
      if (!isBelt && !figure.path.startsWith('profiles')) return [];
      const key = isBelt ? `belt ${String(code)}` : `${profile} ${figure.path}`;
      const earlier = seen.get(key);
      if (!earlier) seen.set(key, { name, figure });
      if (!earlier || (!isBelt && earlier.figure.value === figure.value)) return [];
      const message = isBelt
        ? `The ${key} is also in ${earlier.name}. Give one sheet for each belt.`
        : `The ${profile} has ${figure.field} ${String(figure.value)} here, but ${String(earlier.figure.value)} in ${earlier.name}.`;
      return problemOf(name, { severity: 'ERROR', line: figure.line, message });
    });
    return clashes.length === 0
      ? sheet
      : { ...sheet, file: null, problems: [...clashes, ...sheet.problems] };
  });
}
