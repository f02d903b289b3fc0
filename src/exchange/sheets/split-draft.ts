// Parts a draft into the records of an import file, and the list of where each value came from.
import type { Row, Shape } from '../../catalogue/validation/fields.js';
import {
  SECTION_SHAPES,
  type PriceSection,
  type Section,
} from '../../catalogue/validation/shapes.js';
import type { Printed, SheetDraft } from './printed.js';

export interface SheetFigure {
  /** Within the sheet's import file, such as belts[0].widths[2].weightKgPerM. */
  readonly path: string;
  /** The row that it belongs to, such as "50 mm, V". Null for a record's own figure. */
  readonly row: string | null;
  readonly field: string;
  readonly value: number | string | boolean;
  readonly unit: string | null;
  /** Of the sheet's text, counted from 1. */
  readonly line: number;
}

/** Records that lack whatever the sheet does not print. */
export type Records = Readonly<Record<Exclude<Section, PriceSection>, readonly Row[]>>;

export function splitDraft({ family, profile, belt }: SheetDraft): {
  records: Records;
  figures: SheetFigure[];
} {
  const figures: SheetFigure[] = [];

  const split = (draft: Row, shape: Shape, path: string, row: readonly string[]): Row => {
    const values = Object.entries(shape.members).flatMap(([field, member]): [string, unknown][] => {
      const given = draft[field];
      const place = `${path}.${field}`;
      if (given === undefined) return [];
      if (member.kind === 'part')
        return [[field, split(given as Row, member.shape, place, [field])]];
      if (member.kind === 'list') {
        const rows = (given as Row[]).map((item, index) =>
          split(item, member.shape, `${place}[${index}]`, [...row, rowName(item, member.shape)]),
        );
        return [[field, rows]];
      }
      const { value, line } = given as Printed<SheetFigure['value']>;
      const unit = (member.kind === 'number' && member.unit) || null;
      figures.push({ path: place, row: row.join(', ') || null, field, value, unit, line });
      return [[field, value]];
    });
    return Object.fromEntries(values);
  };

  const record = (section: Section, draft: Row): Row[] => [
    split(draft, SECTION_SHAPES[section], `${section}[0]`, []),
  ];
  const records = {
    families: record('families', family),
    profiles: record('profiles', profile),
    belts: record('belts', belt),
  };
  return { records, figures };
}

function rowName(row: Row, { key, fields }: Shape): string {
  const value = (row[key] as Printed<number | string> | undefined)?.value ?? '?';
  const field = fields[key];
  return field?.kind === 'number' ? `${value} ${field.unit}` : String(value);
}
