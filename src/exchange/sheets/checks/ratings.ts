// A sheet's ratings are worked out from a formula, so each must fit the others to its last digit.
import type { SpeedRatingData } from '../../../catalogue/data.js';
import { rowForceNPerMm } from '../../../catalogue/force-curve.js';
import { rounded } from '../../../catalogue/validation/text.js';
import type { Draft, Figure } from '../printed.js';
import type { SheetText } from '../text/sheet-text.js';
import { findOutliers, type Point } from './outliers.js';

/** Over ln(n + this), the force of the five built-in belts is a cubic within its rounding. */
const SPEED_OFFSET = 150;
const FEWEST_CHECKED = 6;

interface Rating extends Point {
  readonly speed: Figure;
  readonly printed: Figure;
  readonly unit: 'N/mm' | 'W/mm';
}

/** The rows are in order of speed. */
export function checkRatings(
  text: SheetText,
  rows: readonly Draft<SpeedRatingData>[],
  pitchMm: number,
): void {
  const speeds = rows.flatMap((row) => row.speedRpm ?? []);
  if (speeds.length === 0 || !checkSpeeds(text, speeds)) return;
  const forces = column(rows, 'specificForceNPerMm', 'N/mm', () => 1);
  const powers = column(rows, 'specificPowerWPerMm', 'W/mm', (speedRpm) =>
    rowForceNPerMm({ speedRpm, specificForceNPerMm: null, specificPowerWPerMm: 1 }, pitchMm),
  ).filter(({ speed }) => speed.value > 0);

  for (const { point, expected } of [forces, powers].flatMap((curve) => findOutliers(curve, 4))) {
    const { speed, printed, unit, rounding } = point;
    const fitting = rounded((expected * printed.rounding) / rounding);
    const message = `${printed.value} ${unit} at ${speed.value} 1/min is off the curve: its neighbours make it about ${fitting}.`;
    text.report('SUSPICIOUS', printed, message);
  }
  for (const power of powers) {
    const force = forces.find(({ x }) => x === power.x);
    if (!force || Math.abs(force.y - power.y) <= 1.1 * (force.rounding + power.rounding)) continue;
    const message = `${force.y} N/mm at ${force.speed.value} 1/min does not fit the ${power.printed.value} W/mm of line ${power.printed.line}, which make ${rounded(power.y)} N/mm.`;
    text.report('SUSPICIOUS', force.printed, message);
  }
}

/** As forces. The whole column has the digits of its finest figure: 5.2 among 4.879 is 5.200. */
function column(
  rows: readonly Draft<SpeedRatingData>[],
  field: 'specificForceNPerMm' | 'specificPowerWPerMm',
  unit: Rating['unit'],
  toForce: (speedRpm: number) => number,
): Rating[] {
  const rounding = Math.min(...rows.map((row) => row[field]?.rounding ?? Infinity));
  return rows.flatMap(({ speedRpm: speed, [field]: figure }) => {
    if (!speed || !figure) return [];
    const [x, factor] = [Math.log(speed.value + SPEED_OFFSET), toForce(speed.value)];
    const printed = { ...figure, rounding };
    return [{ speed, printed, unit, x, y: figure.value * factor, rounding: rounding * factor }];
  });
}

/** False if they make no curve. */
function checkSpeeds(text: SheetText, speeds: readonly Figure[]): boolean {
  const doubt = (speed: Figure | undefined, message: string): void =>
    text.report('SUSPICIOUS', speed ?? null, message);
  const steps = speeds.map(({ value }, index) => value - (speeds[index - 1]?.value ?? NaN));
  const repeated = speeds[steps.indexOf(0)];
  if (repeated) {
    const first = speeds.find(({ value }) => value === repeated.value) ?? repeated;
    text.report(
      'ERROR',
      repeated,
      `${repeated.value} 1/min is rated twice: here and in line ${first.line}.`,
    );
    return false;
  }
  if (speeds[0]?.value !== 0) doubt(speeds[0], 'Not found: the rating at 0 1/min.');
  if (speeds.length < FEWEST_CHECKED) {
    doubt(
      speeds[0],
      `Only ${speeds.length} ratings were found, too few to check against each other.`,
    );
  }
  for (const [index, speed] of speeds.entries()) {
    if (speed.value % 5 !== 0) doubt(speed, `${speed.value} 1/min is no round speed.`);
    if (!isGap(steps, index)) continue;
    const three = speeds.slice(index - 1, index + 2).map(({ value }) => value);
    doubt(speed, `The speeds step unevenly: ${three.join(', ')} 1/min. A row may be missing.`);
  }
  return true;
}

/** Steps come in runs and only grow, so a gap is a step larger than the next, or one between runs. */
function isGap(steps: readonly number[], index: number): boolean {
  const [earlier, before, step, after, later] = [-2, -1, 0, 1, 2].map(
    (by) => steps[index + by] ?? NaN,
  );
  const isAlone = earlier === before && after === later && step !== before && step !== after;
  return isAlone || (step ?? 0) > (after ?? 0);
}
