import type { JSX } from 'preact';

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
  // A button that is truly disabled would drop the keyboard's focus on the last page.
  const turn = (text: string, to: number): JSX.Element => {
    const exists = to >= 1 && to <= last;
    return (
      <button
        type="button"
        class="button"
        aria-disabled={!exists}
        onClick={() => exists && onTurn(to)}
      >
        {text}
      </button>
    );
  };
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
