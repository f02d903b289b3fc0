import type { JSX } from 'preact';
import { PAGE_SIZE } from '../api/selection.js';
import { useNavigation } from '../navigation.js';
import { Pager } from '../parts/pager.js';

/** What is chosen and ticked belongs to its page. */
export function ResultPager({ label, total }: { label: string; total: number }): JSX.Element {
  const { place, go } = useNavigation();
  return (
    <Pager
      label={label}
      page={place.page}
      size={PAGE_SIZE}
      total={total}
      onTurn={(page) => go({ page, pick: '', compare: [], sideBySide: false })}
    />
  );
}
