import type { Offer, Size } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { mayCarry } from '../checks/capacity.js';
import { inspectSetup } from '../checks/inspect-setup.js';
import { isMadeSo } from '../checks/length.js';
import { beltSpeedMPerS, EPSILON, teethInMesh } from '../formulas.js';
import { readConditions, readSeat } from '../input/conditions.js';
import type { Page } from '../input/page.js';
import { readPulley } from '../input/pulley-range.js';
import type { PulleyInput, PulleyRange, TeethRange } from '../input/pulley-range.js';
import { optionalPositive, wrapAngleDeg, zeroOrMore, type Maybe } from '../input/values.js';
import { maxBeltSpeedMPerS } from '../limits.js';
import { largestPulley, type BestCase, type Job, type Plan } from '../selection/job.js';
import { readScope, type SelectionInput } from '../selection/scope.js';
import { select, type Selection } from '../selection/select.js';
import { contactOf, type Conditions, type Load, type Seat, type Setup } from '../setup.js';
import { readShaftLoad, runningForceN, startingForceN, type ShaftLoad } from '../shaft-load.js';
import { mayTakeShaft } from '../supply/stock.js';
import type { Work } from '../work.js';
import { Candidate } from './candidate.js';

/** Exactly one of power, torque and force. Speed, torque and pulley are those of the smaller pulley. */
export interface RankBeltsInput extends SelectionInput {
  readonly powerKw?: Maybe<number>;
  readonly torqueNm?: Maybe<number>;
  readonly forceN?: Maybe<number>;
  readonly speedRpm: number;
  readonly startTorqueNm?: Maybe<number>;
  readonly pulley?: Maybe<PulleyInput>;
  readonly shaftMm?: Maybe<number>;
  /** 180 by default. */
  readonly wrapAngleDeg?: Maybe<number>;
  readonly beltLengthMm?: Maybe<number>;
  readonly allWidths?: Maybe<boolean>;
}

export interface Ranking extends Selection {
  readonly candidates: readonly Candidate[];
}

interface Request {
  readonly shaft: ShaftLoad;
  readonly serviceFactor: number;
  readonly pulleys: PulleyRange;
  readonly seat: Seat;
  readonly wrapAngleDeg: number;
  readonly beltLengthMm: number | null;
}

export function* searchBelts(
  catalogue: Catalogue,
  input: RankBeltsInput,
  page: Page = {},
): Work<Ranking> {
  const speedRpm = zeroOrMore('speedRpm', input.speedRpm);
  const shaft = readShaftLoad(input, ['powerKw', 'torqueNm', 'forceN'], 'speedRpm', speedRpm);
  // A power, with unjointed belts to choose from, most likely means a power drive.
  const isForPower = shaft.given === 'powerKw' && (input.variants?.includes('FLEX') ?? true);
  const conditions = readConditions(input, 'UNKNOWN', {
    purpose: isForPower ? 'POWER_DRIVE' : 'UNKNOWN',
  });
  const scope = readScope(catalogue, input, conditions, input.allWidths ?? false);
  const request: Request = {
    shaft,
    serviceFactor: scope.serviceFactor.value,
    pulleys: readPulley(input.pulley),
    seat: readSeat('pulley', 'shaftMm', input.shaftMm, 2),
    wrapAngleDeg: wrapAngleDeg(input.wrapAngleDeg),
    beltLengthMm: optionalPositive('beltLengthMm', input.beltLengthMm),
  };
  const job: Job<Setup> = {
    plan: (offer, under) => new RankingPlan(request, offer, under),
    inspect: inspectSetup,
    isBoundExact: request.seat.shaftMm === null,
    prefersStock: false,
    suggests: true,
  };
  const [candidates, selection] = yield* select(
    job,
    scope,
    page,
    (trial, rank) => new Candidate(trial, rank, shaft),
  );
  // A spread would count the belts.
  return Object.assign(selection, { candidates });
}

/** At a fixed speed a larger pulley always carries more, until the belt runs too fast. */
class RankingPlan implements Plan<Setup> {
  readonly range: TeethRange;
  private readonly specificForceNPerMm: number;
  private readonly fastestTeeth: number;

  constructor(
    private readonly request: Request,
    private readonly offer: Offer,
    private readonly conditions: Conditions,
  ) {
    const { belt } = offer;
    const { speedRpm } = request.shaft;
    this.range = request.pulleys(belt, conditions.bendsBack);
    this.specificForceNPerMm = belt.curve.at(speedRpm) ?? 0;
    const speedPerTooth = beltSpeedMPerS(1, belt.profile.pitchMm, speedRpm);
    this.fastestTeeth = Math.floor((maxBeltSpeedMPerS(belt) * (1 + EPSILON)) / speedPerTooth);
  }

  mayPass(size: Size, from: number, to: number): boolean {
    const { offer, request, conditions } = this;
    const { beltLengthMm } = request;
    const teeth = Math.min(to, this.fastestTeeth);
    if (teeth < from) return false;
    const meshed = teethInMesh(teeth, request.wrapAngleDeg);
    return (
      mayCarry(offer, size, this.loadOn(teeth), this.specificForceNPerMm, meshed) &&
      mayTakeShaft(offer.belt.profile, teeth, request.seat.shaftMm) &&
      (beltLengthMm === null || isMadeSo({ offer, size, beltLengthMm, conditions }))
    );
  }

  bestCase(_size: Size, from: number, to: number): BestCase {
    const { beltLengthMm } = this.request;
    const teeth = Math.min(to, this.fastestTeeth);
    const pulley = [from, to] as const;
    return {
      teethInMesh: teethInMesh(teeth, this.request.wrapAngleDeg),
      lengthsMm: beltLengthMm === null ? null : [beltLengthMm, beltLengthMm],
      pulleys: [pulley, pulley],
      shaftMm: this.request.seat.shaftMm,
      bareLoad: this.loadOn(teeth),
    };
  }

  setUps(size: Size, teeth: number): Setup[] {
    const { offer, conditions } = this;
    const { shaft, seat, beltLengthMm } = this.request;
    const pulley = contactOf(offer, seat, teeth, shaft.speedRpm, this.request.wrapAngleDeg);
    const load = this.loadOn(teeth);
    return [{ offer, size, pulley, contacts: [pulley], load, beltLengthMm, conditions }];
  }

  bestPulleys(size: Size): number[] {
    const top = Math.min(this.range.to, this.fastestTeeth);
    return [largestPulley(this.offer, size, this.conditions, this.range.from, top)];
  }

  private loadOn(teeth: number): Load {
    const { shaft, serviceFactor } = this.request;
    const { pitchMm } = this.offer.belt.profile;
    return {
      runningN: runningForceN(shaft, teeth, pitchMm),
      serviceFactor,
      startingN: startingForceN(shaft, teeth, pitchMm),
      tightSpanN: null,
    };
  }
}
