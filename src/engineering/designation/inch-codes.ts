// Inch belts are named by tenths of an inch of length and hundredths of width, both rounded.
import { MM_PER_INCH } from '../../catalogue/order-code.js';

/** 187 L is 50 teeth, or 18.75 in. A code that is no whole number of teeth is taken as it stands. */
export function lengthOfCodeMm(code: number, pitchMm: number): number {
  const lengthMm = (code * MM_PER_INCH) / 10;
  const wholeMm = Math.round(lengthMm / pitchMm) * pitchMm;
  return Math.abs(wholeMm - lengthMm) <= 0.051 * MM_PER_INCH ? wholeMm : lengthMm;
}

/** 037 is 3/8 in. */
export function widthOfCodeMm(code: number): number {
  const sixteenths = Math.round((16 * code) / 100) / 16;
  return MM_PER_INCH * (Math.abs(sixteenths - code / 100) < 0.008 ? sixteenths : code / 100);
}
