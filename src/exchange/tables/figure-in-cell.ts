import { isUnit, unitKey } from '../units.js';
import { isCurrencySign } from './currency-signs.js';
import type { Cell } from './grid.js';
import { readingsOf, type Readings } from './numbers.js';

/** A number as a data sheet prints it. */
export interface Figure {
  readonly readings: Readings;
  /** What follows the number, which may or may not be a unit. */
  readonly unit: string | null;
  readonly footnote: string | null;
}

const LONGEST_CELL = 80;
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ';
// The raised figure of mm² or min⁻¹ is no footnote.
const MARK = `[*†‡]+\\)?|(?<![⁻${RAISED}])(?!(?<=[ms])[²³])⁽?[${RAISED}]+(?:,[${RAISED}]+)*[⁾)]?`;
/** Such as *, ² or ¹⁾. */
export const FOOTNOTE_MARK = new RegExp(MARK, 'g');
const FOOTNOTE_IN_CELL = new RegExp(`(?:${MARK})(?= \\D|$)|(?<=\\s)\\(?\\d\\)$|\\[\\d\\]$`);
const NUMBER_AND_UNIT =
  /^([+−-]?[\d０-９.,．，'’\s]*[\d０-９](?:[eE][+-]?\d+)?)\s*([\p{L}°%"″”][\p{L}\d\s/·.,"″^⁻¹−-]*)$/u;
const INCH_FRACTION = /^(?:(\d+)[ -])?(\d+)[/⁄](2|4|8|16|32|64)\s*("|″|”|in|inch)$/;
/** How a data sheet says that it has no figure. */
const NO_FIGURE = /^(?:[-–—]+|n[/.]? ?a\.?|k\. ?a\.)$/i;

export function saysNone(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && NO_FIGURE.test(cell);
}

/** Takes apart 16, "16 mm", "±0.5", "25*" and 3/8"; null if the cell is no such thing. */
export function figureIn(cell: Cell | undefined): Figure | null {
  if (typeof cell === 'number') return exactly(cell, null);
  if (typeof cell === 'object' && cell?.kind === 'measure')
    return exactly(cell.value, isCurrencySign(cell.unit) ? null : cell.unit);
  if (typeof cell === 'object' && cell?.kind === 'percent') return exactly(cell.percent, '%');
  if (typeof cell !== 'string' || cell.length > LONGEST_CELL) return null;
  const plain = written(cell, null, null);
  if (plain) return plain;

  const footnote = FOOTNOTE_IN_CELL.exec(cell)?.[0] ?? null;
  const text = cell
    .replace(FOOTNOTE_IN_CELL, '')
    .replace(/^(?:±|\+\/?-|[Øø⌀])/, '')
    .replace(/\s1\/min\s*$/, ' rpm')
    .trim();
  const [, whole = 0, above, below, inch] = INCH_FRACTION.exec(text) ?? [];
  if (inch) return { ...exactly(Number(whole) + Number(above) / Number(below), inch), footnote };
  const [, number = text, unit = null] = NUMBER_AND_UNIT.exec(text) ?? [];
  return written(text, null, footnote) ?? written(number, unit, footnote);
}

function exactly(value: number, unit: string | null): Figure {
  return { readings: { point: value, comma: value }, unit, footnote: null };
}

function written(number: string, unit: string | null, footnote: string | null): Figure | null {
  const readings = readingsOf(number);
  return readings.point === null && readings.comma === null ? null : { readings, unit, footnote };
}

/** A number alone or with a unit, as opposed to a title such as "12 belts". */
export function holdsNumber(cell: Cell | undefined): boolean {
  const figure = figureIn(cell);
  return figure !== null && (figure.unit === null || isUnit(unitKey(figure.unit)));
}
