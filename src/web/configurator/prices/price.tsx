import type { JSX } from 'preact';
import { useAccess } from './access.js';
import { totalText, type PartsList } from './money.js';

interface Props {
  readonly list: PartsList;
  /** What the total is for. */
  readonly of?: string;
}

/** A list's total, for those who see prices. */
export function Price({ list, of }: Props): JSX.Element | null {
  if (!useAccess().seesPrices) return null;
  return (
    <span class="price">
      {list.total ? <b>{totalText(list)}</b> : totalText(list)} {list.total && of}
    </span>
  );
}
