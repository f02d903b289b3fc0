import type { CatalogueData } from '../../catalogue/data.js';
import { RATING } from '../../catalogue/validation/shapes.js';
import { rounded } from '../../catalogue/validation/text.js';
import { NOWHERE, type ProblemList } from '../problems.js';
import { keyOfCode, UNREAD, type Origin } from '../reading.js';
import type { Column, Table } from './layout.js';

export const FORCE = 'specificForceNPerMm';
export const TORQUE = 'specificTorqueNmmPerMm';
/** N·mm/mm: the last digit of a torque printed to 0.01 Ncm/cm. */
const ROUNDING = 0.1;
const TOLERANCE = 0.02;

/** Stands in a rating for its force until the belt's pitch is known. */
class PrintedTorque {
  constructor(
    readonly torque: number,
    readonly force: number | null,
  ) {}
}

/** Ratings may have a column that is read but not stored. */
export function torqueColumns({ shape, columns }: Table): Column[] {
  const field = columns.find(({ name }) => name === FORCE)?.field;
  if (shape !== RATING || field?.kind !== 'number') return [];
  return [{ heading: TORQUE, name: TORQUE, group: null, field: { ...field, unit: 'Nmm/mm' } }];
}

export function holdTorque(values: Record<string, unknown>): void {
  if (!(TORQUE in values)) return;
  const { [TORQUE]: torque, [FORCE]: force = null } = values;
  const isHeld = typeof torque === 'number' && (force === null || typeof force === 'number');
  values[FORCE] = isHeld ? new PrintedTorque(torque, force) : (force ?? torque);
}

/**
 * F_spez = 2π · M_spez / t, as M_spez is per tooth of the pulley, whose radius is z · t / 2π.
 * Beside a printed force, the torque only checks it.
 */
export function settleTorques(
  { belts, profiles }: CatalogueData,
  origins: ReadonlyMap<object, Origin>,
  problems: ProblemList,
): void {
  const pitches = new Map<string, unknown>(
    profiles.map((row) => [keyOfCode(row.code), row.pitchMm]),
  );
  for (const belt of belts.filter((row) => origins.has(row))) {
    const pitchMm = pitches.get(keyOfCode(belt.profile));
    for (const row of belt.speedRatings as readonly { [FORCE]: unknown }[]) {
      const printed = row[FORCE];
      if (!(printed instanceof PrintedTorque)) continue;
      const { torque, force } = printed;
      if (typeof pitchMm !== 'number' || pitchMm <= 0) {
        row[FORCE] = force ?? UNREAD;
        continue;
      }
      const forceOf = (nmmPerMm: number): number => (2 * Math.PI * nmmPerMm) / pitchMm;
      row[FORCE] = force ?? rounded(forceOf(torque));
      if (force === null) continue;
      if (Math.abs(forceOf(torque) - force) <= forceOf(ROUNDING) + TOLERANCE * force) continue;
      const message = `Force and torque disagree: at ${pitchMm} mm pitch, this torque makes ${rounded(forceOf(torque))} N/mm, not ${force}. The force is what counts.`;
      problems.add('SUSPICIOUS', origins.get(row)?.locate(TORQUE) ?? NOWHERE, message);
    }
  }
}
