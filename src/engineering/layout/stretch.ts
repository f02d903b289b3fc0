// The parts of a tensioner's travel in which it may stand. A dead point, another wheel or a belt
// that comes off divides them.
import { clamp, EPSILON, wholeAbove, wholeBelow } from '../formulas.js';
import type { BeltRoom } from '../supply/lengths.js';
import type { Stand } from './slide.js';

/** Why the tensioner may not stand somewhere. It is only compared with others. */
export type Obstacle = string;
export type Probe = (movedMm: number) => Stand | Obstacle;

interface Stop {
  readonly movedMm: number;
  readonly found: Stand | Obstacle;
}

/** The travel is probed about this often, and more finely where one obstacle gives way to another. */
const STEP_MM = 10;
const [FEWEST_STEPS, MOST_STEPS] = [16, 64];
const HALVINGS = 7;
const FINEST_MM = 1e-7;

/** From the start of the travel to its end, with one at the middle. */
export function stopsOf(travelMm: number): number[] {
  const steps = clamp(2 * Math.ceil(travelMm / 2 / STEP_MM), FEWEST_STEPS, MOST_STEPS);
  return Array.from({ length: steps + 1 }, (_, step) => (travelMm * step) / steps);
}

/** Those that take a belt of whole teeth. */
export function stretchesOf(probe: Probe, travelMm: number, pitchMm: number): Stretch[] {
  const stops = stopsOf(travelMm)
    .map((movedMm): Stop => ({ movedMm, found: probe(movedMm) }))
    .flatMap((stop, index, all) => [stop, ...stopsBetween(probe, stop, all[index + 1], HALVINGS)]);
  const stretches: Stretch[] = [];
  let run: Stand[] = [];
  stops.forEach(({ found: stand }, index) => {
    if (!isStand(stand)) return;
    const edgeTowards = (other: number): Stand =>
      edgeOf(probe, stand, stops[other]?.movedMm ?? stand.movedMm, pitchMm);
    if (run.length === 0) run.push(edgeTowards(index - 1));
    run.push(stand);
    if (movesAlike(stand, stops[index + 1]?.found)) return;
    stretches.push(new Stretch(probe, [...run, edgeTowards(index + 1)], travelMm / 2, pitchMm));
    run = [];
  });
  return stretches.filter(({ fewest, most }) => fewest <= most);
}

/** There may be room between two different obstacles. */
function stopsBetween(probe: Probe, from: Stop, to: Stop | undefined, halvings: number): Stop[] {
  if (!to || halvings === 0 || isStand(from.found) || isStand(to.found) || from.found === to.found)
    return [];
  const movedMm = (from.movedMm + to.movedMm) / 2;
  const middle = { movedMm, found: probe(movedMm) };
  return [
    ...stopsBetween(probe, from, middle, halvings - 1),
    middle,
    ...stopsBetween(probe, middle, to, halvings - 1),
  ];
}

function isStand(found: Stand | Obstacle | undefined): found is Stand {
  return typeof found === 'object';
}

function movesAlike(stand: Stand, other: Stand | Obstacle | undefined): other is Stand {
  return isStand(other) && other.lengthPerTravel * stand.lengthPerTravel > 0;
}

/** Bisects until no further whole tooth can be gained. A wheel takes up twice its travel at most. */
function edgeOf(probe: Probe, from: Stand, closedMm: number, pitchMm: number): Stand {
  let stand = from;
  for (let gapMm = closedMm - from.movedMm; Math.abs(gapMm) > FINEST_MM; gapMm /= 2) {
    const { lengthMm } = stand.path;
    const utmostMm = lengthMm + 2 * gapMm * Math.sign(stand.lengthPerTravel);
    if (Math.floor(lengthMm / pitchMm) === Math.floor(utmostMm / pitchMm)) break;
    const next = probe(stand.movedMm + gapMm / 2);
    if (movesAlike(stand, next)) stand = next;
  }
  return stand;
}

/** Along it the belt's path only grows, or only shrinks. */
export class Stretch implements BeltRoom {
  readonly fewest: number;
  readonly most: number;
  readonly ideal: number;
  /** From the shortest path to the longest. */
  private readonly stands: readonly Stand[];
  private readonly solved = new Map<number, Stand | null>();

  constructor(
    private readonly probe: Probe,
    stands: readonly Stand[],
    private readonly middleMm: number,
    private readonly pitchMm: number,
  ) {
    const teethOf = ({ path }: Stand): number => path.lengthMm / pitchMm;
    this.stands = stands.toSorted((a, b) => teethOf(a) - teethOf(b));
    this.fewest = wholeAbove(Math.min(...stands.map(teethOf)));
    this.most = wholeBelow(Math.max(...stands.map(teethOf)));
    this.ideal = teethOf(stands.reduce((a, b) => (this.offsetMm(b) < this.offsetMm(a) ? b : a)));
  }

  nearer(shorter: number, longer: number): number {
    const offset = (teeth: number): number => this.offsetMm(this.standFor(teeth));
    return offset(longer) < offset(shorter) - EPSILON ? longer : shorter;
  }

  /** From the middle of the travel. */
  offsetMm(stand: Stand | null): number {
    return Math.abs((stand?.movedMm ?? Infinity) - this.middleMm);
  }

  /** Null where something stands in the way between two stops. */
  standFor(beltTeeth: number): Stand | null {
    if (!this.solved.has(beltTeeth)) this.solved.set(beltTeeth, this.solve(beltTeeth));
    return this.solved.get(beltTeeth) ?? null;
  }

  /** The length is convex in the travel, so Newton's method falls steadily from a longer path. */
  private solve(beltTeeth: number): Stand | null {
    const lengthMm = beltTeeth * this.pitchMm;
    const moved = this.stands.map(({ movedMm }) => movedMm);
    let stand: Stand | Obstacle | undefined = this.stands.find(
      ({ path }) => path.lengthMm >= lengthMm * (1 - EPSILON),
    );
    for (let round = 0; isStand(stand) && round < 50; round++) {
      const excessMm = stand.path.lengthMm - lengthMm;
      const wantedMm = stand.movedMm - excessMm / stand.lengthPerTravel;
      const nextMm = clamp(wantedMm, Math.min(...moved), Math.max(...moved));
      if (Math.abs(excessMm) <= (nextMm === wantedMm ? 1e-11 : EPSILON) * lengthMm) return stand;
      stand = this.probe(nextMm);
    }
    return null;
  }
}
