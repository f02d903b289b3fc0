// The table of force or power over speed.
import type { SpeedRatingData } from '../../../catalogue/data.js';
import type { Draft, Figure } from '../printed.js';
import { END, figureOf, GAP, pattern, RAISED, source, START } from '../text/patterns.js';
import { lowered } from '../text/plain-line.js';
import type { Match, SheetText } from '../text/sheet-text.js';

/** A footnote mark is raised, or a lone digit where the text has lost its height. */
const MARK = source`(?: ${RAISED}\)?|\s[1-9]\)?(?=\s)|(?<=[.,]\d{3})[1-9])`;
const FORCE = source`\d{1,3}[.,]\d{1,4}`;
/** Under a table of power: the force at rest, and at the other speeds that carry a mark. */
const FOOTNOTES = pattern`F N spez \[ N / mm \](?:\s[I|])?${GAP}(?<notes>(?:(?:${RAISED}\)? |[1-9]\)?\s)?${FORCE}(?![\d.,])[;\s]{0,2})+)`;
const FOOTNOTE = pattern`(?<mark>${RAISED}\)? |[1-9]\)?\s)?(?<force>${FORCE})`;
const OTHER_UNIT = pattern`[\[(] (?:(?:k?[NW]|daN|lbf?|hp) / (?:cm|in(?:ch)?|m|10 mm)|(?:k[NW]|daN) / mm|1 / s) [\])]`;

interface Entry {
  readonly speed: Figure;
  readonly value: Figure;
  readonly mark: number | undefined;
}

/** Footnotes and ratings are told from all other figures by their form, so they are read last. */
export function readRatings(text: SheetText): Draft<SpeedRatingData>[] {
  const units = { force: text.find(pattern`N / mm`), power: text.find(pattern`W / mm`) };
  const footnotes = units.power.length > 0 ? takeFootnotes(text) : new Map<number, Figure>();
  const entries = withGluedMarks(takeEntries(text), footnotes).sort(
    (a, b) => a.speed.value - b.speed.value,
  );
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last) {
    text.report('ERROR', null, 'Not found: the table of specific force or power over speed.');
    return [];
  }
  // Power grows with speed, and force falls.
  const kind = last.value.value > first.value.value ? 'power' : 'force';
  const [other] = text.find(OTHER_UNIT);
  if (other) {
    text.report('ERROR', other, `The unit ${other.value} is not that of an ALPHA sheet.`);
    return [];
  }
  if (units[kind].length === 0) {
    const unit = kind === 'force' ? 'N/mm' : 'W/mm';
    text.report(
      'ERROR',
      first.value,
      `The ratings run like a ${kind}, but the sheet has no ${unit}.`,
    );
    return [];
  }
  checkMarks(text, entries, footnotes);
  return entries.map(({ speed, value, mark }) => ({
    speedRpm: speed,
    specificForceNPerMm: kind === 'force' ? value : footnotes.get(mark ?? NaN),
    specificPowerWPerMm: kind === 'power' ? value : undefined,
  }));
}

function takeFootnotes(text: SheetText): Map<number, Figure> {
  const footnotes = new Map<number, Figure>();
  for (const match of text.take(FOOTNOTES)) {
    for (const [index, note] of (match.group('notes')?.split(FOOTNOTE) ?? []).entries()) {
      const { mark, force } = footnoteOf(note, index + 1);
      if (force && mark !== undefined && !footnotes.has(mark)) footnotes.set(mark, force);
      else
        text.report(
          'SUSPICIOUS',
          note,
          `The force ${String(force?.value)} has no footnote mark of its own.`,
        );
    }
  }
  return footnotes;
}

/** The first mark stands before the label, and a later one may be glued on: ²9.717 as 29.717. */
function footnoteOf(
  note: Match,
  place: number,
): { mark: number | undefined; force: Figure | undefined } {
  const mark = markOf(note.group('mark')) ?? (place === 1 ? place : undefined);
  const [rest] = mark === undefined ? note.split(pattern`(?<=^${String(place)})${FORCE}`) : [];
  return { mark: rest ? place : mark, force: figureOf(rest ?? note.group('force')) };
}

/** The decimal mark is the one under which more of the table makes sense. */
function takeEntries(text: SheetText): Entry[] {
  const [point, comma] = [findEntries(text, '\\.', ','), findEntries(text, ',', '\\.')];
  const pairs = point.length >= comma.length ? point : comma;
  text.blank(pairs.flat());
  return pairs.flatMap(([head, cell]) => {
    const [speed, value] = [figureOf(head.group('speed'), 'thousands'), figureOf(cell)];
    return speed && value ? [{ speed, value, mark: markOf(head.group('mark')) }] : [];
  });
}

/** Each speed is followed by its value, or a run of speeds by an equal run of values. */
function findEntries(text: SheetText, decimal: string, thousands: string): [Match, Match][] {
  // A lone digit is never a speed: if it could be both that and a mark, a run of them would take ages.
  const speed = source`${START}(?<speed>[1-9]\d?${thousands}\d{3}|\d{2,6}|0)(?<mark>${MARK})?${END}`;
  const value = source`${START}\d{1,2}${decimal}\d{1,4}${END}(?! (?:mm|%|°))`;
  const run = pattern`(?<speeds>(?:${speed}\s){1,100})(?<between>[^\d\0]{0,80}?[\])]\s)?(?<values>(?:${value}\s){1,100})`;
  return text.find(run).flatMap((match) => {
    const speeds = match.group('speeds')?.split(pattern`${speed}`) ?? [];
    const values = match.group('values')?.split(pattern`${value}`) ?? [];
    const isRun = speeds.length === values.length;
    // Beside a stray figure, only the two that touch belong together.
    if (!isRun && (match.group('between') || Math.min(speeds.length, values.length) > 1)) return [];
    return (isRun ? speeds : speeds.slice(-1)).flatMap((head, index): [Match, Match][] =>
      values[index] ? [[head, values[index]]] : [],
    );
  });
}

/** Some programs write 40² as 402. No speed ends in a footnote's digit of itself. */
function withGluedMarks(entries: Entry[], footnotes: ReadonlyMap<number, Figure>): Entry[] {
  const used = new Set(entries.map(({ mark }) => mark));
  return entries.map((entry) => {
    const mark = entry.speed.value % 10;
    if (entry.mark !== undefined || used.has(mark) || !footnotes.has(mark)) return entry;
    return { ...entry, mark, speed: { ...entry.speed, value: (entry.speed.value - mark) / 10 } };
  });
}

function checkMarks(
  text: SheetText,
  entries: readonly Entry[],
  footnotes: ReadonlyMap<number, Figure>,
): void {
  for (const { speed, mark } of entries) {
    if (mark === undefined || footnotes.has(mark)) continue;
    text.report(
      'SUSPICIOUS',
      speed,
      `Not found: footnote ${mark}, to which ${speed.value} 1/min refers.`,
    );
  }
  for (const [mark, force] of footnotes) {
    if (entries.some((entry) => entry.mark === mark)) continue;
    text.report('SUSPICIOUS', force, `Not found: the speed to which footnote ${mark} belongs.`);
  }
}

function markOf(mark: Match | undefined): number | undefined {
  return mark && parseInt(lowered(mark.value), 10);
}
