import type { JSX } from 'preact';

/** Every drawing is this many units wide, so that all have the same size of lettering. */
export const WIDTH = 440;

const ARROW = 7;

interface Props {
  /** The two ends, along the dimension. */
  readonly from: number;
  readonly to: number;
  /** Where the dimension line lies, across. */
  readonly at: number;
  /** Where each extension line leaves the part, across. */
  readonly origins: readonly [number, number];
  readonly text: string;
  readonly upright?: boolean;
  /** Puts the figure right of an upright line, clear of the extension lines. */
  readonly beyond?: boolean;
}

/** A dimension as a draughtsman draws it: extension lines, arrows, and the figure above the line. */
export function Dimension({ from, to, at, origins, text, upright, beyond }: Props): JSX.Element {
  const point = (along: number, across: number): string =>
    upright ? `${across} ${along}` : `${along} ${across}`;
  const extension = (along: number, origin: number): string => {
    const outwards = Math.sign(at - origin);
    return `M${point(along, origin + 3 * outwards)}L${point(along, at + 4 * outwards)}`;
  };
  // Arrows that have no room between the lines point in from outside.
  const length = to - from < 3 * ARROW ? -ARROW : ARROW;
  const arrow = (tip: number, tail: number): string =>
    `M${point(tip, at)}L${point(tail, at - 2)}L${point(tail, at + 2)}Z`;
  const middle = (from + to) / 2;
  return (
    <g>
      <path
        class="thin"
        d={`${extension(from, origins[0])}${extension(to, origins[1])}M${point(from, at)}L${point(to, at)}`}
      />
      <path class="arrow" d={arrow(from, from + length) + arrow(to, to - length)} />
      <text
        text-anchor="middle"
        transform={
          upright
            ? `translate(${at + (beyond ? 18 : -6)} ${middle}) rotate(-90)`
            : `translate(${middle} ${at - 5})`
        }
      >
        {text}
      </text>
    </g>
  );
}
