import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Link, revealDetails } from '../parts/link.js';
import { Downloads } from '../quotation/downloads.js';
import type { Quotation } from '../quotation/quotation.js';

interface Props {
  readonly canPrint: boolean;
  readonly quotation?: Quotation | null;
  /** Null while there is no answer yet. */
  readonly children: JSX.Element | null;
}

/** The page round a sheet. */
export function SheetView({ canPrint, quotation, children }: Props): JSX.Element {
  const desk = useRef<HTMLDivElement>(null);
  useEffect(() => desk.current?.focus({ preventScroll: true }), []);
  return (
    <div class="sheet-view" ref={desk} tabIndex={-1}>
      <p class="actions">
        <Link class="button" to={{ sheet: false }} onFollow={() => setTimeout(revealDetails)}>
          Back to the results
        </Link>
        {quotation && <Downloads quotation={quotation} />}
        <button type="button" class="button primary" disabled={!canPrint} onClick={() => print()}>
          Print
        </button>
      </p>
      {children ?? <p class="muted">Calculating…</p>}
    </div>
  );
}
