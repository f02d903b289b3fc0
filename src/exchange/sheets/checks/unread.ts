// A figure that nothing has read may be a limit, and a negation may undo what was read,
// so none is passed over in silence.
import { shown } from '../../../catalogue/validation/text.js';
import { NEGATION, NUMBER, pattern, source, WORD_START } from '../text/patterns.js';
import type { Match, SheetText } from '../text/sheet-text.js';

const TIMES = '[·*x]';
const POWER_OF_TEN = source`10 [347³⁴⁷](?!\d)`;
/** The constants of the formulas for power, torque and force, and the 1 of 1/min. */
const CONSTANTS = pattern`[/·*x] (?:\( )?(?:(?:2|6|9[.,]55) ${TIMES} )?${POWER_OF_TEN}|\b1 / min|min -1\b`;
const PAGE_NUMBER = pattern`(?:page|Seite) \d(?: (?:of|von|/) \d)?(?!\d)`;

const LINE = pattern`[^\n]+`;
/** A lone digit is a footnote mark or an index, unless it is given as a value. */
const FIGURE = source`${WORD_START}(?<![.,])(?:(?!\d(?![.,]?\d))${NUMBER}|(?<=[:=] )\d|\d(?= (?:mm|%|°|m\b|N\b)))`;
/** Beside a figure that was read, as in "6 (welded 4)", "6 / 4" or "6, 8 with aramid". */
const SECOND_DIGIT = source`${WORD_START}(?:(?<=\([^()]{0,40})(?!(?<=\()\d\))|(?<=\0 (?:[/,;-]|or|oder|to|bis) )|(?=\d (?:with|for|if|mit|bei|für|teeth|Zähne)))\d(?![.,]?\d)`;
const ELSEWHERE = pattern`${FIGURE}`;
const BESIDE_READ = pattern`${FIGURE}|${SECOND_DIGIT}|${NEGATION}`;
/** Its edition is read, but the rest is an address and small print. */
const IMPRINT = /©|GmbH/;
const LIMIT_WORD =
  /min|max|limit|only|allow|permi|reduc|factor|bending|flexure|biegung|nur\b|zul|höchst|begrenz|faktor|=/i;
const TABLE_ROW = /^[^\p{L}]*$|\]/u;
const MOST_LISTED = 20;

export function checkUnread(text: SheetText): void {
  const read = linesRead(text);
  text.take(CONSTANTS);
  text.take(PAGE_NUMBER);
  const unread = text.find(LINE).flatMap((line) => {
    const isRead = read.has(line.line);
    const figures = line.split(isRead ? BESIDE_READ : ELSEWHERE).map(({ value }) => value);
    const isGrave = isRead || LIMIT_WORD.test(line.value) || TABLE_ROW.test(line.value);
    return figures.length > 0 ? [{ line, figures, isGrave }] : [];
  });
  unread.sort((a, b) => Number(b.isGrave) - Number(a.isGrave));
  for (const { line, figures, isGrave } of unread.slice(0, MOST_LISTED)) {
    const whole = text.lines[line.line - 1]?.replace(/\s+/g, ' ').trim();
    const listed = figures.length > 6 ? [...figures.slice(0, 6), '…'] : figures;
    text.report(
      isGrave ? 'SUSPICIOUS' : 'NOTE',
      line,
      `Not understood: ${listed.join('; ')} in ${shown(whole)}.`,
    );
  }
  if (unread.length > MOST_LISTED) {
    const message = `${unread.length - MOST_LISTED} more lines have figures that were not understood.`;
    text.report('SUSPICIOUS', null, message);
  }
}

/** The lines that something was taken from, with a label above one and a bracket below. */
function linesRead(text: SheetText): Set<number> {
  const lines = text.find(LINE);
  const isTaken = (line: Match | undefined): boolean =>
    line !== undefined &&
    line.value.includes('\0') &&
    !IMPRINT.test(text.lines[line.line - 1] ?? '');
  const read = lines.filter(
    (line, index) =>
      isTaken(line) ||
      (line.value.endsWith(':') && isTaken(lines[index + 1])) ||
      (line.value.startsWith('(') && isTaken(lines[index - 1])),
  );
  return new Set(read.map(({ line }) => line));
}
