import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { WrittenFragment } from '../generated/operations.js';
import { BeltsView } from './belts-view.js';
import type { Change } from './change.js';
import { HistoryView } from './history/history-view.js';
import { NO_DRAFT } from './import/draft.js';
import { ImportView } from './import/import-view.js';
import { Review } from './review/review.js';
import { Saved } from './saved.js';

export const TABS = { import: 'Add or update', catalogue: 'Catalogue', history: 'History' };
export type Tab = keyof typeof TABS;

/** The tasks of whoever has signed in. Every change goes through one review. */
export function Desk({ tab }: { readonly tab: Tab }): JSX.Element {
  // It is held here, so that dropped files outlast a look at another tab.
  const [draft, setDraft] = useState(NO_DRAFT);
  const [proposed, setProposed] = useState<Change | null>(null);
  const [saved, setSaved] = useState<WrittenFragment | null>(null);
  const [saves, setSaves] = useState(0);
  useEffect(() => {
    setProposed(null);
    document.title = `${TABS[tab]} · Pitchline upkeep`;
  }, [tab]);

  const onSaved = (written: WrittenFragment): void => {
    setProposed(null);
    setSaved(written);
    setSaves((count) => count + 1);
  };
  const views: Record<Tab, JSX.Element> = {
    import: (
      <ImportView
        draft={draft}
        onEdit={(edit) => {
          setSaved(null);
          setProposed(null);
          setDraft(edit);
        }}
        onSaved={(written) => {
          setDraft(NO_DRAFT);
          onSaved(written);
        }}
      />
    ),
    catalogue: <BeltsView onPropose={setProposed} />,
    history: <HistoryView onPropose={setProposed} />,
  };
  return (
    <>
      {saved && !proposed && (
        <Saved
          key={`saved ${saves}`}
          written={saved}
          onUndo={setProposed}
          onClose={() => setSaved(null)}
        />
      )}
      {proposed && (
        <div class="answer alone">
          <Review change={proposed} isAlone onSaved={onSaved} onCancel={() => setProposed(null)} />
        </div>
      )}
      {/* A cancelled review finds the view as it was left, and a saved one finds it fresh. */}
      <div key={saves} class="view" hidden={proposed !== null}>
        {views[tab]}
      </div>
    </>
  );
}
