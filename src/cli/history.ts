import { printable } from '../exchange/printable.js';
import { figureLines, recordLine, strongerLines, unmatchedLines } from './difference.js';
import { CommandError } from './command-error.js';
import { clearProgress } from './progress.js';
import { targetOf } from './target-of.js';
import type { ListedRevision, Target, WriteRequest } from './target.js';
import { checkWriteRequest, printWrite } from './write-report.js';

const REVISIONS_SHOWN = 20;

export interface HistoryOptions {
  readonly all?: boolean;
  readonly show?: string;
  readonly url?: string;
}

export interface RestoreOptions extends WriteRequest {
  readonly url?: string;
}

export async function runHistory(
  number: number | undefined,
  { all, show, url }: HistoryOptions,
  env: NodeJS.ProcessEnv,
): Promise<void> {
  if (number === undefined && show !== undefined) {
    throw new CommandError('--show needs the number of a revision.');
  }
  if (number !== undefined && all) throw new CommandError('Give either a revision or --all.');
  const target = await targetOf(url, env);
  const lines = number === undefined ? listing(target, all) : oneRevision(target, number, show);
  for (const line of await lines.finally(clearProgress)) console.log(printable(line));
}

export async function runRestore(
  number: number,
  options: RestoreOptions,
  env: NodeJS.ProcessEnv,
): Promise<void> {
  checkWriteRequest(options);
  const target = await targetOf(options.url, env);
  const report = await target.restore(number, options).finally(clearProgress);
  printWrite(report, options);
}

async function listing(target: Target, all = false): Promise<string[]> {
  const { revisions, oldest } = await target.revisions(all ? Infinity : REVISIONS_SHOWN);
  const width = String(revisions[0]?.number).length;
  const earlier = (revisions.at(-1)?.number ?? 1) - 1;
  return [
    ...revisions.map((revision) => revisionLine(revision, width)),
    ...(earlier > 0 ? [`… and ${earlier} earlier; --all lists them.`] : []),
    `In ${target.name}, the oldest that can be restored is revision ${oldest}.`,
  ];
}

async function oneRevision(target: Target, number: number, show?: string): Promise<string[]> {
  const { revision, difference } = await target.revision(number, show);
  if (!difference) {
    return [revisionLine(revision), 'The version of Pitchline that saved it kept no old figures.'];
  }
  const more = show === undefined ? difference.recordCount - difference.records.length : 0;
  return [
    revisionLine(revision),
    ...difference.records.flatMap((record) => [recordLine(record), ...figureLines(record, show)]),
    ...(more > 0 ? [`… and ${more} more records; --show CODE lists the figures of one.`] : []),
    ...unmatchedLines(difference, show),
    ...strongerLines(difference),
  ];
}

function revisionLine({ number, createdAt, summary }: ListedRevision, width = 0): string {
  const time = `${createdAt.slice(0, 16).replace('T', ' ')} UTC`;
  return `${String(number).padStart(width)}  ${time}  ${summary}`;
}
