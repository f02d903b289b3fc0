import type { Fact, Sections } from '../parts/facts.js';

export interface Row {
  readonly label: string;
  /** A note holds the words of its label that the others lack, such as a span's length. */
  readonly cells: readonly { readonly value: string | null; readonly note: string }[];
  readonly isSame: boolean;
}

/**
 * Turns each result's facts into rows across all of them: results of one kind have the same facts in
 * the same places. A row that none fills is left out.
 */
export function rowsAcross(sides: readonly Sections[]): [heading: string, rows: Row[]][] {
  return (sides[0] ?? []).flatMap(([heading, facts], section): [string, Row[]][] => {
    const rows = facts
      .map((_, index) => rowOf(sides.map((side) => side[section]?.[1][index] ?? ['', null])))
      .filter(({ cells }) => cells.some(({ value }) => value !== null));
    return rows.length > 0 ? [[heading, rows]] : [];
  });
}

function rowOf(facts: readonly Fact[]): Row {
  const labels = facts.map(([label]) => label.split(' '));
  const isShared = (word: string): boolean => labels.every((words) => words.includes(word));
  const cells = facts.map(([label, value]) => ({
    value,
    note: label
      .split(' ')
      .filter((word) => !isShared(word))
      .join(' '),
  }));
  return {
    label: labels[0]?.filter(isShared).join(' ') ?? '',
    cells,
    isSame: cells.every(({ value, note }) => value === cells[0]?.value && !note),
  };
}
