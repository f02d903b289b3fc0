import type { GuideData } from '../../../catalogue/data.js';
import { from, type Draft, type Printed } from '../printed.js';
import { figureOf, GAP, NUMBER, pattern, source } from '../text/patterns.js';
import type { SheetText } from '../text/sheet-text.js';
import type { Title } from './title.js';

const NEXT = source` [,;/·x]? `;
const LABEL = source`(?:V -? guide|guide|Keil(?:leisten?)?|Führungs(?:keil|leisten?)) -? (?:width|breite)${NEXT}-? (?:height|höhe)${NEXT}-? (?:angle|winkel)`;
const GUIDE = pattern`${LABEL}${GAP}(?<width>${NUMBER}) mm${NEXT}(?<height>${NUMBER}) mm${NEXT}(?<angle>${NUMBER}) °`;
/** The end of the formula for the force: F = F_spez · z_eB · (b - 13). */
const LOADED_WIDTH = pattern`z eB [·*x] (?:\( b - (?<less>${NUMBER})(?: mm)? \)|b\b)`;

export interface Guide {
  readonly guide: Draft<GuideData> | undefined;
  readonly guideCarriesLoad: Printed<boolean> | undefined;
}

/** A guide's width is printed three times: beside its label, in the profile and in the formula. */
export function readGuide(text: SheetText, title: Title): Guide {
  const matches = text.take(GUIDE);
  const [widthMm, heightMm, angleDeg] = ['width', 'height', 'angle'].map((name) =>
    text.agreed(
      `the guide's ${name}`,
      matches.map((match) => figureOf(match.group(name))),
    ),
  );
  const formulas = text.take(LOADED_WIDTH);
  const deducted = formulas.map((formula) => figureOf(formula.group('less')));
  const named = /K(\d+)$/.exec(title.profile)?.[1];
  const others = [...deducted, named === undefined ? undefined : from(title, Number(named))];
  const width = text.agreed("the guide's width", [widthMm, ...others]);

  if (matches.length === 0) {
    if (width) text.report('ERROR', width, "Not found: the guide's width, height and angle.");
    return { guide: undefined, guideCarriesLoad: undefined };
  }
  const deduction = deducted.find((figure) => figure !== undefined);
  if (formulas[0] && !deduction) {
    const message =
      "The formula does not take the guide off the belt's width. If that is right, set guideCarriesLoad.";
    text.report('SUSPICIOUS', formulas[0], message);
  }
  return {
    guide: { widthMm, heightMm, angleDeg },
    guideCarriesLoad: deduction && from(deduction, false),
  };
}
