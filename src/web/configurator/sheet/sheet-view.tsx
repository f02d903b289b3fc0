import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { keyOf, type Proposal, type Selection } from '../api/selection.js';
import { useNavigation } from '../navigation.js';
import { Link, revealDetails } from '../parts/link.js';
import type { Form } from '../question/fields.js';
import { Sheet } from './sheet.js';

interface Props {
  readonly form: Form;
  /** Null until the answer to this very question is in. */
  readonly selection: Selection | null;
}

export function SheetView({ form, selection }: Props): JSX.Element {
  const { pick } = useNavigation().place;
  const desk = useRef<HTMLDivElement>(null);
  useEffect(() => desk.current?.focus({ preventScroll: true }), []);

  // A link to a sheet must never show another belt than the one it was made for.
  const proposals: readonly Proposal[] = selection?.proposals ?? [];
  const proposal = proposals.find((each) => !pick || keyOf(each) === pick);
  return (
    <div class="sheet-view" ref={desk} tabIndex={-1}>
      <p class="actions">
        <Link class="button" to={{ sheet: false }} onFollow={() => setTimeout(revealDetails)}>
          Back to the results
        </Link>
        <button type="button" class="button primary" disabled={!proposal} onClick={() => print()}>
          Print
        </button>
      </p>
      {!selection && <p class="muted">Calculating…</p>}
      {selection && !proposal && (
        <p class="banner" role="alert">
          There is no sheet: the belt asked for is not among these results.
        </p>
      )}
      {selection && proposal && (
        <div class="desk" role="region" aria-label="Calculation sheet" tabIndex={0}>
          <Sheet form={form} selection={selection} proposal={proposal} />
        </div>
      )}
    </div>
  );
}
