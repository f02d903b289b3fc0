// Finds each wheel's caption a place that is clear of wheels, belt and other captions.
import type { Size } from './frame.js';

export interface Blot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export interface Caption extends Size {
  /** Of its middle. */
  readonly x: number;
  readonly y: number;
  readonly lines: readonly string[];
}

export const LINE_HEIGHT = 14;
const LETTER_WIDTH = 6.3;
const GAP = 7;
/** In eighths of a turn, counterclockwise from the right. */
const BEARINGS = [0, 1, 2, 3, 4, 5, 6, 7];

interface Captioned extends Blot {
  readonly lines: readonly string[];
  /** Away from the belt's loop, counterclockwise from the right. */
  readonly outwardsRad: number;
}

/** A caption with no room is left out. The wheel's number and the tables say the same. */
export function placeCaptions(
  wheels: readonly Captioned[],
  others: readonly Blot[],
  size: Size,
): Caption[] {
  const placed: Caption[] = [];
  const blots = [...wheels, ...others];
  const isClear = ({ x, y, width, height }: Caption): boolean =>
    Math.min(x, size.width - x) > width / 2 + 2 &&
    Math.min(y, size.height - LINE_HEIGHT - y) > height / 2 + 2 &&
    blots.every((blot) => {
      const across = Math.max(Math.abs(blot.x - x) - width / 2, 0);
      return Math.hypot(across, Math.max(Math.abs(blot.y - y) - height / 2, 0)) > blot.radius + 2;
    }) &&
    placed.every(
      (other) =>
        Math.abs(other.x - x) > (other.width + width) / 2 + GAP ||
        Math.abs(other.y - y) > (other.height + height) / 2,
    );

  for (const { x, y, radius, lines, outwardsRad } of wheels) {
    const width = LETTER_WIDTH * Math.max(...lines.map((line) => line.length));
    const height = LINE_HEIGHT * lines.length;
    // Straight above or below reads best, and a corner worst.
    const merit = (bearing: number): number =>
      Math.cos((bearing * Math.PI) / 4 - outwardsRad) + ([0.2, 0, 0.6, 0][bearing % 4] ?? 0);
    const found = [GAP, 3 * GAP]
      .flatMap((gap) =>
        BEARINGS.toSorted((a, b) => merit(b) - merit(a)).map((bearing) => {
          const [cos, sin] = [
            Math.cos((bearing * Math.PI) / 4),
            -Math.sin((bearing * Math.PI) / 4),
          ];
          return {
            x: x + cos * (radius + gap) + (Math.round(cos) * width) / 2,
            y: y + sin * (radius + gap) + (Math.round(sin) * height) / 2,
            width,
            height,
            lines,
          };
        }),
      )
      .find(isClear);
    if (found) placed.push(found);
  }
  return placed;
}
