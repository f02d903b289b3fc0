import { whole, type Maybe } from './values.js';

export const MAX_PAGE_SIZE = 100;
const MAX_OFFSET = 2 ** 31 - 1;

export interface Page {
  /** 10 by default, 100 at most. */
  readonly first?: Maybe<number>;
  readonly offset?: Maybe<number>;
}

export function readPageSize(first: number): number {
  return whole('first', first, 0, MAX_PAGE_SIZE);
}

/** The page as the two ends of a slice. */
export function readPage({ first, offset }: Page): [start: number, end: number] {
  const start = whole('offset', offset ?? 0, 0, MAX_OFFSET);
  return [start, start + readPageSize(first ?? 10)];
}
