// The single figures that a sheet prints twice, or that follow from each other.
import { rounded } from '../../../catalogue/validation/text.js';
import type { SheetDraft } from '../printed.js';
import type { SheetText } from '../text/sheet-text.js';

/** ISO 5296. */
const INCH_PITCHES_MM = new Map(
  Object.entries({ MXL: 2.032, XL: 5.08, L: 9.525, H: 12.7, XH: 22.225, XXH: 31.75 }),
);

export function checkDimensions(text: SheetText, { profile, belt }: SheetDraft): void {
  const { code, pitchMm: pitch, toothHeightMm: height } = profile;
  const { minPulleyTeeth: teeth, minPitchDiameterMm: diameter, thicknessMm: thickness } = belt;

  const named = code && pitchNamedBy(code.value);
  if (pitch && named && Math.abs(pitch.value - named) > 0.01) {
    text.report(
      'ERROR',
      pitch,
      `The pitch is ${pitch.value} mm, but ${code.value} has ${named} mm.`,
    );
  } else if (pitch && teeth && diameter) {
    const expected = (teeth.value * pitch.value) / Math.PI;
    if (Math.abs(diameter.value - expected) > 2 * diameter.rounding) {
      const message = `${teeth.value} teeth (line ${teeth.line}) make a pitch diameter of ${rounded(expected)} mm, not ${diameter.value}.`;
      text.report('SUSPICIOUS', diameter, message);
    }
  }
  if (height && thickness && height.value >= thickness.value) {
    const message = `The belt is ${thickness.value} mm thick, but its teeth alone are ${height.value} mm high.`;
    text.report('SUSPICIOUS', thickness, message);
  }

  const [open, welded] = (['LINEAR', 'V'] as const).map(
    (name) => belt.variants?.find(({ variant }) => variant?.value === name)?.maxLoadedTeeth,
  );
  if (open && welded && welded.value > open.value) {
    const message = `A welded belt would load ${welded.value} teeth, and an open one only ${open.value}.`;
    text.report('SUSPICIOUS', welded, message);
  }
  if (open && !belt.minClampTeeth) {
    text.report('SUSPICIOUS', null, 'Not found: the fewest teeth in a clamping plate.');
  }
}

function pitchNamedBy(code: string): number | undefined {
  const tooth = code.replace(/K\d+$/, '');
  const figure = /\d+(?:\.\d)?/.exec(tooth)?.[0];
  return figure === undefined ? INCH_PITCHES_MM.get(tooth) : Number(figure);
}
