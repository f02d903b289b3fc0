import type { ChoiceField, NumberField } from '../../catalogue/validation/fields.js';
import { shown, tidyText } from '../../catalogue/validation/text.js';
import { nameKey } from '../names.js';
import { UNREAD } from '../reading.js';
import { convert, findUnit, printedUnits, unitKey, type Unit } from '../units.js';
import { readAmount } from './amounts.js';
import { figureIn, saysNone, type Figure } from './figure-in-cell.js';
import type { Cell } from './grid.js';
import { KEEP, unguardKeep } from './keep.js';
import type { Column } from './layout.js';
import { isAmbiguous, type Mark } from './numbers.js';

/** What reading a cell needs to know of its column, and where it reports. */
export interface CellContext {
  /** Of a figure that brings none of its own; null if the table names none. */
  readonly unit: Unit | null;
  readonly mark: Mark | null;
  readonly usesKeep: boolean;
  readonly aboutCell: (severity: 'ERROR' | 'NOTE', message: string) => void;
  readonly aboutColumn: (severity: 'ERROR' | 'NOTE', message: string) => void;
  /** Takes the currency's sign, where an amount has one. */
  readonly onSign: (sign: string) => void;
}

const FLAGS = new Map<string, boolean>([
  ...['true', 'yes', 'y', '1', 'x', 'wahr', 'ja'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', '0', 'falsch', 'nein'].map((word) => [word, false] as const),
]);

/**
 * The cell as its field's type and unit, or undefined if it keeps the stored value. What does not
 * convert is left for validation to name.
 */
export function readCell(cell: Cell, column: Column, context: CellContext): unknown {
  const { name, field } = column;
  if (cell === null) return null;
  if (cell === KEEP && context.usesKeep && field.kind !== 'code') return undefined;
  if (typeof cell !== 'object') return readPlain(cell, column, context);
  if (field.kind === 'decimal' && (cell.kind === 'measure' || cell.kind === 'percent')) {
    return readAmount(cell, name, field, context);
  }
  switch (cell.kind) {
    case 'fault':
      return refuse(cell.cause, context);
    case 'measure':
      return field.kind === 'number'
        ? readFigure(cell, field, context)
        : readPlain(cell.value, column, context);
    case 'percent':
      if (field.kind === 'number' && field.unit === '%') return cell.percent;
      return refuse(`${name} cannot be a percentage (${cell.percent} %).`, context);
    case 'date': {
      if (name !== 'edition') {
        const message = `The spreadsheet has made this cell a date (${cell.isoDate}). Change its format and type it again.`;
        return refuse(message, context);
      }
      // Excel takes 07/2020 for the first of July.
      const edition = cell.isoDate.replace(/^(\d+)-(\d+)-01$/, '$2/$1');
      context.aboutCell('NOTE', `The cell is a date, and was read as the edition ${edition}.`);
      return edition;
    }
  }
}

function refuse(message: string, { aboutCell }: CellContext): typeof UNREAD {
  aboutCell('ERROR', message);
  return UNREAD;
}

function readPlain(
  cell: string | number | boolean,
  { name, field }: Column,
  context: CellContext,
): unknown {
  switch (field.kind) {
    case 'number':
      if (typeof cell === 'boolean') return cell;
      return saysNone(cell) ? null : readFigure(cell, field, context);
    case 'decimal':
      return saysNone(cell) ? null : readAmount(cell, name, field, context);
    case 'flag':
      return saysNone(cell) ? null : (FLAGS.get(String(cell).toLowerCase()) ?? cell);
    case 'choice':
      return findChoice(String(cell), field) ?? cell;
    case 'code':
      return tidyText(String(cell)).replaceAll('\u00a0', ' ');
    case 'text':
      return readText(tidyText(String(cell)), context);
  }
}

function readText(text: string, { usesKeep, aboutCell }: CellContext): string {
  if (usesKeep) return unguardKeep(text);
  if (text === KEEP) {
    aboutCell('NOTE', `${KEEP} was read as text. To keep the stored text, delete the column.`);
  }
  return text;
}

function readFigure(cell: Cell, field: NumberField, context: CellContext): number | typeof UNREAD {
  const figure = figureIn(cell);
  if (!figure) return refuse(`${shown(cell)} is not a number.`, context);
  const unit = unitOf(figure, field, context.unit);
  if (!unit) return refuseUnit(figure, field, context);

  const { readings, footnote } = figure;
  const mark = isAmbiguous(readings) ? context.mark : 'point';
  const value = mark && (readings[mark] ?? readings.comma);
  if (value === null) return UNREAD;
  if (footnote !== null) {
    const message = `${shown(cell)} was read as ${value}, without its footnote mark. Check that the footnote does not limit it.`;
    context.aboutCell('NOTE', message);
  }
  if (unit.factor !== 1) {
    context.aboutColumn('NOTE', `Figures in ${unit.name} were converted to ${field.unit}.`);
  }
  return convert(value, unit);
}

/** A figure's own unit comes before its column's. */
export function unitOf({ unit }: Figure, field: NumberField, ofColumn: Unit | null): Unit | null {
  return unit === null ? ofColumn : findUnit(unitKey(unit), field.unit);
}

function refuseUnit({ unit }: Figure, field: NumberField, context: CellContext): typeof UNREAD {
  const units = printedUnits(field.unit);
  if (unit === null) {
    const message = `This column names no unit. Add the one that its figures have to the heading: ${units}.`;
    context.aboutColumn('ERROR', message);
    return UNREAD;
  }
  const expected = units ? `a unit such as ${units}` : 'nothing';
  return refuse(`The number is followed by ${shown(unit)}, where ${expected} belongs.`, context);
}

export function findChoice(text: string, { choices }: ChoiceField): string | undefined {
  return choices.includes(text) ? text : choices.find((name) => nameKey(name) === nameKey(text));
}
