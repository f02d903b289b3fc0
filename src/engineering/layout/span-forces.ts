// How the load is spread along a belt with one driver and any number of driven pulleys.
import { slackSpanN, type Swing } from '../drive/drive-load.js';
import type { Path } from './tangents.js';
import { around } from './wheels.js';

/** For each span, how far its force lies above the slack span's, as a share of the load. */
export function risesOf(shares: readonly number[], driver: number): number[] {
  const rises = shares.map(() => 0);
  for (let step = 1; step < shares.length; step++) {
    const index = (driver + step) % shares.length;
    rises[index] = around(rises, index - 1) + around(shares, index);
  }
  return rises;
}

/** F_m / F_U: the mean rise over the belt's length, each arc counted half to either side. */
export function meanRise(
  { wheels, spans, wrapsRad, lengthMm }: Path,
  rises: readonly number[],
): number {
  const halfArcMm = (index: number): number =>
    (around(wrapsRad, index) * around(wheels, index).radiusMm) / 2;
  const sumMm = spans.reduce(
    (sum, span, index) =>
      sum + around(rises, index) * (halfArcMm(index) + span.lengthMm + halfArcMm(index + 1)),
    0,
  );
  return sumMm / lengthMm;
}

/** Running backwards exchanges the fall and the rise, so such a drive takes the worse of each. */
export function swingOf(mean: number, reverses: boolean): Swing {
  const worse = Math.max(mean, 1 - mean);
  return reverses ? { fall: worse, rise: worse } : { fall: mean, rise: 1 - mean };
}

/** Each span's force while the drive runs at its load, without the service factor. */
export function runningSpansN(
  path: Path,
  rises: readonly number[],
  tensionN: number,
  runningN: number,
): number[] {
  const slackN = slackSpanN(tensionN, runningN, meanRise(path, rises));
  return rises.map((rise) => slackN + rise * runningN);
}
