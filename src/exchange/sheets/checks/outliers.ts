/** A printed figure as a point of a smooth curve. */
export interface Point {
  readonly x: number;
  readonly y: number;
  /** The most that rounding can have moved y. */
  readonly rounding: number;
}

export interface Outlier<P extends Point> {
  readonly point: P;
  /** What its neighbours make it. */
  readonly expected: number;
}

/** A curve with more faults than this is no curve, and naming each would not help. */
const MOST_OUTLIERS = 4;
const MOST_SUSPECTS = 12;
const ROUNDING_MARGIN = 1.5;

/**
 * Finds the points that lie off the polynomial through their nearest neighbours: 2 for a line and
 * 4 for a cubic. The points are in order of x, and no two share one.
 */
export function findOutliers<P extends Point>(
  points: readonly P[],
  neighbours: 2 | 4,
): Outlier<P>[] {
  const outliers: Outlier<P>[] = [];
  let rest = points;
  while (rest.length > neighbours && outliers.length < MOST_OUTLIERS) {
    // A wrong point makes its neighbours look wrong. It is the one without which the rest fit best.
    const [worst] = misfits(rest, neighbours)
      .slice(0, MOST_SUSPECTS)
      .map((suspect) => {
        const others = rest.filter((point) => point !== suspect.point);
        const left = misfits(others, neighbours).reduce((sum, { times }) => sum + times, 0);
        return { suspect, others, left };
      })
      .sort((a, b) => a.left - b.left);
    if (!worst) break;
    outliers.push(worst.suspect);
    rest = worst.others;
  }
  return outliers;
}

/** The worst first. `times` is how many tolerances a point is off. */
function misfits<P extends Point>(
  points: readonly P[],
  count: number,
): (Outlier<P> & { times: number })[] {
  if (points.length <= count) return [];
  const all = points.map((point, index) => {
    const first = Math.max(0, Math.min(index - count / 2, points.length - count - 1));
    const near = points.slice(first, first + count + 1).filter((other) => other !== point);
    const { y: expected, rounding } = interpolate(near, point.x);
    // How far a polynomial of one degree less differs shows how well the curve is known here.
    const doubt =
      count === 2
        ? 0
        : Math.max(
            ...[near.slice(1), near.slice(0, -1)].map((fewer) =>
              Math.abs(interpolate(fewer, point.x).y - expected),
            ),
          );
    const tolerance = ROUNDING_MARGIN * (rounding + point.rounding) + doubt;
    return { point, expected, times: Math.abs(point.y - expected) / tolerance };
  });
  return all.filter(({ times }) => times > 1).sort((a, b) => b.times - a.times);
}

/** Lagrange's polynomial, and the rounding that it carries over. */
function interpolate(points: readonly Point[], x: number): Point {
  let [y, rounding] = [0, 0];
  for (const point of points) {
    const weight = points
      .filter((other) => other !== point)
      .reduce((product, other) => (product * (x - other.x)) / (point.x - other.x), 1);
    y += weight * point.y;
    rounding += Math.abs(weight) * point.rounding;
  }
  return { x, y, rounding };
}
