// The table of cord forces, lengths and weights: its headings, and the cells under each.
import type { Variant } from '../../../catalogue/data.js';
import { END, NUMBER, pattern, RAISED, source, WORD_START } from '../text/patterns.js';
import type { Match, SheetText } from '../text/sheet-text.js';

export const SHORT_JOINT = source`short (?:joint|splice|connection|weld)|kurze Ver(?:bindung|b?\.)`;

/** What may stand in a heading beside its name and unit. */
const ASIDE = source`[\s,*/:()]|${RAISED}|ALPHA|LINEAR|FLEX|V\b|${SHORT_JOINT}`;
/** A footnote mark that has lost its height cannot be told from a cell, except by what follows. */
const FLAT_MARK = source`[1-9](?=[\s,)]{0,3}(?:ALPHA|b\b|F [BZ]|\[))`;
const ASIDES = source`(?:${ASIDE}|${FLAT_MARK}){0,40}`;

const HEADINGS = {
  // Not the legend "b Belt width [mm]".
  width: [
    source`(?<!\bb\s)(?:belt width|width(?<!belt\swidth)|(?:Riemen)?breite)(?:${ASIDES}b)?`,
    'mm',
  ],
  breaking: [source`breaking (?:strength|force|load)|(?:Cord-?)?Bruch(?:kraft|last)|F Br`, 'N'],
  allowable: [
    source`(?:allowable|permissible) (?:tensile )?force|zul(?:ässige|\.) Zugkraft|F zul`,
    'N',
  ],
  weight: [
    source`weight(?: per met(?:re|er))?|(?:Meter|Riemen)?gewicht(?: (?:je|pro) Meter)?`,
    'kg / m',
  ],
  minLength: [
    source`min(?:imum|\.)? (?:belt )?length|Minde?st(?:riemen)?länge|min\. (?:Riemen)?länge`,
    'mm',
  ],
} as const;

export type Quantity = keyof typeof HEADINGS;

const QUANTITIES = Object.keys(HEADINGS) as Quantity[];
/** A variant that opens the line, as in "ALPHA V: Fzul [N]". */
const LEAD = source`(?<=^|\n)(?:ALPHA )?(?:LINEAR|FLEX|V)(?:,? (?:${SHORT_JOINT}))?[,:]?[^\S\n]`;
const HEADING = pattern`(?:${LEAD})?${WORD_START}(?:Cord )?(?:${QUANTITIES.map((name) => {
  const [words, unit] = HEADINGS[name];
  return source`(?<${name}>${words})${ASIDES}(?:F (?:Br|zul)${ASIDES})?\[ ${unit} \]`;
}).join('|')})(?:${ASIDE}|${FLAT_MARK}|\0){0,60}`;

const CELL = source`(?:${NUMBER}(?: / ${NUMBER})?|-)${END}`;
const CELLS = pattern`${CELL}`;
const LINE_OF_CELLS = new RegExp(source` ${CELL}(?:[^\S\n]${CELL})*`, 'dguy');

/** A row or column of the table. */
export interface Series {
  readonly quantity: Quantity;
  readonly heading: Match;
  /** Those that its heading names. */
  readonly variants: readonly Variant[];
  readonly cells: readonly Match[];
}

/** The widths may run across or down. */
export function readWidthTable(text: SheetText): Series[] {
  const headings = text.find(HEADING);
  const first = headings.findIndex(
    (heading, index) => heading.group('width') && headings[index + 1]?.start === heading.end,
  );
  const table = first < 0 ? across(text, headings) : down(text, headings.slice(first));
  text.blank(table.flatMap(({ heading, cells }) => [heading, ...cells]));
  return table;
}

function across(text: SheetText, headings: readonly Match[]): Series[] {
  const rows = headings.map((heading) => ({ heading, lines: linesAfter(text, heading) }));
  const widths = rows.find(({ heading, lines }) => heading.group('width') && lines.length > 0);
  // Some programs give each cell a line of its own, and others break a row at a tall cell.
  const [first = []] = widths?.lines ?? [];
  const count = first.length === 1 ? (widths?.lines.flat().length ?? 0) : first.length;
  return rows.flatMap(({ heading, lines }) => {
    const cells = lines.reduce(
      (row, line) => (row.length < Math.max(1, count) ? [...row, ...line] : row),
      [],
    );
    return cells.length > 0 ? [seriesOf(heading, cells)] : [];
  });
}

function down(text: SheetText, headings: readonly Match[]): Series[] {
  const last = headings.findIndex((heading, index) => headings[index + 1]?.start !== heading.end);
  const columns = headings.slice(0, last + 1);
  const lines = linesAfter(text, columns.at(-1));
  const end = lines.findIndex((cells) => cells.length !== columns.length);
  const rows = end < 0 ? lines : lines.slice(0, end);
  if (rows.length === 0) return [];
  return columns.map((heading, index) =>
    seriesOf(
      heading,
      rows.flatMap((row) => row[index] ?? []),
    ),
  );
}

function linesAfter(text: SheetText, heading: Match | undefined): Match[][] {
  return heading ? text.find(LINE_OF_CELLS, heading.end).map((line) => line.split(CELLS)) : [];
}

function seriesOf(heading: Match, cells: readonly Match[]): Series {
  const quantity = QUANTITIES.find((name) => heading.group(name)) ?? 'width';
  const names: [Variant, RegExp][] = [
    ['LINEAR', pattern`LINEAR`],
    ['V', pattern`\bV\b(?![\s,(]{0,3}(?:${SHORT_JOINT}))`],
    ['V_SHORT_JOINT', pattern`${SHORT_JOINT}`],
    ['FLEX', pattern`FLEX`],
  ];
  const variants = names.flatMap(([variant, name]) => (heading.split(name)[0] ? [variant] : []));
  return { quantity, heading, variants, cells };
}
