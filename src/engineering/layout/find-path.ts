// Which way a belt can really run round its wheels, or why there is none.
import { plainReason, type Reason, type Refusal } from '../checks/rule.js';
import { figuresApart, listed, ordinal } from '../figures.js';
import { FULL_TURN_RAD, tracePath, type Path, type Span } from './tangents.js';
import { around, distanceMm, wheelName, type Direction, type Point, type Wheel } from './wheels.js';

/** Nearer than this counts as touching, not as cutting or crossing. */
const TOUCHING_MM = 1e-6;
/** More would only repeat the same mistake. */
const MOST_REASONS = 5;
/** Each tends to bring on those after it, which then need no mention. */
const CAUSES = ['crossing', 'miss', 'other'] as const;

/** Where both directions are possible, as with a back idler between two runs, it is the shorter belt. */
export function findPath(
  wheels: readonly Wheel[],
  directions: readonly Direction[],
): Path | Refusal {
  const misplaced = [...insideOut(wheels), ...overlaps(wheels)];
  if (misplaced.length > 0) return { reasons: misplaced.slice(0, MOST_REASONS) };
  const { path, faults } = directions
    .map((direction) => tracePath(wheels, direction))
    .map((each) => ({ path: each, faults: faultsOf(each) }))
    .reduce((first, second) => {
      const order =
        first.faults.length - second.faults.length ||
        first.path.lengthMm - second.path.lengthMm - TOUCHING_MM;
      return order > 0 ? second : first;
    });
  if (faults.length === 0) return path;
  const cause = CAUSES.find((kind) => faults.some((fault) => fault.kind === kind));
  const named = faults.filter(({ kind }) => kind === cause).slice(0, MOST_REASONS);
  return { reasons: named.map(({ reason }) => reason) };
}

export function impossible(wheels: readonly number[], message: string): Reason {
  const named = [...new Set(wheels)].sort((a, b) => a - b);
  return { ...plainReason('BELT_PATH_IMPOSSIBLE', wheelsText(named), message), wheels: named };
}

function wheelsText(indexes: readonly number[]): string {
  const ordinals = listed(
    indexes.map((index) => ordinal(index + 1)),
    'and',
  );
  return `${ordinals} wheel${indexes.length > 1 ? 's' : ''}`;
}

function insideOut(wheels: readonly Wheel[]): Reason[] {
  const onBack = wheels.flatMap(({ side }, index) => (side === 'BACK' ? [index] : []));
  if (wheels.length - onBack.length >= 2) return [];
  const message = `With the ${wheelsText(onBack)} on the belt's back, fewer than two hold it from inside.`;
  return [impossible(onBack, message)];
}

function overlaps(wheels: readonly Wheel[]): Reason[] {
  const reasons: Reason[] = [];
  wheels.forEach((wheel, first) => {
    for (let second = first + 1; second < wheels.length; second++) {
      const other = around(wheels, second);
      const [actual, limit] = [distanceMm(wheel, other), wheel.radiusMm + other.radiusMm];
      if (actual > limit + TOUCHING_MM) continue;
      const [apart, needed] = figuresApart(actual, limit);
      const message =
        `The ${wheelsText([first, second])} overlap: their centres are ${apart} mm apart, but must ` +
        `be more than ${needed} mm.`;
      reasons.push({ ...impossible([first, second], message), actual, limit, unit: 'mm' });
    }
  });
  return reasons;
}

interface Fault {
  readonly reason: Reason;
  readonly kind: (typeof CAUSES)[number];
}

function faultsOf({ wheels, direction, spans, wrapsRad }: Path): Fault[] {
  const faults: Fault[] = [];
  const add = (named: number[], message: string, kind: Fault['kind'] = 'other'): void => {
    faults.push({ reason: impossible(named, message), kind });
  };
  const addMiss = (index: number): void => {
    const side = around(wheels, index).side === 'BACK' ? 'back' : 'teeth';
    const advice = 'Move it into the belt, or check its side and the order of the wheels.';
    add([index], `The belt's ${side} would not touch the ${wheelName(index)}. ${advice}`, 'miss');
  };
  const next = (index: number): number => (index + 1) % wheels.length;
  const spanText = (index: number): string =>
    `span from the ${ordinal(index + 1)} to the ${wheelName(next(index))}`;

  spans.forEach((span, index) => {
    wheels.forEach((wheel, other) => {
      if (other === index || other === next(index) || !cuts(span, wheel, direction)) return;
      const isGraze = Math.abs(leftOf(span, wheel)) >= wheel.radiusMm;
      const meets = isGraze ? 'catches the teeth of the belt on' : 'cuts through';
      add([index, next(index), other], `The ${spanText(index)} ${meets} the ${wheelName(other)}.`);
    });
    for (let other = index + 1; other < spans.length; other++) {
      if (!crosses(span, around(spans, other))) continue;
      // To meet a wheel from its wrong side, the tangents go nearly all the way round it.
      const shared = [index, other].filter((each) => each === next(index) || each === next(other));
      const missed = shared.find((each) => around(wrapsRad, each) > Math.PI);
      if (missed === undefined) {
        const message = `The belt crosses itself: the ${spanText(index)} meets the ${spanText(other)}.`;
        add([index, next(index), other, next(other)], message, 'crossing');
      } else {
        addMiss(missed);
      }
    }
  });

  const turnRad = wheels.reduce(
    (sum, { side }, index) => sum + (side === 'TEETH' ? 1 : -1) * around(wrapsRad, index),
    0,
  );
  if (faults.length > 0) return faults;
  // A wheel missed by a hair gives no crossing that can be told from touching.
  wrapsRad.forEach((wrapRad, index) => {
    if (wrapRad > 0.999 * FULL_TURN_RAD) addMiss(index);
  });
  if (faults.length === 0 && Math.abs(turnRad - FULL_TURN_RAD) > Math.PI) {
    const all = wheels.map((_, index) => index);
    add(all, `The belt would run inside out round the ${wheelsText(all)}. Check their sides.`);
  }
  return faults;
}

/** How far a point lies to the left of a span's line. */
function leftOf({ from, to, lengthMm }: Span, point: Point): number {
  return (
    ((to.xMm - from.xMm) * (point.yMm - from.yMm) - (to.yMm - from.yMm) * (point.xMm - from.xMm)) /
    lengthMm
  );
}

function straddles(span: Span, { from, to }: Span): boolean {
  const [first, second] = [leftOf(span, from), leftOf(span, to)];
  return Math.min(first, second) < -TOUCHING_MM && Math.max(first, second) > TOUCHING_MM;
}

function crosses(first: Span, second: Span): boolean {
  return straddles(first, second) && straddles(second, first);
}

/** A span's ends lie on other wheels, which this one does not overlap, so only its length counts. */
function cuts(span: Span, wheel: Wheel, direction: Direction): boolean {
  const leftMm = leftOf(span, wheel);
  const facesTeeth = leftMm > 0 === (direction === 'COUNTERCLOCKWISE');
  if (Math.abs(leftMm) >= wheel.radiusMm + (facesTeeth ? wheel.berthMm : 0) - TOUCHING_MM)
    return false;
  const { from, to, lengthMm } = span;
  const along =
    (to.xMm - from.xMm) * (wheel.xMm - from.xMm) + (to.yMm - from.yMm) * (wheel.yMm - from.yMm);
  return along > 0 && along < lengthMm ** 2;
}
