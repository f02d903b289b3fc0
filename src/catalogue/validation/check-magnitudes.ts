import type { Range } from './fields.js';
import type { Review } from './review.js';
import { rounded } from './text.js';

/** A figure, with the size by which it is compared: a cord force by its N per mm of width, say. */
export interface Sample {
  readonly row: object;
  readonly field: string;
  readonly value: number;
  readonly size: number;
}

/** Low enough to catch a decimal mark that slipped by one place. */
export const MOST_TIMES_OFF = 8;
const MOST_NAMED_SINGLY = 3;

/** Finds figures that are far from what belts have, or from their neighbours in the column. */
export function checkMagnitudes(
  column: readonly Sample[],
  [low, high]: Range,
  unit: string,
  review: Review,
  mostTimesOff = MOST_TIMES_OFF,
): void {
  const isUsual = ({ size }: Sample): boolean => size >= low && size <= high;
  const unusual = column.filter((sample) => !isUsual(sample));
  const details = unusual.length > MOST_NAMED_SINGLY ? { series: unusual } : {};
  for (const { row, field, value, size } of unusual) {
    const message =
      `${field} is ${value}, which makes ${rounded(size)} ${unit}, but belts have ` +
      `${low} to ${high}. Check the decimal mark and the unit.`;
    review.suspect(row, field, message, details);
  }

  const usual = column.filter(isUsual);
  for (const [index, { row, field, value, size }] of usual.entries()) {
    const first = Math.max(0, Math.min(index - 1, usual.length - 3));
    const neighbours = usual.slice(first, first + 3).filter((sample) => sample.row !== row);
    const times = Math.min(...neighbours.map((n) => Math.max(n.size / size, size / n.size)));
    if (neighbours.length > 0 && times > mostTimesOff) {
      const message = `${field} is ${value}, about ${Math.round(times)} times off its neighbours.`;
      review.suspect(row, field, message);
    }
  }
}
