// What is kept of earlier revisions. It is read from the database when asked for, never held.
import type { Revision } from './catalogue.js';
import type { Change } from './changes.js';

/** How one family, profile or belt changed. */
export interface RecordDelta extends Pick<Change, 'kind' | 'entity' | 'code'> {
  readonly figureCount: number;
  /** The old and the new figures, in the stored format that history/delta.ts describes. */
  readonly delta: string;
}

export interface StrongerBelt {
  readonly code: string;
  /** Whole sentences. */
  readonly reasons: readonly string[];
}

/** All that one write changes. */
export interface Difference {
  /** Changed ones first, then removed and added ones. */
  readonly records: readonly RecordDelta[];
  readonly strongerBelts: readonly StrongerBelt[];
}

/** The two ends of a slice. */
export type Span = readonly [start: number, end: number];

/** A difference that is read a page at a time. */
export interface DifferencePages {
  readonly recordCount: number;
  readonly figureCount: number;
  readonly strongerBeltCount: number;
  /** With a code, only the records that have it, in any letter case. */
  records(span: Span, code?: string | null): Promise<readonly RecordDelta[]>;
  strongerBelts(span: Span): Promise<readonly StrongerBelt[]>;
}

/** The past of one catalogue. Its methods throw RevisionUnavailableError. */
export interface History {
  /** Null for a revision that kept no figures. */
  differenceOf(number: number): Promise<DifferencePages | null>;
  /** The changes since that revision, newest first, in batches. */
  changesSince(number: number): AsyncIterable<readonly RecordDelta[]>;
  /** What undoing them must lead to; null for the catalogue's own revision. */
  digestAt(number: number): Promise<string | null>;
}

/** A revision does not exist, or its state cannot be rebuilt. */
export class RevisionUnavailableError extends Error {
  override readonly name = 'RevisionUnavailableError';
}

/** There is no way back past a revision that kept no figures. */
export function oldestRestorable(revisions: readonly Revision[]): number {
  return (revisions.findLast(({ isKept }) => !isKept) ?? revisions[0])?.number ?? 0;
}

export function requireRevision(revisions: readonly Revision[], number: number): Revision {
  const found = revisions.findLast((revision) => revision.number === number);
  if (found) return found;
  throw new RevisionUnavailableError(
    `There is no revision ${number}: they run from 1 to ${revisions.at(-1)?.number ?? 0}.`,
  );
}

export function requireRestorable(revisions: readonly Revision[], number: number): void {
  requireRevision(revisions, number);
  const oldest = oldestRestorable(revisions);
  if (number >= oldest) return;
  const isGap = revisions.some((revision) => revision.isKept && revision.number < oldest);
  const why = isGap
    ? `revision ${oldest} was saved by an earlier version of Pitchline, which kept no old figures`
    : 'it is from before the upgrade, when Pitchline kept no old figures';
  throw new RevisionUnavailableError(
    `Revision ${number} cannot be brought back: ${why}. The oldest that can is revision ${oldest}.`,
  );
}
