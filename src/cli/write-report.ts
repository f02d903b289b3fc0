import { CHANGE_KINDS, type Change } from '../catalogue/changes.js';
import { printable } from '../exchange/printable.js';
import { formatProblem } from '../exchange/problems.js';
import { figureLines, recordLine, strongerLines, unmatchedLines } from './difference.js';
import { CommandError } from './command-error.js';
import type { WriteReport, WriteRequest } from './target.js';

export function checkWriteRequest({ show, dryRun }: WriteRequest): void {
  if (show !== undefined && !dryRun) throw new CommandError('--show needs --dry-run.');
}

/** A dry run shows figures too. Those of a saved change are in `pitchline history N`. */
export function printWrite(report: WriteReport, { dryRun, show }: WriteRequest): void {
  const { changes, warnings, revision, difference } = report;
  for (const warning of warnings) console.error(formatProblem(warning));
  const records = dryRun ? (difference?.records ?? []) : [];
  const figures = new Map(records.map((record) => [recordLine(record), figureLines(record, show)]));
  const listed = changes.filter((change) => show === undefined || figures.has(recordLine(change)));
  const lines = listed.flatMap((change) => [
    describe(change),
    ...(figures.get(recordLine(change)) ?? []),
  ]);
  const bare = listed.filter((each) => each.kind === 'CHANGED' && !figures.has(recordLine(each)));
  if (records.length > 0 && bare.length > 0) {
    lines.push(
      `The figures of ${bare.length} changed records are left out; --show CODE lists one's.`,
    );
  }
  if (difference) lines.push(...unmatchedLines(difference, show), ...strongerLines(difference));
  for (const line of lines) console.log(printable(line));

  const counts = CHANGE_KINDS.map(
    (kind) => `${changes.filter((change) => change.kind === kind).length} ${kind.toLowerCase()}`,
  ).join(', ');
  const outcome = dryRun
    ? `Dry run: nothing was saved, and the catalogue stays at revision ${revision.number}.`
    : changes.length > 0
      ? `Saved as revision ${revision.number}.`
      : `The catalogue stays at revision ${revision.number}.`;
  console.log(`${changes.length > 0 ? counts : 'Nothing changed'}. ${outcome}`);
}

function describe(change: Change): string {
  const { fields, reratedBelts = [] } = change;
  const details = fields.length > 0 ? `: ${fields.join(', ')}` : '';
  const rerated = reratedBelts.length > 0 ? ` (re-rates ${reratedBelts.join(', ')})` : '';
  return recordLine(change) + details + rerated;
}
