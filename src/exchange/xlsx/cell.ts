import { clip } from '../../catalogue/validation/text.js';
import { unguardText } from '../csv/text-guard.js';
import type { Budget } from '../limits.js';
import { STRUCK_OUT, type Cell } from '../tables/grid.js';
import { damaged, type Attributes } from './archive.js';
import { asShown, type RichText } from './rich-text.js';
import { PLAIN_STYLE, type Style } from './styles.js';
import type { Workbook } from './workbook.js';

/** What the XML of one cell holds. */
export interface StoredCell {
  readonly attributes: Attributes;
  readonly isFormula: boolean;
  /** Null without a <v>; a formula whose result is "" has an empty one. */
  readonly value: string | null;
  readonly inline: RichText;
}

const DAY_MS = 86_400_000;

/** The cell as the user sees it, and any struck-out part that was left out of it. */
export function cellOf(
  { attributes: { t: type, s }, isFormula, value, inline }: StoredCell,
  book: Workbook,
  budget: Budget,
): { cell: Cell; struck?: string } {
  const style = book.styles[Number(s ?? 0)] ?? PLAIN_STYLE;
  const rich = textOf(type, value, inline, book);
  if (rich === null) {
    const cell = valueOf(value, type, isFormula, style, book);
    return { cell: style.isStruck && cell !== null ? STRUCK_OUT : cell };
  }
  const { text, struck } = asShown(rich, style, budget);
  return struck && !text ? { cell: STRUCK_OUT } : { cell: textCell(text, style), struck };
}

/** Null where the cell is not one of text. Of a value and an inline text, its type says which counts. */
function textOf(
  type: string | undefined,
  value: string | null,
  inline: RichText,
  { strings }: Workbook,
): RichText | null {
  if (inline !== '' && (type === 'inlineStr' || !value)) return inline;
  if (type === 'str' || type === 'inlineStr') return value;
  if (type !== 's' || !value) return null;
  const shared = strings[Number(value)];
  if (shared === undefined) throw damaged('the text of a cell is missing');
  return shared;
}

/** A CSV export that was saved as a workbook still has its apostrophes. Ours formats text as text. */
function textCell(text: string, { format }: Style): Cell {
  return (format === 'text' ? text : unguardText(text)) || null;
}

function valueOf(
  text: string | null,
  type: string | undefined,
  isFormula: boolean,
  style: Style,
  book: Workbook,
): Cell {
  if (!text) {
    const cause = 'The formula has no saved result. Open the workbook and save it again.';
    return isFormula ? { kind: 'fault', cause } : null;
  }
  switch (type) {
    case 'b':
      return text === '1' || text === 'true';
    case 'd':
      return { kind: 'date', isoDate: text.slice(0, 10) };
    case 'e':
      return { kind: 'fault', cause: `The cell holds the error ${clip(text)}.` };
    default:
      if (!Number.isFinite(Number(text)))
        return { kind: 'fault', cause: 'The cell holds no finite number.' };
      return numberCell(isFormula ? asDisplayed(Number(text)) : Number(text), style, book);
  }
}

function numberCell(
  value: number,
  { format, unit, per }: Style,
  { countsFrom1904 }: Workbook,
): Cell {
  if (format === 'percent') return { kind: 'percent', percent: asDisplayed(value * 100) };
  if (format !== 'date')
    return unit === null ? value : { kind: 'measure', value, unit, per: per ?? null };
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + value * DAY_MS);
  if (Number.isNaN(date.getTime()))
    return { kind: 'fault', cause: 'The cell holds an impossible date.' };
  return { kind: 'date', isoDate: date.toISOString().slice(0, -14) };
}

/** A spreadsheet shows 15 digits, which hides the rounding error of its arithmetic. */
function asDisplayed(value: number): number {
  return Number(value.toPrecision(15));
}
