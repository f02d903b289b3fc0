import type { JSX } from 'preact';
import { Button } from './button.js';

interface Props {
  readonly label: string;
  readonly page: number;
  readonly size: number;
  readonly total: number;
  readonly onTurn: (page: number) => void;
}

export function Pager({ label, page, size, total, onTurn }: Props): JSX.Element | null {
  const last = Math.max(1, Math.ceil(total / size));
  if (page === 1 && last === 1) return null;
  const turn = (text: string, to: number): JSX.Element => (
    <Button isOff={to < 1 || to > last} onPress={() => onTurn(to)}>
      {text}
    </Button>
  );
  return (
    <nav class="pager" aria-label={label}>
      {turn('Previous', Math.min(page - 1, last))}
      <span>
        {page > last
          ? `There is no page ${page}`
          : `${(page - 1) * size + 1}–${Math.min(page * size, total)} of ${total}`}
      </span>
      {turn('Next', page + 1)}
    </nav>
  );
}
