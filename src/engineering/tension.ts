import { rounded, step, type Step } from './step.js';

/** Take-up travel as a share of the centre distance (Optibelt's rubber timing-belt manual). */
const TAKE_UP_SHARE = 0.004;

/** The figures for fitting one belt. */
export interface Tension {
  readonly spanTensionN: number;
  readonly shaftLoadN: number;
  readonly spanFrequencyHz: number;
  readonly takeUpMm: number;
}

interface Span {
  readonly spanMm: number;
  readonly centreDistanceMm: number;
}

export function tensionOf(spanTensionN: number, weightKgPerM: number, span: Span): Tension {
  return {
    spanTensionN,
    shaftLoadN: 2 * spanTensionN,
    // A taut string: f = √(T / (4 · m · s²)), with s in metres.
    spanFrequencyHz: Math.sqrt(spanTensionN / (4 * weightKgPerM * (span.spanMm / 1000) ** 2)),
    takeUpMm: TAKE_UP_SHARE * span.centreDistanceMm,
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
      `x = ${TAKE_UP_SHARE} · a`,
      rounded`${TAKE_UP_SHARE} · ${span.centreDistanceMm}`,
      takeUpMm,
      'mm',
      'MAKER',
    ),
  ];
}
