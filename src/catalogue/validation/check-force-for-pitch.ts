import { MOST_TIMES_OFF, type Sample } from './check-magnitudes.js';
import type { Range } from './fields.js';
import type { Review } from './review.js';
import { rounded } from './text.js';

/** N/mm, at any pitch and speed. The built-in belts have 0.8 to 10.4. */
export const USUAL_FORCE: Range = [0.06, 50];
/** N/mm at rest for each mm of pitch, on 51 data sheets of four makers. */
const SEEN: Range = [0.32, 1.35];
/** Our own margin round that. */
const PLAUSIBLE: Range = [0.15, 1.7];

/** How many times too large a figure is when its unit is taken for ours. */
const OTHER_UNITS = [
  { field: 'specificForceNPerMm', name: 'N/cm', times: 10 },
  { field: 'specificForceNPerMm', name: 'lbf/in', times: 5.71 },
  { field: 'specificPowerWPerMm', name: 'W/cm', times: 10 },
];

const isWithin = (value: number, [low, high]: Range): boolean => value >= low && value <= high;

/**
 * A tooth's strength goes with its size. The column is in order of speed; as force only falls with
 * speed, a first row that is not at rest can still be too strong. Returns how many times too large
 * the column seems to be through its unit, or else 1.
 */
export function checkForceForPitch(
  [first, second]: readonly Sample[],
  speedRpm: number,
  pitchMm: number,
  review: Review,
): number {
  if (!first) return 1;
  const { row, field, value, size } = first;
  const share = size / pitchMm;
  if (isWithin(share, [speedRpm === 0 ? PLAUSIBLE[0] : 0, PLAUSIBLE[1]])) return 1;

  const explaining = (range: Range): typeof OTHER_UNITS =>
    OTHER_UNITS.filter((unit) => unit.field === field && isWithin(share / unit.times, range));
  const units = explaining(SEEN).length > 0 ? explaining(SEEN) : explaining(PLAUSIBLE);
  // One slipped figure, or one far from any belt's, is named better by the check of magnitudes.
  const isAlone = second && !isWithin(size / second.size, [1 / MOST_TIMES_OFF, MOST_TIMES_OFF]);
  if (isAlone || (units.length === 0 && !isWithin(size, USUAL_FORCE))) return 1;

  const [low, high] = SEEN.map((limit) => rounded(limit * pitchMm));
  const made = value === size ? '' : `, which makes ${rounded(size)} N/mm`;
  const names = units.map(({ name, times }) => `${name} (${times} times too large)`).join(' or ');
  const advice = names
    ? `It looks like ${names}. If so, put that unit in the heading of a table, and it is converted.`
    : 'Check the unit, the decimal mark and the profile.';
  const message =
    `${field} is ${value} at ${speedRpm} 1/min${made}, but belts of ${pitchMm} mm pitch have ` +
    `${String(low)} to ${String(high)} N/mm at rest. ${advice}`;
  review.suspect(row, field, message);
  return units[0]?.times ?? 1;
}
