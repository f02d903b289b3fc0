import type { JSX } from 'preact';
import { Button } from '../configurator/parts/button.js';
import type { WrittenFragment } from '../generated/operations.js';
import type { Change } from './change.js';
import { useArrival } from './parts/use-arrival.js';

interface Props {
  readonly written: WrittenFragment;
  readonly onUndo: (change: Change) => void;
  readonly onClose: () => void;
}

export function Saved({ written, onUndo, onClose }: Props): JSX.Element {
  const { revision, summary, changes } = written;
  const belt = changes.find(({ entity, kind }) => entity === 'BELT' && kind !== 'REMOVED');
  return (
    <section class="saved" aria-labelledby="saved" tabIndex={-1} ref={useArrival()}>
      <p id="saved">
        <b>Saved as revision {revision.number}.</b> {summary}
      </p>
      <div class="actions">
        {belt && (
          <a class="button" href={`./?tab=catalogue&belt=${encodeURIComponent(belt.code)}`}>
            Open in the configurator
          </a>
        )}
        {revision.number > 1 && (
          <Button onPress={() => onUndo({ kind: 'restore', revision: revision.number - 1 })}>
            Undo…
          </Button>
        )}
        <Button look="quiet" label="Dismiss" onPress={onClose}>
          ×
        </Button>
      </div>
    </section>
  );
}
