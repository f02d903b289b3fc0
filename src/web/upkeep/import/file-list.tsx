import type { JSX } from 'preact';
import { ChoiceControl } from '../../configurator/form/choice-controls.js';
import { Button } from '../../configurator/parts/button.js';
import { Switch } from '../../configurator/parts/switch.js';
import type { DecimalMark } from '../../generated/operations.js';
import { mayBeEither, type Draft, type DroppedFile } from './draft.js';

interface Props {
  readonly draft: Draft;
  readonly onChange: (change: Partial<Draft>) => void;
}

const MARKS = { '': 'Detect', POINT: 'Point: 8.640 is 8.64', COMMA: 'Comma: 8.640 is 8640' };

/** The dropped files, and how they are to be read. */
export function FileList({ draft, onChange }: Props): JSX.Element {
  const { files, replace, decimal } = draft;
  const swap = (file: DroppedFile, ...others: DroppedFile[]): void =>
    onChange({ files: files.flatMap((each) => (each === file ? others : [each])) });
  return (
    <>
      <ul class="files" aria-label="Files">
        {files.map((file, index) => (
          <li key={index}>
            <p>
              <b>{file.name}</b>
              <small>
                {file.isSheet && !mayBeEither(file) && 'Data sheet · '}
                {Math.ceil(file.size / 1000).toLocaleString('en-GB')}&nbsp;kB
              </small>
            </p>
            <Button look="quiet" label={`Remove ${file.name}`} onPress={() => swap(file)}>
              ×
            </Button>
            {mayBeEither(file) && (
              <Switch
                label={`Read ${file.name} as`}
                options={['Data sheet', 'Table']}
                chosen={file.isSheet ? 0 : 1}
                onChoose={(option) => swap(file, { ...file, isSheet: option === 0 })}
              />
            )}
          </li>
        ))}
      </ul>
      <div class="fields">
        <div class="field wide mode">
          <Switch
            label="What the files do"
            options={['Add and update', 'Replace all']}
            chosen={replace ? 1 : 0}
            onChoose={(option) => onChange({ replace: option === 1 })}
          />
          <div class="remarks">
            <p class={replace ? 'problem' : undefined}>
              {replace
                ? 'Whatever the files do not hold is removed.'
                : 'Belts that the files do not name are kept.'}
            </p>
          </div>
        </div>
        {files.some(({ isSheet, name }) => !isSheet && !/\.json$/i.test(name)) && (
          <ChoiceControl
            field={{
              type: 'choice',
              path: 'decimal',
              label: 'Decimal mark',
              layout: 'wide',
              unset: '',
              options: MARKS,
            }}
            value={decimal ?? ''}
            problem={undefined}
            onChange={(mark) => onChange({ decimal: (mark || null) as DecimalMark | null })}
          />
        )}
      </div>
    </>
  );
}
