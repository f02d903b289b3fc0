import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { request } from '../../configurator/api/request.js';
import { useAnswer } from '../../configurator/api/use-answer.js';
import { revealDetails } from '../../configurator/parts/link.js';
import { FailureBanner } from '../../configurator/parts/messages.js';
import { Pager } from '../../configurator/parts/pager.js';
import { RevisionsDocument } from '../../generated/operations.js';
import type { Change } from '../change.js';
import { counted } from '../words.js';
import { RevisionView, timeOf } from './revision-view.js';

const PAGE_SIZE = 8;

export function HistoryView({
  onPropose,
}: {
  readonly onPropose: (change: Change) => void;
}): JSX.Element {
  const [page, setPage] = useState(1);
  const [number, setNumber] = useState<number | null>(null);
  const answer = useAnswer({ first: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE }, (span, signal) =>
    request(RevisionsDocument, span, signal),
  );
  const { revisions = [], oldestRestorableRevision: oldest = 0 } = answer.data ?? {};
  const newest = answer.data?.revision?.number ?? 0;
  const chosen = revisions.find((revision) => revision.number === number) ?? revisions[0];

  return (
    <div class="workspace">
      <section class="question" id="list" aria-labelledby="title">
        <h1 id="title">History</h1>
        <p class="muted">{answer.data && `${counted(newest, 'revision')}, newest first.`}</p>
        <ul class="index revisions">
          {revisions.map((revision) => (
            <li key={revision.number}>
              <button
                type="button"
                aria-current={revision === chosen}
                onClick={() => {
                  setNumber(revision.number);
                  revealDetails();
                }}
              >
                <b>Revision {revision.number}</b> <small>{timeOf(revision)}</small>{' '}
                <span>{revision.summary}</span>
              </button>
            </li>
          ))}
        </ul>
        <Pager
          label="Pages of revisions"
          page={page}
          size={PAGE_SIZE}
          total={newest}
          onTurn={setPage}
        />
      </section>
      <div class="answer" id="details" tabIndex={-1}>
        <FailureBanner answer={answer} />
        {chosen && (
          <RevisionView
            key={chosen.number}
            revision={chosen}
            oldest={oldest}
            newest={newest}
            onRestore={(revision) => onPropose({ kind: 'restore', revision })}
          />
        )}
      </div>
    </div>
  );
}
