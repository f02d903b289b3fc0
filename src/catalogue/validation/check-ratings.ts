import type { SpeedRatingData } from '../data.js';
import { rowForceNPerMm } from '../force-curve.js';
import { checkMagnitudes } from './check-magnitudes.js';
import { checkForceForPitch, USUAL_FORCE } from './check-force-for-pitch.js';
import { SMALLEST_FIGURE } from './fields.js';
import type { Review } from './review.js';
import { rounded } from './text.js';

const FORCE = 'specificForceNPerMm';
const POWER = 'specificPowerWPerMm';
const LARGEST_FORCE = 1e9;
/** A table that ends below this speed has most likely had 1.000 read as 1. */
const LOWEST_USUAL_TOP_SPEED = 50;
/** How far a printed power may lie from the printed force, beyond its rounding. */
const POWER_TOLERANCE = 0.02;

/** The pitch is null where the profile is unknown or faulty. */
export function checkRatings(
  ratings: readonly SpeedRatingData[],
  pitchMm: number | null,
  review: Review,
): void {
  const readable = ratings.filter((row) => review.isValid(row, 'speedRpm', FORCE, POWER));
  for (const row of readable) checkGivesForce(row, pitchMm, review);
  const rows = readable
    .filter((row) => review.isTrusted(row, 'speedRpm', FORCE, POWER))
    .filter((row) => pitchMm !== null || row[FORCE] !== null)
    .sort((a, b) => a.speedRpm - b.speedRpm);

  const column = rows.map((row) => ({
    row,
    field: decidingField(row),
    value: row[FORCE] ?? row[POWER] ?? 0,
    size: rowForceNPerMm(row, pitchMm ?? 0),
  }));
  const times =
    pitchMm === null ? 1 : checkForceForPitch(column, rows[0]?.speedRpm ?? 0, pitchMm, review);
  // A column in another unit has been named once; that leaves the figures that are off even so.
  const [low, high] = USUAL_FORCE;
  checkMagnitudes(column, [low, rounded(high * times)], 'N/mm of tooth force', review);

  const trusted = rows.filter((row) => review.isTrusted(row, FORCE, POWER));
  const step = powerStep(rows);
  checkNeverRises(trusted, pitchMm ?? 0, step, review);
  if (pitchMm !== null) for (const row of trusted) checkPowerAgrees(row, pitchMm, step, review);

  const top = rows.length === ratings.length ? rows.at(-1) : undefined;
  if (top && top.speedRpm > 0 && top.speedRpm < LOWEST_USUAL_TOP_SPEED) {
    const message = `The ratings end at ${top.speedRpm} 1/min. Check the decimal mark and the unit.`;
    review.suspect(top, 'speedRpm', message);
  }
}

function decidingField(row: SpeedRatingData): typeof FORCE | typeof POWER {
  return row[FORCE] === null ? POWER : FORCE;
}

function checkGivesForce(row: SpeedRatingData, pitchMm: number | null, review: Review): void {
  if (row[FORCE] !== null) return;
  if (row.speedRpm === 0) {
    review.error(row, FORCE, 'The rating at 0 1/min needs a force: a belt at rest has no power.');
  } else if (row[POWER] === null) {
    review.error(row, FORCE, `The rating at ${row.speedRpm} 1/min needs a force or a power.`);
  } else if (pitchMm !== null) {
    const force = rowForceNPerMm(row, pitchMm);
    if (force >= SMALLEST_FIGURE && force <= LARGEST_FORCE) return;
    const message = `A power of ${row[POWER]} W/mm at ${row.speedRpm} 1/min gives no usable force.`;
    review.error(row, POWER, message);
  }
}

/** The last printed digit of the power column: 0.01 or 0.001 W/mm. */
function powerStep(rows: readonly SpeedRatingData[]): number {
  const isCoarse = (power: number): boolean => Number(power.toFixed(2)) === power;
  return rows.every((row) => isCoarse(row[POWER] ?? 0)) ? 0.01 : 0.001;
}

function checkNeverRises(
  rows: readonly SpeedRatingData[],
  pitchMm: number,
  step: number,
  review: Review,
): void {
  const force = (row: SpeedRatingData, rounding = 0): number =>
    row[FORCE] ?? rowForceNPerMm({ ...row, [POWER]: (row[POWER] ?? 0) + rounding }, pitchMm);
  for (const [index, row] of rows.entries()) {
    const other = rows[index - 1];
    if (!other || force(row, -step) <= force(other, step)) continue;
    const message =
      `The tooth force rises with speed, from ${rounded(force(other))} N/mm at ${other.speedRpm} ` +
      `1/min to ${rounded(force(row))} N/mm at ${row.speedRpm} 1/min.`;
    review.suspect(row, decidingField(row), message, { other });
  }
}

function checkPowerAgrees(
  row: SpeedRatingData,
  pitchMm: number,
  step: number,
  review: Review,
): void {
  const { speedRpm, [FORCE]: force, [POWER]: power } = row;
  if (force === null || power === null || !review.isTrusted(row, FORCE)) return;
  const expected = (force * speedRpm * pitchMm) / 6e4;
  if (Math.abs(power - expected) <= step + POWER_TOLERANCE * expected) return;
  const message =
    `Force and power disagree: ${force} N/mm at ${speedRpm} 1/min and ${pitchMm} mm pitch makes ` +
    `${rounded(expected)} W/mm, not ${power}. The force is what counts.`;
  review.suspect(row, POWER, message);
}
