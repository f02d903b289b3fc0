import type { Offer, Size } from '../../catalogue/belt.js';
import { CLEARANCE_MM } from '../checks/clearance.js';
import type { Rule } from '../checks/rule.js';
import { Tally } from '../checks/tally.js';
import { figure, teethText } from '../figures.js';
import { PRETENSION_SHARES } from '../fitting/pretension.js';
import { pitchDiameterMm, wholeAbove } from '../formulas.js';
import { minClampTeeth } from '../limits.js';
import type { Conditions } from '../setup.js';
import { minLengthMm, nextMadeTeeth } from '../supply/lengths.js';
import { inspectStiffness, type StiffnessLimits } from './axis-stiffness.js';
import type { Motion } from './motion.js';
import { omegaIdlerMm, omegaLoop, type OmegaLoop } from './omega.js';
import type { Run, Track, TransportSetup } from './transport-setup.js';

export const AXIS_LAYOUTS = ['TWO_PULLEYS', 'OMEGA'] as const;
export type AxisLayout = (typeof AXIS_LAYOUTS)[number];

export interface AxisFrame extends StiffnessLimits {
  readonly layout: AxisLayout;
  readonly travelMm: number;
  readonly carriageLengthMm: number | null;
  readonly centreDistanceMm: number | null;
  readonly clampTeeth: number | null;
}

export interface AxisRun extends Run {
  readonly clampTeeth: number;
  readonly carriageLengthMm: number;
  /** The least centre distance that gives the travel. */
  readonly neededMm: number;
  /** The belt outside the clamps, on either side of the drive pulley, where the axis is softest. */
  readonly shortSpanMm: number;
  readonly longSpanMm: number;
  readonly omega: OmegaLoop | null;
}

export type AxisSetup = TransportSetup<AxisRun>;

const TRAVEL: Rule<AxisSetup> = {
  code: 'TRAVEL_DOES_NOT_FIT',
  unit: 'mm',
  needs: [],
  subject: ({ run }) => (run.omega ? 'distance between the clamps' : 'centre distance'),
  explain: (setup, distance, needed) => {
    const carriage = `a carriage of ${figure(setup.run.carriageLengthMm)} mm`;
    const parts = setup.run.omega
      ? ` and ${carriage}`
      : `, ${carriage} and pulleys of ${teethText(setup.pulley.teeth)}`;
    return `The ${TRAVEL.subject(setup)} is ${distance} mm, but the travel${parts} need ${needed} mm.`;
  },
};

/** An open belt: clamped to the carriage and led round two pulleys, or clamped to the frame. */
export function axisTrack(frame: AxisFrame, motion: Motion): Track<AxisRun> {
  const isOmega = frame.layout === 'OMEGA';
  const roomMm = (frame.centreDistanceMm ?? Infinity) - frame.travelMm;
  return {
    pretensionShare: PRETENSION_SHARES.axis,
    pulleyCount: isOmega ? 1 : 2,
    laysOutBackIdlers: isOmega,
    leastOnBedMm: 0,
    lay: (...choice) =>
      isOmega ? layOmega(frame, ...choice) : layTwoPulleys(frame, motion, ...choice),
    roomMm(offer, conditions) {
      if (!isOmega) return roomMm - Math.max(frame.carriageLengthMm ?? 0, clampsMm(frame, offer));
      return roomMm < (frame.carriageLengthMm ?? 0) - 1
        ? 0
        : roomMm - 2 * omegaIdlerMm(offer.belt, conditions);
    },
    inspect(setup, inspector) {
      const { offer, size, run } = setup;
      inspector.atLeast(TRAVEL, setup, run.centreDistanceMm, run.neededMm);
      inspectStiffness(frame, motion, offer, size, run, inspector);
    },
    mayPass(offer, size, smallest, largest) {
      // The long span and the two together both grow with the pulley.
      const leastMm = smallest.shortSpanMm + smallest.longSpanMm - largest.longSpanMm;
      const stiffest = { ...smallest, shortSpanMm: Math.max(leastMm, frame.travelMm / 2) };
      const tally = new Tally();
      inspectStiffness(frame, motion, offer, size, stiffest, tally);
      return tally.passes;
    },
  };
}

function clampTeeth(frame: AxisFrame, { belt }: Offer): number {
  return Math.max(frame.clampTeeth ?? 0, minClampTeeth(belt));
}

function clampsMm(frame: AxisFrame, offer: Offer): number {
  return 2 * clampTeeth(frame, offer) * offer.belt.profile.pitchMm;
}

/** The belt is `runs` centre distances and `restMm` long. It is cut at the next length made. */
function cutToFrame(
  frame: AxisFrame,
  offer: Offer,
  shortestMm: number,
  { runs, restMm, neededMm }: { runs: number; restMm: number; neededMm: number },
): Pick<Run, 'beltLengthMm' | 'centreDistanceMm' | 'slackMm'> {
  const { pitchMm } = offer.belt.profile;
  const givenMm = frame.centreDistanceMm;
  const exactMm =
    givenMm === null
      ? Math.max(runs * (neededMm + 2 * CLEARANCE_MM) + restMm, shortestMm)
      : Math.max(runs * givenMm + restMm, clampsMm(frame, offer));
  const made = nextMadeTeeth(offer, exactMm / pitchMm);
  const beltLengthMm = (made < Infinity ? made : wholeAbove(exactMm / pitchMm)) * pitchMm;
  return {
    beltLengthMm,
    centreDistanceMm: givenMm ?? (beltLengthMm - restMm) / runs,
    slackMm: givenMm === null ? 0 : Math.max(beltLengthMm - exactMm, 0),
  };
}

function layTwoPulleys(
  frame: AxisFrame,
  { counterweightKg }: Motion,
  offer: Offer,
  size: Size,
  teeth: number,
  { fabric }: Conditions,
): AxisRun {
  const { pitchMm } = offer.belt.profile;
  const diameterMm = pitchDiameterMm(teeth, pitchMm);
  const clampedMm = clampsMm(frame, offer);
  const carriageLengthMm = Math.max(frame.carriageLengthMm ?? 0, clampedMm);
  const neededMm = frame.travelMm + carriageLengthMm + diameterMm;
  // The two half wraps, less the carriage, and the clamped ends.
  const restMm = teeth * pitchMm - carriageLengthMm + clampedMm;
  const { beltLengthMm, centreDistanceMm, slackMm } = cutToFrame(
    frame,
    offer,
    minLengthMm(offer, size, fabric),
    { runs: 2, restMm, neededMm },
  );
  // The spans are nearest to equal, and so softest, with the carriage at the far pulley.
  const shortSpanMm = centreDistanceMm - diameterMm / 2 - carriageLengthMm;
  return {
    beltLengthMm,
    centreDistanceMm,
    // A counterweight leaves no run free. The travel is taken to lie midway between the pulleys.
    spanMm:
      counterweightKg > 0
        ? (centreDistanceMm - carriageLengthMm + frame.travelMm) / 2
        : centreDistanceMm,
    movingMm: beltLengthMm,
    onBedMm: 0,
    slackMm,
    clampTeeth: clampTeeth(frame, offer),
    carriageLengthMm,
    neededMm,
    shortSpanMm,
    longSpanMm: beltLengthMm - clampedMm - shortSpanMm,
    omega: null,
  };
}

function layOmega(
  frame: AxisFrame,
  offer: Offer,
  size: Size,
  teeth: number,
  conditions: Conditions,
): AxisRun {
  const omega = omegaLoop(offer.belt, size, teeth, conditions);
  const clampedMm = clampsMm(frame, offer);
  const carriageLengthMm = Math.max(
    frame.carriageLengthMm ?? 0,
    omega.idlerSpacingMm + omega.idlerPitchDiameterMm,
  );
  const neededMm = frame.travelMm + carriageLengthMm;
  // The loop takes the place of the run between the idlers.
  const restMm = omega.loopLengthMm - omega.idlerSpacingMm + clampedMm;
  const shortestMm = minLengthMm(offer, size, conditions.fabric);
  const { beltLengthMm, centreDistanceMm, slackMm } = cutToFrame(frame, offer, shortestMm, {
    runs: 1,
    restMm,
    neededMm,
  });
  // Softest at mid travel.
  const halfMm = (beltLengthMm - clampedMm) / 2;
  return {
    beltLengthMm,
    centreDistanceMm,
    spanMm: centreDistanceMm - (carriageLengthMm + omega.idlerSpacingMm) / 2,
    movingMm: 0,
    onBedMm: 0,
    slackMm,
    clampTeeth: clampTeeth(frame, offer),
    carriageLengthMm,
    neededMm,
    shortSpanMm: halfMm,
    longSpanMm: halfMm,
    omega,
  };
}
