import type { Point } from './plane.js';
import type { Disc } from './sketch.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The part of the plane that a drawing shows. */
export interface Frame extends Size {
  readonly centre: Point;
  /** Drawing units for each millimetre. */
  readonly scale: number;
}

export function project({ centre, scale, width, height }: Frame, point: Point): [number, number] {
  return [
    width / 2 + (point.xMm - centre.xMm) * scale,
    height / 2 - (point.yMm - centre.yMm) * scale,
  ];
}

/** The circles that must be seen: the wheels, and the tensioner at both ends of its travel. */
function circlesOf(discs: readonly Disc[]): (Point & { radiusMm: number })[] {
  return discs.flatMap(({ start, end, radiusMm }) =>
    (end ? [start, end] : [start]).map((point) => ({ ...point, radiusMm })),
  );
}

/** `margin` leaves room for labels, and for dragging a wheel outwards. */
export function fitFrame(discs: readonly Disc[], size: Size, margin: number): Frame {
  const circles = circlesOf(discs);
  const range = (axis: keyof Point): [middle: number, length: number] => {
    const low = Math.min(...circles.map((each) => each[axis] - each.radiusMm));
    const high = Math.max(...circles.map((each) => each[axis] + each.radiusMm));
    return [(low + high) / 2, high - low];
  };
  const [[xMm, widthMm], [yMm, heightMm]] = [range('xMm'), range('yMm')];
  const room = (length: number): number => Math.max(length - 2 * margin, 1);
  const scale = Math.min(room(size.width) / widthMm, room(size.height) / heightMm);
  return { ...size, centre: { xMm, yMm }, scale };
}

/** Keeps the last frame while it still serves, so that the picture does not jump at every move. */
export function steadyFrame(
  last: Frame | null,
  discs: readonly Disc[],
  size: Size,
  margin: number,
): Frame {
  const best = fitFrame(discs, size, margin);
  if (last?.width !== size.width || last.height !== size.height) return best;
  const holdsAll = circlesOf(discs).every((circle) => {
    const [x, y] = project(last, circle);
    const clear = Math.min(x, y, size.width - x, size.height - y);
    return clear > circle.radiusMm * last.scale + margin / 3;
  });
  return holdsAll && last.scale > 0.8 * best.scale ? last : best;
}
