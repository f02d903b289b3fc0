import type { Cell, Row } from 'write-excel-file/node';
import { FORMAT_VERSION } from '../format-version.js';
import { TABLES, type Column } from '../tables/layout.js';

export const HELP_SHEET = 'help';
export const HELP_TITLE = 'Pitchline catalogue';
export const VERSION_LABEL = 'formatVersion';
export const HELP_COLUMN_WIDTHS = [38, 10, 10, 95];

const ADVICE = [
  'Edit the other sheets and save. "pitchline import FILE --dry-run" shows what would change; without --dry-run it is saved.',
  'A new belt needs a row in belts, and rows in variants, widths and ratings. Its family and profile must exist or be added.',
  'Dark headings mark what must be filled. Leave a cell empty where the data sheet prints nothing.',
  'An empty cell clears the stored value. A column that you delete keeps it, and so does a cell that says (keep).',
  'The rows of a belt in variants, widths, ratings and fabrics replace its stored rows there.',
  'Rows in lengths replace those of their belt and variant, and rows in articles those of their profile and supplier.',
  'Rows in prices replace those of their belt and variant, and rows in pulley-prices those of their profile and supplier.',
  'Deleting all rows of a belt does not remove it, unless you import with --replace.',
];

export function isNeeded({ field, group }: Column): boolean {
  return field.isRequired && group === null;
}

/** The first sheet: how to use the workbook, and what each column means. */
export function helpRows(): Row[] {
  const wide = (value: string, style: object = {}): Row => [
    { value, columnSpan: HELP_COLUMN_WIDTHS.length, ...style },
    ...HELP_COLUMN_WIDTHS.slice(1).map((): Cell => null),
  ];
  const band = { fontWeight: 'bold', backgroundColor: '#DCE6F1' };
  return [
    wide(HELP_TITLE, { fontWeight: 'bold', fontSize: 16, height: 24 }),
    [VERSION_LABEL, { value: FORMAT_VERSION, align: 'left' }],
    [],
    ...ADVICE.map((line) => wide(line)),
    ...TABLES.flatMap((table) => [
      [],
      wide(`${table.name}: ${table.about}`, band),
      ...table.columns.map(describeColumn),
    ]),
  ];
}

function describeColumn(column: Column): Row {
  const { heading, field } = column;
  const values =
    field.kind === 'choice' ? field.choices : field.kind === 'flag' ? ['yes', 'no'] : [];
  return [
    heading,
    'unit' in field ? field.unit : null,
    isNeeded(column) ? 'needed' : null,
    values.length > 0 ? `${field.about} One of ${values.join(', ')}.` : field.about,
  ];
}
