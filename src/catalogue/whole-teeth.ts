/** Teeth times pitch is off by far less. */
const SLACK_MM = 1e-9;

/**
 * The teeth of a length as makers print it; null if it makes no whole number. Besides a near miss,
 * that is the length rounded or cut to whole millimetres: 1029 and 1028 mm for 81 half inches.
 */
export function wholeTeethOf(lengthMm: number, pitchMm: number): number | null {
  const teeth = Math.round(lengthMm / pitchMm);
  const shortByMm = teeth * pitchMm - lengthMm;
  const isNear = Number.isInteger(lengthMm)
    ? shortByMm > -0.5 - SLACK_MM && shortByMm < 1 - SLACK_MM && Math.abs(shortByMm) < pitchMm / 4
    : Math.abs(shortByMm) < Math.min(0.5, pitchMm / 10);
  return isNear && teeth > 0 ? teeth : null;
}

/** Undoes such a rounding. */
export function unroundedMm(lengthMm: number, pitchMm: number): number {
  const teeth = wholeTeethOf(lengthMm, pitchMm);
  return teeth === null ? lengthMm : teeth * pitchMm;
}
