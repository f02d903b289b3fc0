export interface Circle {
  readonly x: number;
  readonly radius: number;
}

export interface Layout {
  /** Drawing units for each millimetre. */
  readonly scale: number;
  readonly left: Circle;
  readonly right: Circle;
  /** A long, thin drive is drawn with its middle broken out, or its pulleys would be specks. */
  readonly isShortened: boolean;
}

const LONGEST_IN_DIAMETERS = 10;
const SHORTENED_IN_DIAMETERS = 6;

/** Places two pulleys in a box, with room between them for a carriage if there is one. */
export function layOut(
  [leftMm, rightMm]: readonly [number, number],
  centreDistanceMm: number,
  carriageMm: number,
  box: { readonly width: number; readonly height: number },
): Layout {
  const largestMm = Math.max(leftMm, rightMm);
  const isShortened = centreDistanceMm > carriageMm + LONGEST_IN_DIAMETERS * largestMm;
  const distanceMm = isShortened
    ? carriageMm + SHORTENED_IN_DIAMETERS * largestMm
    : centreDistanceMm;
  const overallMm = distanceMm + (leftMm + rightMm) / 2;
  const scale = Math.min(box.width / overallMm, box.height / largestMm);
  const x = (box.width - overallMm * scale + leftMm * scale) / 2;
  return {
    scale,
    left: { x, radius: (leftMm * scale) / 2 },
    right: { x: x + distanceMm * scale, radius: (rightMm * scale) / 2 },
    isShortened,
  };
}

/** The outline round two circles on the x axis. */
export function loopPath(left: Circle, right: Circle): string {
  const sine = (right.radius - left.radius) / (right.x - left.x);
  const cosine = Math.sqrt(1 - sine ** 2);
  const touch = ({ x, radius }: Circle, side: number): string =>
    `${x - radius * sine} ${side * radius * cosine}`;
  const arc = ({ radius }: Circle, isLong: boolean): string =>
    `A${radius} ${radius} 0 ${Number(isLong)} 1`;
  return (
    `M${touch(left, -1)}L${touch(right, -1)}${arc(right, sine > 0)} ${touch(right, 1)}` +
    `L${touch(left, 1)}${arc(left, sine < 0)} ${touch(left, -1)}Z`
  );
}

/** A toothed outline just inside the pitch circle. */
export function pulleyPath({ x, radius }: Circle, teeth: number): string {
  const tip = Math.max(radius - 1.5, radius / 2);
  const root = tip - Math.min((1.6 * tip) / teeth, tip / 3);
  const corners = [
    [0, root],
    [0.12, tip],
    [0.5, tip],
    [0.62, root],
  ] as const;
  const points = Array.from({ length: teeth }, (_, tooth) =>
    corners.map(([part, distance]) => {
      const angle = (2 * Math.PI * (tooth + part)) / teeth;
      return `${(x + distance * Math.cos(angle)).toFixed(2)} ${(distance * Math.sin(angle)).toFixed(2)}`;
    }),
  );
  return `M${points.flat().join('L')}Z`;
}
