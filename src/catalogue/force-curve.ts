import type { SpeedRatingData } from './data.js';

/** F_spez = P_spez · 6·10⁴ / (n · t), unless the row prints a force (FLEX data sheets). */
export function rowForceNPerMm(row: SpeedRatingData, pitchMm: number): number {
  return (
    row.specificForceNPerMm ?? ((row.specificPowerWPerMm ?? 0) * 6e4) / (row.speedRpm * pitchMm)
  );
}

/** A maker's sheets list the same speeds. One copy stays in the processor's cache during a search. */
export type SharedSpeeds = Map<string, readonly number[]>;

/**
 * Specific tooth force over speed, linear between the rows of a sheet. Force is the one curve:
 * interpolating power would give a belt no strength at rest.
 */
export class ForceCurve {
  readonly minSpeedRpm: number;
  readonly maxSpeedRpm: number;
  /** The force at 0 1/min; null where the table starts higher. */
  readonly atRest: number | null;
  readonly speeds: readonly number[];
  /** N/mm, one for each speed. */
  readonly forces: readonly number[];
  private readonly neverRises: boolean;

  /** The rows are in order of speed. */
  constructor(rows: readonly SpeedRatingData[], pitchMm: number, shared: SharedSpeeds) {
    const speeds = rows.map((row) => row.speedRpm);
    const key = speeds.join();
    this.speeds = shared.get(key) ?? speeds;
    shared.set(key, this.speeds);
    this.forces = rows.map((row) => rowForceNPerMm(row, pitchMm));
    this.minSpeedRpm = this.speeds[0] ?? 0;
    this.maxSpeedRpm = this.speeds.at(-1) ?? 0;
    this.neverRises = this.forces.every((force, row) => force <= (this.forces[row - 1] ?? force));
    this.atRest = this.at(0);
  }

  /** N/mm for each tooth in mesh; null outside the table. */
  at(speedRpm: number): number | null {
    // A speed worked out from a ratio may miss the table's end by a rounding error.
    const speed = Math.min(Math.max(speedRpm, this.minSpeedRpm), this.maxSpeedRpm);
    if (Math.abs(speed - speedRpm) > 1e-9 * speed) return null;
    const row = this.lastRowUpTo(speed);
    const lowSpeed = this.speeds[row] ?? 0;
    const lowForce = this.forces[row] ?? 0;
    if (speed === lowSpeed) return lowForce;
    const share = (speed - lowSpeed) / ((this.speeds[row + 1] ?? 0) - lowSpeed);
    return lowForce + share * ((this.forces[row + 1] ?? 0) - lowForce);
  }

  /** The highest force from this speed up to another; 0 beyond the table. */
  peakFrom(speedRpm: number, upToRpm = Infinity): number {
    const speed = Math.max(speedRpm, this.minSpeedRpm);
    let peak = this.at(speed) ?? 0;
    if (this.neverRises) return peak;
    const last = this.lastRowUpTo(upToRpm);
    for (let row = this.lastRowUpTo(speed) + 1; row <= last; row++) {
      peak = Math.max(peak, this.forces[row] ?? 0);
    }
    return upToRpm < this.maxSpeedRpm ? Math.max(peak, this.at(upToRpm) ?? 0) : peak;
  }

  private lastRowUpTo(speedRpm: number): number {
    let low = 0;
    let high = this.speeds.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.speeds[middle] ?? 0) <= speedRpm) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
