import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Failure } from '../../configurator/api/request.js';
import { Button } from '../../configurator/parts/button.js';
import type { WrittenFragment } from '../../generated/operations.js';
import { write } from '../change.js';
import { useWork, WorkStatus } from '../parts/work.js';
import { counted } from '../words.js';
import { lossesOf } from './losses.js';
import type { Preview } from './preview.js';

interface Props {
  readonly preview: Preview;
  readonly onSaved: (written: WrittenFragment) => void;
  readonly onAgain: () => void;
  readonly onCancel: () => void;
}

const UNSURE =
  'The server did not answer, so the change may have been saved. Preview again to see.';

/** What must be ticked before a save. To delete or restore is a statement in itself. */
function statementsFor(preview: Preview): string[] {
  const doubts = preview.problems.filter(({ severity }) => severity === 'SUSPICIOUS').length;
  const checked =
    doubts === 1
      ? 'I have checked the suspicious figure, and it is right.'
      : `I have checked the ${counted(doubts, 'suspicious figure')}, and they are right.`;
  const losses = preview.change.kind === 'files' ? lossesOf(preview) : [];
  const meant = new Intl.ListFormat('en-GB').format(
    losses.map(({ verb, what }, index) =>
      losses[index - 1]?.verb === verb ? what : `${verb} ${what}`,
    ),
  );
  return [...(doubts > 0 ? [checked] : []), ...(meant ? [`I mean to ${meant}.`] : [])];
}

function actionOf({ change }: Preview): string {
  if (change.kind === 'delete') return 'Delete the belt';
  if (change.kind === 'restore') return `Restore revision ${change.revision}`;
  return change.kind === 'files' && change.replace ? 'Replace the catalogue' : 'Save';
}

export function SaveBar({ preview, onSaved, onAgain, onCancel }: Props): JSX.Element {
  const { change, written } = preview;
  const work = useWork();
  const [ticked, setTicked] = useState<Readonly<Record<string, boolean>>>({});
  if (!written || written.changes.length === 0) {
    return (
      <div class="actions">
        <Button onPress={onCancel}>Close</Button>
      </div>
    );
  }

  const statements = statementsFor(preview);
  const isBusy = work.step !== null;
  const save = (): void =>
    work.start('Saving', async () => {
      const force = written.warnings.some(({ severity }) => severity === 'SUSPICIOUS');
      const options = { dryRun: false, force, expectedRevision: written.revision.number, first: 0 };
      // The server would go on saving, so leaving the view does not give this up.
      const saved = await write(change, options, new AbortController().signal).catch(
        (error: unknown) => {
          throw error instanceof Failure && error.extensions.code ? error : new Failure(UNSURE);
        },
      );
      onSaved(saved);
    });
  return (
    <div class="save-bar">
      <WorkStatus work={work} />
      <div class="statements">
        {work.failure
          ? null
          : statements.map((statement) => (
              <label key={statement}>
                <input
                  type="checkbox"
                  checked={ticked[statement] ?? false}
                  onChange={({ currentTarget: { checked } }) =>
                    setTicked({ ...ticked, [statement]: checked })
                  }
                />
                {statement}
              </label>
            ))}
        {statements.length === 0 && !work.failure && (
          <p class="muted">
            This becomes revision {written.revision.number + 1}, and can be undone.
          </p>
        )}
      </div>
      <div class="actions">
        <Button isOff={isBusy} onPress={onCancel}>
          Cancel
        </Button>
        {work.failure ? (
          <Button look="primary" onPress={onAgain}>
            Preview again
          </Button>
        ) : (
          <Button
            look={lossesOf(preview).length > 0 ? 'primary danger' : 'primary'}
            isOff={isBusy || !statements.every((statement) => ticked[statement])}
            onPress={save}
          >
            {actionOf(preview)}
          </Button>
        )}
      </div>
    </div>
  );
}
