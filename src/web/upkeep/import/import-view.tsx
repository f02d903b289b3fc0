import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { request } from '../../configurator/api/request.js';
import { useAnswer } from '../../configurator/api/use-answer.js';
import { FailureBanner } from '../../configurator/parts/messages.js';
import { capitalised } from '../../configurator/words.js';
import { BundledRangesDocument, type WrittenFragment } from '../../generated/operations.js';
import { Downloads } from '../parts/download.js';
import { useWork, WorkStatus } from '../parts/work.js';
import { Review } from '../review/review.js';
import { counted } from '../words.js';
import { changeOf, joined, NO_DRAFT, readFiles, type Draft } from './draft.js';
import { DropZone } from './drop-zone.js';
import { FileList } from './file-list.js';

interface Props {
  readonly draft: Draft;
  readonly onEdit: (edit: (last: Draft) => Draft) => void;
  readonly onSaved: (written: WrittenFragment) => void;
}

export function ImportView({ draft, onEdit, onSaved }: Props): JSX.Element {
  const opening = useWork();
  const ranges = useAnswer({}, (variables, signal) =>
    request(BundledRangesDocument, variables, signal),
  );
  const change = useMemo(() => changeOf(draft), [draft]);
  const add = (added: File[]): void =>
    opening.start('Opening the files', async () => {
      const files = await readFiles(added, draft.files);
      onEdit((last) => ({ ...last, range: null, files: joined(last.files, files) }));
    });
  const chosen = ranges.data?.bundledRanges.find(({ name }) => name === draft.range);

  return (
    <div class="workspace">
      <section class="question" aria-labelledby="title">
        <h1 id="title">Add or update</h1>
        <DropZone onFiles={add} />
        <WorkStatus work={opening} />
        {draft.files.length > 0 && (
          <FileList draft={draft} onChange={(part) => onEdit((last) => ({ ...last, ...part }))} />
        )}
        <h2 class="aside">Or choose a bundled range</h2>
        <FailureBanner answer={ranges} />
        <ul class="index ranges">
          {ranges.data?.bundledRanges.map(({ name, beltCount }) => (
            <li key={name}>
              <button
                type="button"
                aria-current={name === draft.range}
                onClick={() => onEdit(() => ({ ...NO_DRAFT, range: name }))}
              >
                <b>{capitalised(name)}</b>{' '}
                <small>{beltCount > 0 ? counted(beltCount, 'belt') : 'Pulleys'}</small>
              </button>
            </li>
          ))}
        </ul>
        <h2 class="aside">Edit in a spreadsheet</h2>
        <p class="muted">The workbook holds the whole catalogue, prices too.</p>
        <Downloads revision={null} />
      </section>
      <div class="answer">
        {change ? (
          <Review
            change={change}
            credit={chosen?.credit}
            onSaved={onSaved}
            onCancel={() => onEdit(() => NO_DRAFT)}
          />
        ) : (
          <Welcome />
        )}
      </div>
    </div>
  );
}

function Welcome(): JSX.Element {
  return (
    <section class="welcome">
      <h2>Nothing is saved until you have seen it</h2>
      <ol class="steps">
        <li>
          <b>Drop a file</b>
          <span class="muted">
            An Optibelt ALPHA data sheet, a price list, or the workbook after you have edited it.
          </span>
        </li>
        <li>
          <b>Check the preview</b>
          <span class="muted">
            It shows each problem with its cell, each figure as old and new, and a sheet’s belt
            beside the text that it came from.
          </span>
        </li>
        <li>
          <b>Save</b>
          <span class="muted">
            Each save is a revision, which you can take back in the <a href="#history">history</a>.
          </span>
        </li>
      </ol>
    </section>
  );
}
