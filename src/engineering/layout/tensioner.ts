// Which belt a tensioner takes, and where it then stands.
import type { Offer } from '../../catalogue/belt.js';
import { CLEARANCE_MM } from '../checks/clearance.js';
import { isRefusal, plainReason, type Refusal } from '../checks/rule.js';
import { figure, lengthText } from '../figures.js';
import { EPSILON, isAtMost } from '../formulas.js';
import { chooseBeltTeeth, lengthRank, type BeltTeethRange } from '../supply/lengths.js';
import { standAt, type Slide, type Stand } from './slide.js';
import { stopsOf, stretchesOf, type Obstacle, type Stretch } from './stretch.js';
import { around, distanceMm, wheelName, type Direction, type Wheel } from './wheels.js';

export interface Tensioned {
  readonly stand: Stand | Refusal;
  /** Null with a refusal. */
  readonly beltLengthMm: number | null;
}

export class Tensioner {
  /** The sound stop nearest to the middle, which settles the belt's direction; else why that is not. */
  private readonly anchor: Stand | Refusal;
  private readonly stretches: readonly Stretch[] = [];

  constructor(
    private readonly wheels: readonly Wheel[],
    private readonly slide: Slide,
    private readonly pitchMm: number,
    directions: readonly Direction[],
  ) {
    const middleMm = slide.travelMm / 2;
    this.anchor = stopsOf(slide.travelMm)
      .sort((a, b) => Math.abs(a - middleMm) - Math.abs(b - middleMm) + EPSILON * (a - b))
      .slice(1)
      .reduce(
        (found, movedMm) => {
          const stand = isRefusal(found) ? standAt(wheels, slide, movedMm, directions) : found;
          return isRefusal(stand) ? found : stand;
        },
        standAt(wheels, slide, middleMm, directions),
      );
    if (isRefusal(this.anchor)) return;
    const { direction } = this.anchor.path;
    const leaving = (gapMm: number): Stretch[] =>
      stretchesOf((movedMm) => this.probe(movedMm, direction, gapMm), slide.travelMm, pitchMm);
    // Where it is always too near a pulley, it stands there for the checks to say so.
    const clear = leaving(CLEARANCE_MM);
    this.stretches = clear.length > 0 ? clear : leaving(0);
  }

  /** With the best belt that is made, or else one that is not, for the checks to refuse. */
  take(offer: Offer, made: BeltTeethRange): Tensioned {
    const [best] = this.stretches
      .flatMap((stretch) => {
        const teeth = chooseBeltTeeth(offer, made, stretch);
        const stand = stretch.standFor(teeth);
        if (!stand) return [];
        const rank = lengthRank(offer, made, teeth);
        return [{ stand, teeth, rank, offsetMm: stretch.offsetMm(stand) }];
      })
      .sort((a, b) => a.rank - b.rank || a.offsetMm - b.offsetMm);
    if (best) return { stand: best.stand, beltLengthMm: best.teeth * this.pitchMm };
    const { anchor } = this;
    return { stand: isRefusal(anchor) ? anchor : this.noBelt(anchor), beltLengthMm: null };
  }

  /** It may stand where the path is sound, and still is after the take-up. */
  private probe(movedMm: number, direction: Direction, gapMm: number): Stand | Obstacle {
    const { wheels, slide } = this;
    const stand = standAt(wheels, slide, movedMm, [direction]);
    if (isRefusal(stand)) return `path at ${stand.reasons[0]?.wheels?.join() ?? ''}`;
    if (!this.clearsPulleys(stand, gapMm)) return 'flanges';
    const tautMm = movedMm + Math.sign(stand.lengthPerTravel) * stand.takeUpMm;
    if (tautMm < -EPSILON) return 'start of the travel';
    if (!isAtMost(tautMm, slide.travelMm)) return 'end of the travel';
    return isRefusal(standAt(wheels, slide, tautMm, [direction])) ? 'path once taut' : stand;
  }

  private clearsPulleys({ path: { wheels } }: Stand, gapMm: number): boolean {
    const own = around(wheels, this.slide.wheel);
    const clears = (other: Wheel): boolean =>
      isAtMost(own.radiusMm + other.radiusMm + gapMm, distanceMm(own, other));
    return (
      own.teeth === null ||
      wheels.every((each) => each === own || each.teeth === null || clears(each))
    );
  }

  private noBelt({ path, lengthPerTravel, takeUpMm }: Stand): Refusal {
    const { wheel, travelMm } = this.slide;
    const advice =
      Math.abs(lengthPerTravel) > 0.01
        ? `The belt is about ${lengthText(path.lengthMm)} mm long, and needs ${figure(takeUpMm)} mm of that travel as take-up.`
        : 'In that direction it takes up no belt.';
    const message = `No belt of whole teeth fits within the ${figure(travelMm)} mm that the ${wheelName(wheel)} travels. ${advice}`;
    const reason = plainReason('NO_BELT_LENGTH_IN_RANGE', 'belt of whole teeth', message);
    return { reasons: [{ ...reason, wheels: [wheel] }] };
  }
}
