import { IMPORT_LIMITS } from './limits.js';
import { printable } from './printable.js';

export interface Place {
  readonly file: string | null;
  readonly sheet: string | null;
  /** As a spreadsheet numbers it; in JSON, the line of a syntax error. */
  readonly row: number | null;
  /** The column's heading. */
  readonly column: string | null;
  /** Within JSON, such as belts[0].widths[2].widthMm. */
  readonly path: string | null;
}

export interface Problem extends Place {
  /** An ERROR stops an import, and so does what is SUSPICIOUS unless the import is forced. */
  readonly severity: 'ERROR' | 'SUSPICIOUS' | 'NOTE';
  readonly message: string;
}

export const NOWHERE: Place = { file: null, sheet: null, row: null, column: null, path: null };

export class ImportRefusedError extends Error {
  override readonly name = 'ImportRefusedError';

  constructor(readonly problems: readonly Problem[]) {
    super(
      problems.some((problem) => problem.severity === 'ERROR')
        ? 'The change was refused because it has errors. Nothing was saved.'
        : 'The change was refused because it looks suspicious. Nothing was saved. If it is right, repeat it with --force (force: true in the API).',
    );
  }
}

/** A file or sheet cannot be read at all. The others still are. */
export class UnreadableError extends Error {
  constructor(
    message: string,
    readonly place: Partial<Place> = {},
  ) {
    super(message);
  }
}

export function formatPlace({ file, sheet, row, column, path }: Place): string {
  const rowWord = file?.toLowerCase().endsWith('.json') ? 'line' : 'row';
  const parts = [file, sheet && `sheet ${sheet}`, row && `${rowWord} ${row}`];
  return [...parts, column && `column ${column}`, path].filter(Boolean).join(', ');
}

/** One line that is safe to print: no character in it can steer a terminal. */
export function formatProblem(problem: Problem): string {
  const parts = [problem.severity.toLowerCase(), formatPlace(problem), problem.message];
  return printable(parts.filter(Boolean).join(': '));
}

/** Collects problems in bounded memory, each once. */
export class ProblemList {
  private kept = {
    ERROR: new Map<string, Problem>(),
    SUSPICIOUS: new Map<string, Problem>(),
    NOTE: new Map<string, Problem>(),
  };
  private dropped = 0;

  add(severity: Problem['severity'], place: Place, message: string): void {
    const kept = this.kept[severity];
    if (kept.size >= IMPORT_LIMITS.problems) this.dropped++;
    else kept.set(`${formatPlace(place)}\n${message}`, { severity, ...place, message });
  }

  has(severity: Problem['severity']): boolean {
    return this.kept[severity].size > 0;
  }

  /** Further problems are only counted, and so are not worth wording with care. */
  get isFull(): boolean {
    return this.dropped > 0;
  }

  copy(): ProblemList {
    const { ERROR, SUSPICIOUS, NOTE } = this.kept;
    const copy = new ProblemList();
    copy.kept = { ERROR: new Map(ERROR), SUSPICIOUS: new Map(SUSPICIOUS), NOTE: new Map(NOTE) };
    copy.dropped = this.dropped;
    return copy;
  }

  /** By file, sheet and row. When there are too many, the gravest are listed. */
  list(): Problem[] {
    const all = Object.values(this.kept).flatMap((kept) => [...kept.values()]);
    const listed = all.slice(0, IMPORT_LIMITS.problems).sort(byPlace);
    const more = this.dropped + all.length - listed.length;
    if (more === 0) return listed;
    const message = more === 1 ? '1 more problem is' : `${more} more problems are`;
    return [...listed, { severity: 'NOTE', ...NOWHERE, message: `${message} not listed.` }];
  }
}

function byPlace(a: Place, b: Place): number {
  const compare = (first: string | null, second: string | null): number =>
    (first ?? '').localeCompare(second ?? '', 'en');
  return compare(a.file, b.file) || compare(a.sheet, b.sheet) || (a.row ?? 0) - (b.row ?? 0);
}
