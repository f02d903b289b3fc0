import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../../configurator/parts/button.js';
import { capitalised } from '../../configurator/words.js';
import type { WrittenFragment } from '../../generated/operations.js';
import type { Change } from '../change.js';
import { useArrival } from '../parts/use-arrival.js';
import { useWork, WorkStatus } from '../parts/work.js';
import { counted, inPresent } from '../words.js';
import { BeltPreview, type Spot } from './belt-preview.js';
import { Difference } from './difference.js';
import { Losses } from './losses.js';
import { moreOfPreview, previewOf, type Preview } from './preview.js';
import { Problems } from './problems.js';
import { SaveBar } from './save-bar.js';

interface Props {
  readonly change: Change;
  readonly credit?: string | undefined;
  /** It has the page to itself. */
  readonly isAlone?: boolean;
  readonly onSaved: (written: WrittenFragment) => void;
  readonly onCancel: () => void;
}

function titleOf(change: Change): string {
  switch (change.kind) {
    case 'files': {
      const [only, ...others] = [...change.sheets, ...change.files];
      const what = only && others.length === 0 ? only.name : counted(others.length + 1, 'file');
      return change.replace ? `Replace the catalogue with ${what}` : `Import ${what}`;
    }
    case 'range':
      return `Import the range ${capitalised(change.name)}`;
    case 'delete':
      return `Delete ${change.code}`;
    case 'restore':
      return `Restore revision ${change.revision}`;
  }
}

function verdictOf({ written, problems, change }: Preview): string {
  if (!written) {
    const errors = problems.filter(({ severity }) => severity === 'ERROR').length;
    return `This cannot be saved: it has ${counted(errors, 'error')}. Correct the file and drop it again, or remove it.`;
  }
  const { changes, summary, revision } = written;
  if (changes.length === 0)
    return 'The catalogue holds all this already. There is nothing to save.';
  if (change.kind !== 'restore') return inPresent(summary);
  const first = change.revision + 1;
  const later =
    first === revision.number ? `revision ${first}` : `revisions ${first} to ${revision.number}`;
  return `Takes back ${later}. ${inPresent(summary)}`;
}

/** Previews a change, and saves it against the revision that was previewed. */
export function Review({ change, credit, isAlone = false, onSaved, onCancel }: Props): JSX.Element {
  const work = useWork();
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ of: Change; attempt: number; preview: Preview } | null>(null);
  const heading = useArrival<HTMLHeadingElement>();
  useEffect(() => {
    work.start('Comparing with the catalogue', async (signal, onStep) => {
      const preview = await previewOf(change, signal, onStep);
      if (!signal.aborted) setLast({ of: change, attempt, preview });
    });
  }, [change, attempt]);
  // An earlier preview, and what was confirmed in it, must never pass for this one.
  const preview = last?.of === change && last.attempt === attempt ? last.preview : null;
  const again = (): void => setAttempt(attempt + 1);
  const Heading = isAlone ? 'h1' : 'h2';

  return (
    <div class="review">
      <header>
        <p class="eyebrow">
          Preview{preview?.written && ` against revision ${preview.written.revision.number}`} · not
          saved
        </p>
        <Heading tabIndex={-1} ref={heading}>
          {titleOf(change)}
        </Heading>
        <p class="verdict-line" role="status">
          {preview && verdictOf(preview)}
        </p>
        {credit && <p class="muted">{credit}</p>}
        <WorkStatus work={work} />
        {!preview && (
          <div class="actions">
            {work.failure && <Button onPress={again}>Try again</Button>}
            <Button onPress={onCancel}>Cancel</Button>
          </div>
        )}
      </header>
      {preview && <Findings preview={preview} />}
      {preview && (
        <SaveBar preview={preview} onSaved={onSaved} onAgain={again} onCancel={onCancel} />
      )}
    </div>
  );
}

function Findings({ preview }: { readonly preview: Preview }): JSX.Element {
  const { change, sheets, problems, written } = preview;
  const [spot, setSpot] = useState<Spot | null>(null);
  return (
    <>
      <Losses preview={preview} />
      <Problems problems={problems} sheets={sheets} onShow={setSpot} />
      {written && (
        <Difference
          first={written.difference}
          more={async (page, signal) =>
            (await moreOfPreview(change, written, page, signal)).difference
          }
        />
      )}
      <BeltPreview preview={preview} spot={spot} onSpot={setSpot} />
    </>
  );
}
