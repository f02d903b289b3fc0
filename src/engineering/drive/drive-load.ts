// The forces in a power drive, with any number of pulleys.
import { givenPretensionStep, PRETENSION_SHARES } from '../fitting/pretension.js';
import type { Conditions, Load, Setup } from '../setup.js';
import { runningForceN, startingForceN, type ShaftLoad } from '../shaft-load.js';
import { rounded, step, type Step } from '../step.js';

/** The margin by which the slack span stays taut. */
const SLACK_MARGIN = 1.1;

/**
 * How the load changes the span forces, as shares of it. The belt's length stays the same, so the
 * slack span falls by the mean rise along the belt, F_m, and the tight span rises by the rest.
 */
export interface Swing {
  readonly fall: number;
  readonly rise: number;
}

export const TWO_PULLEYS: Swing = { fall: 0.5, rise: 0.5 };

function pretensionShare({ fall }: Swing): number {
  return fall > TWO_PULLEYS.fall ? SLACK_MARGIN * fall : PRETENSION_SHARES.drive;
}

/** T = 1.1 · F_m, but at least 0.55 · F_U, for the larger of the running and the starting force. */
export function usualTensionN(
  load: Pick<Load, 'runningN' | 'startingN'>,
  swing = TWO_PULLEYS,
): number {
  return pretensionShare(swing) * Math.max(load.runningN, load.startingN ?? 0);
}

export function driveLoad(
  shaft: ShaftLoad,
  serviceFactor: number,
  driverTeeth: number,
  pitchMm: number,
  { pretensionN }: Conditions,
  swing = TWO_PULLEYS,
): Load {
  const runningN = runningForceN(shaft, driverTeeth, pitchMm);
  const startingN = startingForceN(shaft, driverTeeth, pitchMm);
  const peakN = Math.max(serviceFactor * runningN, startingN ?? 0);
  const tensionN = pretensionN ?? usualTensionN({ runningN, startingN }, swing);
  // Where too little pretension lets the slack span go loose, the tight one carries the whole load.
  const tightSpanN = Math.max(tensionN + swing.rise * peakN, runningN, startingN ?? 0);
  return { runningN, serviceFactor, startingN, tightSpanN };
}

/** The slack span's force while the drive runs. It cannot push. */
export function slackSpanN(tensionN: number, runningN: number, fall: number): number {
  return Math.max(tensionN - fall * runningN, 0);
}

export function tensionSteps(
  { load, conditions }: Setup,
  tensionN: number,
  swing = TWO_PULLEYS,
): Step[] {
  const { runningN, serviceFactor, startingN, tightSpanN } = load;
  const orStart = (running: string, starting: string): string =>
    startingN === null ? running : `max(${running}, ${starting})`;
  const starting = rounded`${startingN ?? 0}`;
  const isPlain = swing.fall <= TWO_PULLEYS.fall;
  const share = isPlain ? `${PRETENSION_SHARES.drive}` : `${SLACK_MARGIN} · q_fall`;
  const shareNumbers = isPlain ? share : rounded`${SLACK_MARGIN} · ${swing.fall}`;
  const [rise, riseNumbers] =
    swing === TWO_PULLEYS ? ['/ 2', '/ 2'] : ['· q_rise', rounded`· ${swing.rise}`];
  const wholeN = Math.max(runningN, startingN ?? 0);
  const orWhole = (raised: string, whole: string): string =>
    tightSpanN === wholeN ? `max(${raised}, ${whole})` : raised;
  return [
    conditions.pretensionN === null
      ? step(
          'Span tension',
          `T = ${share} · ${orStart('F_U', 'F_A')}`,
          `${shareNumbers} · ${orStart(rounded`${runningN}`, starting)}`,
          tensionN,
          'N',
          isPlain ? 'MAKER' : 'PITCHLINE',
        )
      : givenPretensionStep('Span tension', tensionN),
    step(
      'Tight span',
      `F_T = ${orWhole(`T + ${orStart('c_s · F_U', 'F_A')} ${rise}`, wholeN > runningN ? 'F_A' : 'F_U')}`,
      orWhole(
        rounded`${tensionN} + ` +
          `${orStart(rounded`${serviceFactor} · ${runningN}`, starting)} ${riseNumbers}`,
        rounded`${wholeN}`,
      ),
      tightSpanN ?? 0,
      'N',
      'PITCHLINE',
    ),
  ];
}
