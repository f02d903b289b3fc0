import type { JSX } from 'preact';
import { Failure, request } from '../../configurator/api/request.js';
import { useAnswer } from '../../configurator/api/use-answer.js';
import { Button } from '../../configurator/parts/button.js';
import { FailureBanner } from '../../configurator/parts/messages.js';
import {
  RevisionDifferenceDocument,
  type DifferencePageFragment,
  type RevisionsQuery,
} from '../../generated/operations.js';
import { FIRST_PAGE, type DifferencePage } from '../change.js';
import { Downloads } from '../parts/download.js';
import { Difference } from '../review/difference.js';

type Revision = RevisionsQuery['revisions'][number];

const NOT_KEPT = 'The version of Pitchline that saved this revision kept no figures.';

export function timeOf({ createdAt }: Revision): string {
  return new Date(createdAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

interface Props {
  readonly revision: Revision;
  /** The oldest that can be restored. */
  readonly oldest: number;
  readonly newest: number;
  readonly onRestore: (number: number) => void;
}

export function RevisionView({ revision, oldest, newest, onRestore }: Props): JSX.Element {
  const { number, summary } = revision;
  const ask = async (
    page: DifferencePage,
    signal: AbortSignal,
  ): Promise<DifferencePageFragment | null> => {
    const variables = { ...FIRST_PAGE, ...page, revision: number };
    return (await request(RevisionDifferenceDocument, variables, signal)).revisionDifference;
  };
  const answer = useAnswer({}, ask);
  return (
    <div class="review">
      <header>
        <p class="eyebrow">
          {timeOf(revision)}
          {number === newest && ' · in force'}
        </p>
        <h2>Revision {number}</h2>
        <p class="verdict-line">{summary}</p>
        {number < oldest ? (
          <p class="notices">
            It cannot be restored or downloaded, since Pitchline kept no old figures then. The
            oldest that can is revision {oldest}.
          </p>
        ) : (
          <Downloads revision={number}>
            {number < newest && (
              <Button look="primary" onPress={() => onRestore(number)}>
                Restore this revision…
              </Button>
            )}
            {number === newest && number > oldest && (
              <Button look="primary" onPress={() => onRestore(number - 1)}>
                Undo this revision…
              </Button>
            )}
          </Downloads>
        )}
        <FailureBanner answer={answer} />
      </header>
      {!answer.isCurrent && !answer.failure && <p class="muted">Loading its figures…</p>}
      {answer.isCurrent && !answer.data && <p class="muted">{NOT_KEPT}</p>}
      {answer.data && (
        <Difference
          first={answer.data}
          more={async (page, signal) =>
            (await ask(page, signal)) ?? Promise.reject(new Failure(NOT_KEPT))
          }
        />
      )}
    </div>
  );
}
