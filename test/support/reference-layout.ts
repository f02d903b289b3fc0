// Paths round many wheels, and their belts by trying every length. See reference.ts.
import {
  bestMade,
  diameter,
  ENDLESS,
  lengthGrade,
  offersOf,
  range,
  rowOf,
  selectionOf,
  sum,
  usableForce,
} from './reference.js';

const TURN = 2 * Math.PI;

/** `berth` is the room for two rows of teeth, where a span's face those on a back idler. */
function clears({ from, heading, length }, { x, y, r, berth = 0 }, sense: number): boolean {
  const along = (x - from.x) * Math.cos(heading) + (y - from.y) * Math.sin(heading);
  const inwards = sense * ((y - from.y) * Math.cos(heading) - (x - from.x) * Math.sin(heading));
  return along < 0 || along > length || inwards < 1e-6 - r || inwards > r + berth - 1e-6;
}

function crosses(a, b): boolean {
  const sideOf = ({ from, heading }, { x, y }) =>
    Math.cos(heading) * (y - from.y) - Math.sin(heading) * (x - from.x);
  const straddles = (line, { from, to }) => sideOf(line, from) * sideOf(line, to) < -1e-9;
  return straddles(a, b) && straddles(b, a);
}

/** Round circles `{ x, y, r, side }`; `sense` is 1 for counterclockwise. Null where no belt can. */
export function pathRound(circles, sense: number) {
  const signed = circles.map(({ r, side }) => (side === 'BACK' ? -r : r) * sense);
  const spans = circles.map((circle, at) => {
    const next = (at + 1) % circles.length;
    const [dx, dy] = [circles[next].x - circle.x, circles[next].y - circle.y];
    const tilt = Math.asin((signed[next] - signed[at]) / Math.hypot(dx, dy));
    const heading = Math.atan2(dy, dx) - tilt;
    const on = (index: number) => ({
      x: circles[index].x + signed[index] * Math.sin(heading),
      y: circles[index].y - signed[index] * Math.cos(heading),
    });
    return { heading, length: Math.hypot(dx, dy) * Math.cos(tilt), from: on(at), to: on(next) };
  });
  const wraps = spans.map(({ heading }, at) => {
    const turn = Math.sign(signed[at]) * (heading - spans.at(at - 1).heading);
    return ((turn % TURN) + TURN) % TURN;
  });
  const isPossible =
    Math.abs(sum(wraps.map((wrap, at) => wrap * Math.sign(signed[at]) * sense)) - TURN) < 1e-6 &&
    circles.every((a, at) =>
      circles.slice(0, at).every((b) => Math.hypot(a.x - b.x, a.y - b.y) > a.r + b.r),
    ) &&
    spans.every((span, at) =>
      circles.every(
        (circle, index) =>
          [index, (index || circles.length) - 1].includes(at) || clears(span, circle, sense),
      ),
    ) &&
    spans.every((span, at) => spans.slice(0, at).every((other) => !crosses(span, other)));
  if (!isPossible) return null;
  const arcs = wraps.map((wrap, at) => wrap * circles[at].r);
  const lengths = spans.map((span) => span.length);
  return {
    sense,
    length: sum(arcs) + sum(lengths),
    arcs,
    spans: lengths,
    wraps: wraps.map((wrap) => (360 * wrap) / TURN),
  };
}

export const shortestPath = (circles) =>
  [pathRound(circles, -1), pathRound(circles, 1)]
    .filter((path) => path !== null)
    .sort((a, b) => Math.round(1e5 * (a.length - b.length)))[0];

const STEPS = 64;

/** Every belt of whole teeth that the tensioner can fit and take up, nearest its middle first. */
function beltsOf(input, { t, cordDepth }) {
  const own = input.wheels.findIndex((wheel) => wheel.tensioner);
  const { travelMm, directionDeg } = input.wheels[own].tensioner;
  const angle = (directionDeg * TURN) / 360;
  const circlesAt = (moved: number) =>
    input.wheels.map(({ xMm, yMm, teeth, diameterMm, side = 'TEETH' }, at) => ({
      x: xMm + (at === own ? moved * Math.cos(angle) : 0),
      y: yMm + (at === own ? moved * Math.sin(angle) : 0),
      r: teeth ? diameter(teeth, t) / 2 : diameterMm / 2 + cordDepth[side],
      berth: side === 'BACK' ? 2 * cordDepth.TEETH : 0,
      side,
      teeth,
    }));
  const offset = (moved: number) => Math.round(1e6 * Math.abs(moved - travelMm / 2));
  const stops = range(0, STEPS).map((step) => (travelMm * step) / STEPS);
  const middle = stops
    .toSorted((a, b) => offset(a) - offset(b))
    .find((moved) => shortestPath(circlesAt(moved)));
  if (middle === undefined) return [];
  const { sense } = shortestPath(circlesAt(middle))!;
  const pathAt = (moved: number) => pathRound(circlesAt(moved), sense);
  /** From where something holds, the last point towards another where it still does. */
  const lastWhere = (holds: (moved: number) => unknown, from: number, to: number) => {
    for (let round = 0; round < 36; round++) {
      if (holds((from + to) / 2)) from = (from + to) / 2;
      else to = (from + to) / 2;
    }
    return from;
  };

  const beltsBetween = (first: number, second: number) => {
    const [from, to] = pathAt(first) ? [first, second] : [second, first];
    if (!pathAt(from)) return [];
    const [slack, taut] = [from, pathAt(to) ? to : lastWhere(pathAt, from, to)]
      .map((moved) => ({ moved, length: pathAt(moved)!.length }))
      .sort((a, b) => a.length - b.length);
    return range(Math.ceil(slack!.length / t - 1e-9), Math.floor(taut!.length / t)).map((teeth) => {
      const moved = lastWhere(
        (at) => (pathAt(at)?.length ?? NaN) <= teeth * t,
        slack!.moved,
        taut!.moved,
      );
      return { teeth, moved, path: pathAt(moved)! };
    });
  };
  const hasTakeUp = ({ moved, path }) => {
    const slope = ((pathAt(moved + 1e-5)?.length ?? NaN) - path.length) / 1e-5;
    const taut = moved + (0.004 * sum(path.spans)) / slope;
    return taut >= 0 && taut <= travelMm && pathAt(taut);
  };
  const hasFlangeRoom = ({ moved }) => {
    const pulleys = circlesAt(moved).filter(({ teeth }) => teeth);
    return pulleys.every((a, at) =>
      pulleys.slice(0, at).every((b) => Math.hypot(a.x - b.x, a.y - b.y) >= a.r + b.r + 15),
    );
  };
  return range(1, STEPS)
    .flatMap((step) => beltsBetween(stops[step - 1]!, stops[step]!))
    .filter((belt) => hasTakeUp(belt) && hasFlangeRoom(belt))
    .sort((a, b) => offset(a.moved) - offset(b.moved) || a.teeth - b.teeth);
}

/** F_m as a share of F_U, travelling by `step` through the list. */
function meanRise(path, shares: number[], driver: number, step: number): number {
  const count = shares.length;
  let [rise, total] = [0, 0];
  for (let turn = 0; turn < count; turn++) {
    const from = (driver + step * turn + count) % count;
    const to = (from + step + count) % count;
    if (turn > 0) rise += shares[from]!;
    total += rise * (path.spans[step > 0 ? from : to] + (path.arcs[from] + path.arcs[to]) / 2);
  }
  return total / path.length;
}

export function bruteForceLayouts(data, input) {
  const { wheels, pitchMm: t } = input;
  const driver = wheels.findIndex((wheel) => wheel.isDriver);
  const speedOf = ({ teeth }) => (input.driverSpeedRpm * wheels[driver].teeth) / teeth;
  const taken = wheels.map((wheel) =>
    wheel.powerKw
      ? (6e7 * wheel.powerKw) / (wheel.teeth * t * speedOf(wheel))
      : (2000 * (wheel.torqueNm ?? 0)) / diameter(wheel.teeth ?? 1, t),
  );
  const running = sum(taken);
  const shares = taken.map((force, at) => (at === driver ? 1 : force / running));
  const starting = (2000 * (input.startTorqueNm ?? 0)) / diameter(wheels[driver].teeth, t);
  const factored = (input.serviceFactor ?? 1) * running;
  const smallestIdler = (side: string) =>
    Math.min(
      1e9,
      ...wheels
        .filter((wheel) => !wheel.teeth && (wheel.side ?? 'TEETH') === side)
        .map((wheel) => wheel.diameterMm),
    );
  const machine = {
    ...input,
    insideIdlerDiameterMm: smallestIdler('TEETH'),
    outsideIdlerDiameterMm: smallestIdler('BACK'),
    bendsBack: wheels.some((wheel) => wheel.side === 'BACK'),
  };

  const known = new Map();
  function design(size) {
    const key = JSON.stringify(size.cordDepth);
    if (!known.has(key)) known.set(key, beltsOf(input, size));
    const belt = bestMade(size, known.get(key));
    if (!belt) return [];
    const { path } = belt;
    const toothed = range(0, wheels.length - 1).filter((at) => wheels[at].teeth);
    if (toothed.some((at) => wheels[at].teeth < size.minTeeth)) return [];
    const loaded = toothed.filter((at) => shares[at] > 0);
    const pulleyAt = (at: number) => [wheels[at].teeth, path.wraps[at], wheels[at].shaftMm];
    const onTeeth = loaded.map((at) => {
      const usable = (speed: number) => usableForce(size, wheels[at].teeth, speed, path.wraps[at]);
      return (
        shares[at] *
        Math.max(factored / usable(speedOf(wheels[at])), starting && starting / usable(0))
      );
    });
    const rises = (input.reverses ? [1, -1] : [1]).map((step) =>
      meanRise(path, shares, driver, step),
    );
    const pretension =
      input.pretensionN ?? Math.max(0.55, 1.1 * Math.max(...rises)) * Math.max(running, starting);
    const tight = pretension + Math.max(factored, starting) * (1 - Math.min(...rises));
    return rowOf(input, size, {
      z: Math.min(...loaded.map((at) => wheels[at].teeth)),
      u: Math.max(...onTeeth, Math.max(tight, factored, starting) / size.cord),
      pulleys: toothed.map(pulleyAt),
      loaded: loaded.map(pulleyAt),
      length: belt.teeth * t,
      grade: lengthGrade(size, belt.teeth),
      concerns: [size.variant !== 'FLEX' && 'MADE_FOR_ANOTHER_JOB'],
    });
  }

  const offers = offersOf(data, machine, ENDLESS).filter((offer) => offer.t === t);
  return selectionOf(offers, input, design);
}
