import { NOWHERE, type Problem } from '../problems.js';
import type { Records, SheetFigure } from './split-draft.js';
import type { Remark } from './text/sheet-text.js';

/** What was read from one file. */
export interface DataSheet {
  readonly name: string;
  /** Of its belt. Null for a file that was refused. */
  readonly code: string | null;
  /** An import file in the JSON format. Null where a problem is an ERROR. */
  readonly file: string | null;
  readonly figures: readonly SheetFigure[];
  /** Its text, to which each figure's `line` and each problem's `row` refer. */
  readonly lines: readonly string[];
  readonly problems: readonly Problem[];
}

export interface SheetWithRecords extends DataSheet {
  /** As far as they could be read. Null for a file that was refused. */
  readonly records: Records | null;
}

export function problemOf(name: string, { severity, line, message }: Remark): Problem {
  return { severity, ...NOWHERE, file: name, row: line, message };
}

export function refusedSheet(
  name: string,
  message: string,
  lines: readonly string[] = [],
): SheetWithRecords {
  const problems = [problemOf(name, { severity: 'ERROR', line: null, message })];
  return { name, code: null, file: null, figures: [], lines, problems, records: null };
}

export function countOf(
  { problems }: Pick<DataSheet, 'problems'>,
  severity: Problem['severity'],
): number {
  return problems.filter((problem) => problem.severity === severity).length;
}
