// A span as a taut string: f = √(T / (4 · m · s²)), with m in kg/m and s in m.

/** A meter hardly reads a lower frequency. */
const MEASURABLE_HZ = 10;
const PROPPED_SPAN_MM = 1000;

export function spanFrequencyHz(tensionN: number, weightKgPerM: number, spanMm: number): number {
  return Math.sqrt(tensionN / (4 * weightKgPerM * (spanMm / 1000) ** 2));
}

export function tensionOfFrequencyN(
  frequencyHz: number,
  weightKgPerM: number,
  spanMm: number,
): number {
  return 4 * weightKgPerM * ((frequencyHz * spanMm) / 1000) ** 2;
}

/** For the span propped to 1 m; null where the free span can be measured, or is no longer. */
export function proppedFrequencyHz(
  tensionN: number,
  weightKgPerM: number,
  spanMm: number,
): number | null {
  const isMeasurable = spanFrequencyHz(tensionN, weightKgPerM, spanMm) >= MEASURABLE_HZ;
  if (isMeasurable || spanMm <= PROPPED_SPAN_MM) return null;
  return spanFrequencyHz(tensionN, weightKgPerM, PROPPED_SPAN_MM);
}
