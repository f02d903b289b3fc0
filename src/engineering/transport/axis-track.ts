import type { Offer } from '../../catalogue/belt.js';
import { CLEARANCE_MM } from '../checks/clearance.js';
import type { Rule } from '../checks/rule.js';
import { figure, teethText } from '../figures.js';
import { pitchDiameterMm, wholeAbove } from '../formulas.js';
import { PRETENSION_SHARES } from '../tension.js';
import type { Run, Track, TransportSetup } from './transport-job.js';

/** What every built-in sheet that names a clamp asks for. */
export const ASSUMED_CLAMP_TEETH = 8;

export interface AxisFrame {
  readonly travelMm: number;
  readonly carriageLengthMm: number | null;
  readonly centreDistanceMm: number | null;
  readonly clampTeeth: number | null;
}

export interface AxisRun extends Run {
  readonly clampTeeth: number;
  readonly carriageLengthMm: number;
  /** The belt outside the clamps. */
  readonly freeLengthMm: number;
}

const TRAVEL: Rule<TransportSetup<AxisRun>> = {
  code: 'TRAVEL_DOES_NOT_FIT',
  unit: 'mm',
  subject: () => 'centre distance',
  explain: ({ pulley, run }, distance, needed) =>
    `The centre distance is ${distance} mm, but the travel, a carriage of ` +
    `${figure(run.carriageLengthMm)} mm and pulleys of ${teethText(pulley.teeth)} need ${needed} mm.`,
};

/** An open belt round two equal pulleys, with both ends clamped to the carriage. */
export function axisTrack(frame: AxisFrame): Track<AxisRun> {
  const clampTeeth = ({ belt }: Offer): number =>
    Math.max(frame.clampTeeth ?? 0, belt.minClampTeeth ?? ASSUMED_CLAMP_TEETH);
  const clampsMm = (offer: Offer): number => 2 * clampTeeth(offer) * offer.belt.profile.pitchMm;
  const carriageMm = (offer: Offer): number =>
    Math.max(frame.carriageLengthMm ?? 0, clampsMm(offer));
  const sweptMm = (offer: Offer): number => frame.travelMm + carriageMm(offer);

  return {
    form: 'OPEN',
    pretensionShare: PRETENSION_SHARES.axis,
    lay(offer, teeth, minLengthMm) {
      const { pitchMm } = offer.belt.profile;
      // Cut length = 2 · a + this: the two half wraps, less the carriage, and the clamped ends.
      const restMm = teeth * pitchMm - carriageMm(offer) + clampsMm(offer);
      const neededMm = sweptMm(offer) + pitchDiameterMm(teeth, pitchMm) + 2 * CLEARANCE_MM;
      const exactMm =
        frame.centreDistanceMm === null
          ? Math.max(2 * neededMm + restMm, minLengthMm)
          : Math.max(2 * frame.centreDistanceMm + restMm, clampsMm(offer));
      const beltLengthMm = wholeAbove(exactMm / pitchMm) * pitchMm;
      const centreDistanceMm = frame.centreDistanceMm ?? (beltLengthMm - restMm) / 2;
      return {
        beltLengthMm,
        centreDistanceMm,
        onBedMm: 0,
        slackMm: frame.centreDistanceMm === null ? 0 : Math.max(beltLengthMm - exactMm, 0),
        clampTeeth: clampTeeth(offer),
        carriageLengthMm: carriageMm(offer),
        freeLengthMm: beltLengthMm - clampsMm(offer),
      };
    },
    roomMm: (offer) => (frame.centreDistanceMm ?? Infinity) - sweptMm(offer),
    inspect(setup, inspector) {
      const { offer, pulley, run } = setup;
      const neededMm = sweptMm(offer) + pitchDiameterMm(pulley.teeth, offer.belt.profile.pitchMm);
      inspector.atLeast(TRAVEL, setup, run.centreDistanceMm, neededMm);
    },
  };
}
