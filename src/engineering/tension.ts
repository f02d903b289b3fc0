import { figure, figuresApart } from './figures.js';
import { beltSpeedMPerS, GRAVITY_M_PER_S2 } from './formulas.js';
import type { Notice } from './notices.js';
import type { Setup } from './setup.js';
import { rounded, step, type Step } from './step.js';

/** Pretension in each span over the load: Optibelt's rubber manual for a drive, else Elatech's. */
export const PRETENSION_SHARES = { drive: 0.55, axis: 1, conveyor: 0.5 } as const;

/** Take-up travel as a share of the centre distance (Optibelt's rubber timing-belt manual). */
const TAKE_UP_SHARE = 0.004;
/** A span that sags by more than this share of its length is slack. */
const NOTEWORTHY_SAG = 0.02;

/** The figures for fitting one belt. */
export interface Tension {
  readonly spanTensionN: number;
  readonly shaftLoadN: number;
  readonly spanFrequencyHz: number;
  readonly takeUpMm: number;
}

export interface Span {
  readonly spanMm: number;
  readonly centreDistanceMm: number;
  /** Belt beyond what the centre distance needs, from rounding up to a whole tooth. */
  readonly slackMm?: number;
}

export function tensionOf(spanTensionN: number, weightKgPerM: number, span: Span): Tension {
  return {
    spanTensionN,
    shaftLoadN: 2 * spanTensionN,
    // A taut string: f = √(T / (4 · m · s²)), with s in metres.
    spanFrequencyHz: Math.sqrt(spanTensionN / (4 * weightKgPerM * (span.spanMm / 1000) ** 2)),
    takeUpMm: TAKE_UP_SHARE * span.centreDistanceMm + (span.slackMm ?? 0) / 2,
  };
}

export function fittingSteps(tension: Tension, weightKgPerM: number, span: Span): Step[] {
  const { spanTensionN, shaftLoadN, spanFrequencyHz, takeUpMm } = tension;
  return [
    step(
      'Static shaft load',
      'F_a = 2 · T',
      rounded`2 · ${spanTensionN}`,
      shaftLoadN,
      'N',
      'MAKER',
    ),
    step(
      'Span frequency',
      'f = √(T / (4 · m_m · s²))',
      rounded`√(${spanTensionN} / (4 · ${weightKgPerM} · ${span.spanMm / 1000}²))`,
      spanFrequencyHz,
      'Hz',
      'MAKER',
    ),
    step(
      'Take-up',
      `x = ${TAKE_UP_SHARE} · a${span.slackMm ? ' + l_slack / 2' : ''}`,
      rounded`${TAKE_UP_SHARE} · ${span.centreDistanceMm}` +
        (span.slackMm ? rounded` + ${span.slackMm} / 2` : ''),
      takeUpMm,
      'mm',
      'MAKER',
    ),
  ];
}

const IDLERS_NOT_LAID_OUT: Notice = {
  code: 'IDLERS_NOT_LAID_OUT',
  message:
    'Idlers are checked for their size only. They lengthen the belt, and an inside idler can take ' +
    'teeth out of mesh.',
};

/** What the fitting figures leave out. The makers' pretension follows the load alone. */
export function fittingNotices(setup: Setup, tensionN: number, levelSpanMm: number): Notice[] {
  const { offer, size, pulley, conditions } = setup;
  const hasIdlers =
    (conditions.insideIdlerDiameterMm ?? conditions.outsideIdlerDiameterMm) !== null;
  const notices = hasIdlers ? [IDLERS_NOT_LAID_OUT] : [];
  const speed = beltSpeedMPerS(pulley.teeth, offer.belt.profile.pitchMm, pulley.speedRpm);
  const centrifugalN = size.weightKgPerM * speed ** 2;
  // A span of weight w sags by w · s / 8T.
  const tautN = (size.weightKgPerM * GRAVITY_M_PER_S2 * levelSpanMm) / 1000 / (8 * NOTEWORTHY_SAG);
  const neededN = Math.max(centrifugalN, tautN);
  if (tensionN >= neededN) return notices;
  const [has, needs] = figuresApart(tensionN, neededN);
  const cause =
    centrifugalN > tautN
      ? `the belt's own mass pulls it off the pulleys with ${needs} N at ${figure(speed)} m/s`
      : `a level span needs ${needs} N to sag by less than ${100 * NOTEWORTHY_SAG} %`;
  const message = `The load calls for a pretension of only ${has} N, but ${cause}. Ask the maker for a higher one.`;
  return [...notices, { code: 'LOW_PRETENSION', message }];
}
