// The loop of an omega drive: up round one back idler, over the drive pulley, and down round the other.
import type { Belt, Size } from '../../catalogue/belt.js';
import { CLEARANCE_MM } from '../checks/clearance.js';
import { pitchDiameterMm } from '../formulas.js';
import { cordDepthMm, minIdlerDiameterMm } from '../limits.js';
import type { Conditions } from '../setup.js';
import { rounded, step, type Step } from '../step.js';
import type { AxisSetup } from './axis-track.js';

/** The span from pulley to idler is over this many belt widths (Elatech). */
const SPAN_IN_WIDTHS = 3;

export interface OmegaLoop {
  readonly idlerDiameterMm: number;
  readonly idlerPitchDiameterMm: number;
  /** Between the idlers' centres. */
  readonly idlerSpacingMm: number;
  /** From the pulley to each idler. */
  readonly spanMm: number;
  readonly loopLengthMm: number;
}

/** As given, or else the smallest that the belt allows. */
export function omegaIdlerMm(belt: Belt, { idlers }: Conditions): number {
  const given = idlers.find(({ side }) => side === 'outside');
  return given?.diameterMm ?? minIdlerDiameterMm(belt, 'outside');
}

export function omegaLoop(
  belt: Belt,
  size: Size,
  teeth: number,
  conditions: Conditions,
): OmegaLoop {
  const { pitchMm } = belt.profile;
  const idlerDiameterMm = omegaIdlerMm(belt, conditions);
  const idlerPitchDiameterMm = idlerDiameterMm + 2 * cordDepthMm(belt, 'outside');
  const idlerSpacingMm = pitchDiameterMm(teeth, pitchMm) + idlerPitchDiameterMm;
  // The span at which the pulley's flange clears the idlers.
  const clearMm = Math.sqrt(CLEARANCE_MM * (idlerSpacingMm + CLEARANCE_MM));
  const spanMm = Math.floor(Math.max(SPAN_IN_WIDTHS * size.widthMm, clearMm)) + 1;
  const loopLengthMm = 2 * spanMm + (teeth * pitchMm + Math.PI * idlerPitchDiameterMm) / 2;
  return { idlerDiameterMm, idlerPitchDiameterMm, idlerSpacingMm, spanMm, loopLengthMm };
}

export function loopStep({ offer, pulley }: AxisSetup, loop: OmegaLoop): Step {
  const { pitchMm } = offer.belt.profile;
  return step(
    'Loop',
    'l_loop = 2 · s_loop + (z · t + π · d_idler) / 2',
    rounded`2 · ${loop.spanMm} + (${pulley.teeth} · ${pitchMm} + π · ${loop.idlerPitchDiameterMm}) / 2`,
    loop.loopLengthMm,
    'mm',
    'MECHANICS',
  );
}
