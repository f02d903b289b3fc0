import type { JSX } from 'preact';
import { useNavigation } from '../navigation.js';
import { Link } from '../parts/link.js';
import { MOST_SIDE_BY_SIDE, type Choice } from './choice.js';

interface TickProps<T> {
  readonly choice: Choice<T>;
  readonly item: T;
  readonly rank: number;
}

/** The chosen result is always among those compared. */
export function Tick<T>({ choice, item, rank }: TickProps<T>): JSX.Element {
  const { go } = useNavigation();
  const { chosen, compared, all, keyOf } = choice;
  const isTicked = all.includes(item);
  const next = isTicked ? compared.filter((each) => each !== item) : [...compared, item];
  return (
    <input
      type="checkbox"
      aria-label={`Compare number ${rank}`}
      checked={isTicked}
      disabled={item === chosen || (!isTicked && all.length >= MOST_SIDE_BY_SIDE)}
      onChange={() => go({ compare: next.map(keyOf) }, 'compare')}
    />
  );
}

/** Stays in sight at the foot of the list while results are ticked. */
export function CompareBar<T>({ choice }: { readonly choice: Choice<T> }): JSX.Element | null {
  const { chosen, all, keyOf } = choice;
  if (all.length < 2) return null;
  return (
    <div class="compare-bar">
      <p>
        <b>{all.length} ticked</b> <small>up&nbsp;to&nbsp;{MOST_SIDE_BY_SIDE}</small>
      </p>
      <Link to={{ compare: [] }} onFollow={focusChosenRow}>
        Clear
      </Link>
      <Link
        class="button primary"
        to={{ sideBySide: true, pick: keyOf(chosen), compare: all.map(keyOf) }}
        onFollow={() => setTimeout(revealSides)}
      >
        Side by side
      </Link>
    </div>
  );
}

/** For a link that goes away when it is followed. */
export function focusChosenRow(): void {
  setTimeout(() => document.querySelector<HTMLElement>('.chosen a')?.focus());
}

export function revealSides(): void {
  const sides = document.getElementById('sides');
  sides?.focus({ preventScroll: true });
  const top = sides?.getBoundingClientRect().top ?? 0;
  if (top < 0 || top > innerHeight / 2) sides?.scrollIntoView();
}
