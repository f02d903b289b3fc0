import type { ChoiceField, Field, NumberField } from '../../catalogue/validation/fields.js';
import { shown, tidyText } from '../../catalogue/validation/text.js';
import { nameKey } from '../names.js';
import { UNREAD } from '../reading.js';
import type { Cell } from './grid.js';
import type { Column } from './layout.js';
import { isAmbiguous, readingsOf, type Mark } from './numbers.js';

export type Complain = (severity: 'ERROR' | 'NOTE', message: string) => void;

const FLAGS = new Map<string, boolean>([
  ...['true', 'yes', 'y', '1', 'x', 'wahr', 'ja'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', '0', 'falsch', 'nein'].map((word) => [word, false] as const),
]);
/** How a data sheet says that it has no figure. */
const DASH = /^[-–—]$/;

/** The cell as its field's type. What does not convert is left for validation to name. */
export function readCell(
  cell: Cell,
  { name, field }: Column,
  mark: Mark | null,
  complain: Complain,
): unknown {
  const refuse = (message: string): typeof UNREAD => {
    complain('ERROR', message);
    return UNREAD;
  };
  if (cell === null) return null;
  if (typeof cell !== 'object') return readPlain(cell, field, mark, refuse);
  switch (cell.kind) {
    case 'fault':
      return refuse(cell.cause);
    case 'percent':
      if (field.kind === 'number' && field.unit === '%') return cell.percent;
      return refuse(`${name} cannot be a percentage (${cell.percent} %).`);
    case 'date': {
      if (name !== 'edition') {
        return refuse(
          `The spreadsheet has made this cell a date (${cell.isoDate}). Change its format and type it again.`,
        );
      }
      // Excel takes 07/2020 for the first of July.
      const edition = cell.isoDate.replace(/^(\d+)-(\d+)-01$/, '$2/$1');
      complain('NOTE', `The cell is a date, and was read as the edition ${edition}.`);
      return edition;
    }
  }
}

function readPlain(
  cell: string | number | boolean,
  field: Field,
  mark: Mark | null,
  refuse: (message: string) => typeof UNREAD,
): unknown {
  switch (field.kind) {
    case 'number': {
      if (typeof cell !== 'string') return cell;
      if (DASH.test(cell)) return null;
      const readings = readingsOf(figureText(cell, field));
      if (isAmbiguous(readings)) return mark ? readings[mark] : UNREAD;
      return readings.point ?? readings.comma ?? refuse(`${shown(cell)} is not a number.`);
    }
    case 'flag':
      return FLAGS.get(String(cell).toLowerCase()) ?? cell;
    case 'choice':
      return findChoice(String(cell), field) ?? cell;
    case 'code':
      return tidyText(String(cell)).replaceAll('\u00a0', ' ');
    case 'text':
      return tidyText(String(cell));
  }
}

export function findChoice(text: string, { choices }: ChoiceField): string | undefined {
  return choices.includes(text) ? text : choices.find((name) => nameKey(name) === nameKey(text));
}

/** Drops the column's own unit, as in "16 mm". Any other unit stays, and is refused. */
export function figureText(cell: string, { unit }: NumberField): string {
  return unit && cell.endsWith(unit) ? cell.slice(0, -unit.length).trimEnd() : cell;
}

export function holdsNumber(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  const { point, comma } = readingsOf(cell);
  return point !== null || comma !== null;
}
