import { isRefusal, plainReason, type Reason, type Refusal } from '../checks/rule.js';
import { figure, lengthText } from '../figures.js';
import { TAKE_UP_SHARE } from '../fitting/tension.js';
import { EPSILON, isAtMost } from '../formulas.js';
import type { BeltRoom } from '../supply/lengths.js';
import { findPath } from './find-path.js';
import { pullOn, tracePath, type Path } from './tangents.js';
import { around, wheelName, type Direction, type Wheel } from './wheels.js';

/** The points of the travel that are tried for a first sound path. */
const PROBES = 16;

/** The wheel starts at its coordinates, and moves along a straight line. */
export interface Slide {
  readonly wheel: number;
  readonly directionRad: number;
  readonly travelMm: number;
}

/** The tensioner at one point of its travel. */
export interface Stand {
  readonly path: Path;
  readonly movedMm: number;
  /** Belt taken up by 1 mm more; negative where that slackens it. */
  readonly lengthPerTravel: number;
  readonly takeUpMm: number;
}

/** The belts that a tensioner can take up, and where it stands for each. */
export class Tensioner implements BeltRoom {
  readonly fewest: number = 1;
  readonly most: number = 0;
  readonly ideal: number = 0;
  /** Why it takes no belt; empty if it takes one. */
  readonly reasons: readonly Reason[] = [];
  /** The sound point nearest to the middle of the travel. It settles the belt's direction. */
  private readonly anchor: Stand | null = null;
  private readonly outOfReach: Refusal;
  private readonly stands = new Map<number, Stand | Refusal>();

  constructor(
    private readonly wheels: readonly Wheel[],
    private readonly slide: Slide,
    private readonly pitchMm: number,
    directions: readonly Direction[],
  ) {
    const message = `The ${wheelName(slide.wheel)} cannot take up the belt within its travel.`;
    this.outOfReach = { reasons: [noLength(slide.wheel, message)] };
    const middle = this.standAt(slide.travelMm / 2, directions);
    let sound = isRefusal(middle) ? null : middle;
    for (let probe = 0; probe <= PROBES; probe++) {
      // From the middle outwards.
      const steps = (probe % 2 === 0 ? 1 : -1) * Math.ceil(probe / 2);
      const stand =
        probe === 0 ? middle : this.standAt(slide.travelMm * (0.5 + steps / PROBES), directions);
      if (isRefusal(stand)) continue;
      sound ??= stand;
      this.anchor = stand;
      this.stands.clear();
      const teeth = stand.path.lengthMm / pitchMm;
      const first = [Math.floor(teeth), Math.ceil(teeth)].find((each) => this.takes(each));
      if (first === undefined) continue;
      [this.fewest, this.most] = [this.lastTaken(first, -1), this.lastTaken(first, 1)];
      // With no sound path at the middle, the best belt is the one at that end of the room.
      const beyondMm = stand.lengthPerTravel * (slide.travelMm / 2 - stand.movedMm);
      this.ideal = this.lengthAtMiddle(stand, beyondMm) / pitchMm;
      return;
    }
    this.reasons = sound ? [this.noBelt(sound)] : isRefusal(middle) ? middle.reasons : [];
  }

  nearer(shorter: number, longer: number): number {
    const offset = (teeth: number): number => {
      const stand = this.standFor(teeth);
      return isRefusal(stand) ? Infinity : Math.abs(stand.movedMm - this.slide.travelMm / 2);
    };
    return offset(longer) < offset(shorter) - EPSILON ? longer : shorter;
  }

  /** Refused where the path is impossible there, or leaves no room for the take-up. */
  standFor(beltTeeth: number): Stand | Refusal {
    let stand = this.stands.get(beltTeeth);
    if (!stand) this.stands.set(beltTeeth, (stand = this.solve(beltTeeth * this.pitchMm)));
    return stand;
  }

  private takes(beltTeeth: number): boolean {
    return !isRefusal(this.standFor(beltTeeth));
  }

  /** Bisects from a belt that it takes. No wheel takes up more than twice its travel. */
  private lastTaken(first: number, sign: number): number {
    let [taken, refused] = [0, Math.ceil((2 * this.slide.travelMm) / this.pitchMm) + 1];
    while (refused - taken > 1) {
      const middle = (taken + refused) >> 1;
      if (this.takes(first + sign * middle)) taken = middle;
      else refused = middle;
    }
    return first + sign * taken;
  }

  private lengthAtMiddle({ path }: Stand, beyondMm: number): number {
    const middle = this.standAt(this.slide.travelMm / 2, [path.direction]);
    return isRefusal(middle) ? path.lengthMm + 2 * beyondMm : middle.path.lengthMm;
  }

  /** The length is convex in the travel, so Newton's method closes in from one side. */
  private solve(lengthMm: number): Stand | Refusal {
    const { anchor, slide, outOfReach } = this;
    if (!anchor) return outOfReach;
    const { direction } = anchor.path;
    let stand = anchor;
    for (let round = 0; Math.abs(stand.path.lengthMm - lengthMm) > 1e-12 * lengthMm; round++) {
      const wantedMm = stand.movedMm + (lengthMm - stand.path.lengthMm) / stand.lengthPerTravel;
      const movedMm = Math.min(Math.max(wantedMm, 0), slide.travelMm);
      if (round === 30 || !(movedMm !== stand.movedMm && movedMm >= 0)) return outOfReach;
      const next = this.soundTowards(stand, movedMm);
      if (!next || next.lengthPerTravel * anchor.lengthPerTravel <= 0) return outOfReach;
      stand = next;
    }
    const tautMm = stand.movedMm + Math.sign(stand.lengthPerTravel) * stand.takeUpMm;
    if (!(tautMm >= -EPSILON && isAtMost(tautMm, slide.travelMm))) return outOfReach;
    const refusal = [stand.movedMm, tautMm]
      .map((at) => this.standAt(at, [direction]))
      .find(isRefusal);
    return refusal ?? stand;
  }

  /** A step that leaves the belt, or runs into a wheel, is halved. */
  private soundTowards(from: Stand, movedMm: number): Stand | null {
    for (let share = 1; share > 1 / 64; share /= 2) {
      const stepMm = share * (movedMm - from.movedMm);
      const path = tracePath(this.wheelsAt(from.movedMm + stepMm), from.path.direction);
      // Its wrap, or a neighbour's, jumps by a whole turn where the belt comes off.
      const isOn = path.wrapsRad.every(
        (wrap, index) => Math.abs(wrap - around(from.path.wrapsRad, index)) < Math.PI,
      );
      if (isOn) return this.standOn(path, from.movedMm + stepMm);
    }
    return null;
  }

  private standAt(movedMm: number, directions: readonly Direction[]): Stand | Refusal {
    const path = findPath(this.wheelsAt(movedMm), directions);
    return isRefusal(path) ? path : this.standOn(path, movedMm);
  }

  private standOn(path: Path, movedMm: number): Stand {
    const { wheel, directionRad } = this.slide;
    // A wheel takes up belt as it moves against the belt's pull.
    const [x, y] = pullOn(path, wheel, 1, 1);
    const lengthPerTravel = -(x * Math.cos(directionRad) + y * Math.sin(directionRad));
    const takeUpMm = (TAKE_UP_SHARE * straightMm(path)) / Math.abs(lengthPerTravel);
    return { path, movedMm, lengthPerTravel, takeUpMm };
  }

  private wheelsAt(movedMm: number): Wheel[] {
    const { wheel, directionRad } = this.slide;
    const moving = around(this.wheels, wheel);
    return this.wheels.with(wheel, {
      ...moving,
      xMm: moving.xMm + movedMm * Math.cos(directionRad),
      yMm: moving.yMm + movedMm * Math.sin(directionRad),
    });
  }

  private noBelt({ path, lengthPerTravel, takeUpMm }: Stand): Reason {
    const { wheel, travelMm } = this.slide;
    const advice =
      Number.isFinite(takeUpMm) && Math.abs(lengthPerTravel) > 0.01
        ? `The belt is about ${lengthText(path.lengthMm)} mm long, and needs ${figure(takeUpMm)} mm of that travel as take-up.`
        : 'In that direction it takes up no belt.';
    const message = `No belt of whole teeth fits within the ${figure(travelMm)} mm that the ${wheelName(wheel)} travels. ${advice}`;
    return noLength(wheel, message);
  }
}

function noLength(wheel: number, message: string): Reason {
  return {
    ...plainReason('NO_BELT_LENGTH_IN_RANGE', 'belt of whole teeth', message),
    wheels: [wheel],
  };
}

/** All spans together. */
export function straightMm({ spans }: Path): number {
  return spans.reduce((sum, span) => sum + span.lengthMm, 0);
}
