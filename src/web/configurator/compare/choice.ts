import type { Place } from '../question/address.js';

export const MOST_SIDE_BY_SIDE = 4;

/** Which of a page of results the address names. */
export interface Choice<T> {
  readonly chosen: T;
  /** Those ticked besides. */
  readonly compared: readonly T[];
  /** The chosen and the ticked, in the order of the list. */
  readonly all: readonly T[];
  /** How many of those named are not on this page. */
  readonly missingCount: number;
  readonly keyOf: (item: T) => string;
}

/** Null where there are no results. */
export function choiceOf<T>(
  items: readonly T[],
  { pick, compare }: Pick<Place, 'pick' | 'compare'>,
  keyOf: (item: T) => string,
  find = (key: string): T | undefined => items.find((item) => keyOf(item) === key),
): Choice<T> | null {
  const ticked = compare.map((key) => find(key));
  const chosen = find(pick) ?? items[0];
  if (chosen === undefined) return null;
  const compared = items
    .filter((item) => item !== chosen && ticked.includes(item))
    .slice(0, MOST_SIDE_BY_SIDE - 1);
  const named = new Set([pick, ...compare].filter(Boolean));
  return {
    chosen,
    compared,
    all: items.filter((item) => item === chosen || compared.includes(item)),
    missingCount: [...named].filter((key) => find(key) === undefined).length,
    keyOf,
  };
}
