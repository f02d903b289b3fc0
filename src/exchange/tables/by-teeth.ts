import { nameKey } from '../names.js';
import { UnreadableError } from '../problems.js';
import { figureIn } from './figure-in-cell.js';
import type { Cell, Grid } from './grid.js';

const SPEED = /^(?!.*(?:belt|max))(?:.*(?:rpm|revpermin|min1|speed|drehzahl))|^n$/;
const RATED = /force|power|torque|rating|spez|kw|hp/;
const TEETH =
  /^(?:noof|numberof|small|smaller|driver|pulley|sprocket|of|on|in|the)*(?:teeth|grooves|toothcount|zähne(?:zahl)?|z[1k]?)(?:of|on|in|the|small|smaller|driver|pulley|sprocket|z[1k]?)*$/;
/** "24", "z = 24", "24 teeth", "24T" or "Power (kW) 24". */
const COUNT =
  /^(?:[\p{L}]*?(?<!per))(\d{1,3})(?:t|z|teeth|grooves|zähne|k?w(?:per\p{L}+)?|hp|nper\p{L}+)?$/u;
const [FEWEST_TEETH, MOST_TEETH] = [8, 250];

const keyOf = (cell: Cell | undefined): string =>
  typeof cell === 'string' || typeof cell === 'number' ? nameKey(String(cell)) : '';

/** Read as ours, one pulley's figures would be taken for those of a single tooth. */
export function refuseRatingsByTeeth({ rows, turnedFrom }: Grid): void {
  const keys = rows.map(({ cells }) => cells.map(keyOf));
  for (const [index, row] of keys.entries()) {
    const speedAt = row.findIndex((key) => SPEED.test(key));
    if (speedAt < 0) continue;
    const below = rows.slice(index + 1, index + 5);
    if (!below.some(({ cells }) => figureIn(cells[speedAt]))) continue;
    const hasColumn = row.some((key) => TEETH.test(key)) && row.some((key) => RATED.test(key));
    // The counts may have a row of their own, above the headings or below them.
    const isAcross = [index - 1, index, index + 1].some(
      (at) =>
        !figureIn(rows[at]?.cells[speedAt]) && countsTeeth(keys[at]?.slice(speedAt + 1) ?? []),
    );
    const isCorner =
      /teeth|grooves|zähne/.test(row[speedAt] ?? '') && rows[index]?.cells.some(figureIn);
    if (!hasColumn && !isAcross && !isCorner) continue;
    throw new UnreadableError(
      'This table is rated by pulley teeth as well as speed, as those of rubber and carbon belts are. ' +
        'Pitchline cannot hold such ratings: it needs one force for each speed, per tooth in mesh and mm of width.',
      { row: (turnedFrom?.[speedAt] ?? rows[index])?.number ?? null },
    );
  }
}

function countsTeeth(keys: readonly string[]): boolean {
  const counts = keys.flatMap((key) => COUNT.exec(key)?.[1] ?? []).map(Number);
  const rises = (count: number, index: number): boolean =>
    count > (counts[index - 1] ?? FEWEST_TEETH - 1) && count <= MOST_TEETH;
  return counts.length >= 2 && counts.every(rises);
}
