import type { ComponentChildren, JSX } from 'preact';
import { useNavigation } from '../navigation.js';
import { writeAddress, type Place } from '../question/address.js';

interface Props {
  readonly to: Partial<Place>;
  readonly class?: string;
  readonly current?: 'page' | 'true';
  /** Where its text alone would not tell it from others. */
  readonly label?: string;
  readonly onFollow?: () => void;
  readonly children: ComponentChildren;
}

/** A real link, so that it can be copied or opened in a new window, that needs no reload. */
export function Link({
  to,
  class: className,
  current,
  label,
  onFollow,
  children,
}: Props): JSX.Element {
  const { place, go } = useNavigation();
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(to);
    onFollow?.();
  };
  return (
    <a
      href={writeAddress({ ...place, ...to })}
      class={className}
      aria-current={current}
      aria-label={label}
      onClick={follow}
    >
      {children}
    </a>
  );
}

export function toTop(): void {
  scrollTo(0, 0);
}

/** Brings the details into view where the layout has put them below their list. */
export function revealDetails(): void {
  const details = document.getElementById('details');
  const list = document.getElementById('list');
  if (
    details &&
    list &&
    details.getBoundingClientRect().left < list.getBoundingClientRect().right
  ) {
    details.focus({ preventScroll: true });
    details.scrollIntoView();
  } else if (details && details.getBoundingClientRect().top < 0) {
    details.scrollIntoView();
  }
}
