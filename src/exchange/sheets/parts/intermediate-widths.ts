import { from, type Printed } from '../printed.js';
import { pattern, source, WORD_END, WORD_START } from '../text/patterns.js';
import type { SheetText } from '../text/sheet-text.js';

const WIDTHS = source`(?:intermediate widths?|Zwischenbreiten?)`;
const ARE = source`(?:: )?(?:are |sind )?`;
const OFFERED = source`(?:possible|available|möglich|lieferbar)`;
const NO = source`(?:no|none|nein|keine)(?![.,]? of\b)${WORD_END}`;
const SMALLER = source`(?:smaller|narrower|kleineren?) (?:and|or|und|oder) `;
const DENIED = pattern`${WORD_START}(?:${NO} (?:${SMALLER})?${WIDTHS}(?: ${ARE}${OFFERED})?|${WIDTHS} ${ARE}(?:not|nicht) ${OFFERED}|${WIDTHS}(?: ${OFFERED})? [:?\t] ${NO})`;
const GRANTED = pattern`${WIDTHS} ${ARE}(?:${OFFERED}|(?:yes|ja)${WORD_END})`;

/** Whether widths between the listed ones are cut. Undefined leaves what is stored. */
export function readIntermediateWidths(text: SheetText): Printed<boolean> | undefined {
  const places = [
    ...text.take(DENIED).map((match) => from(match, false)),
    ...text.take(GRANTED).map((match) => from(match, true)),
  ];
  const [unclear] = text.find(pattern`${WIDTHS}`);
  if (unclear) {
    text.report('SUSPICIOUS', unclear, 'Not understood: whether intermediate widths are cut.');
  } else if (places.length === 0) {
    text.report('NOTE', null, 'Not found: whether intermediate widths are cut.');
  }
  return text.agreed('whether intermediate widths are cut', places);
}
