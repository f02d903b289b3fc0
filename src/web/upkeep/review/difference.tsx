// What a preview or a stored revision changes, figure by figure.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../configurator/parts/button.js';
import { withUnitsTied } from '../../configurator/sentences.js';
import { capitalised } from '../../configurator/words.js';
import type { DifferencePageFragment as Page } from '../../generated/operations.js';
import type { DifferencePage } from '../change.js';
import { useWork, WorkStatus } from '../parts/work.js';
import { counted, ENTITIES, KINDS, withUnit } from '../words.js';

type Changed = Page['records'][number];
type More = (page: DifferencePage, signal: AbortSignal) => Promise<Page>;

/** So many changed records start open, if each has no more than so many figures. */
const OPEN = { records: 3, figures: 25 };
const REASONS_SHOWN = 3;

export function Difference({
  first,
  more,
}: {
  readonly first: Page;
  readonly more: More;
}): JSX.Element | null {
  if (first.recordCount === 0) return null;
  return (
    <>
      {first.strongerBeltCount > 0 && (
        <section class="card stronger">
          <h2>Stronger than before: {counted(first.strongerBeltCount, 'belt')}</h2>
          <p class="muted">Such a belt passes where it did not. Check it against its data sheet.</p>
          <Growing
            first={first.strongerBelts}
            total={first.strongerBeltCount}
            noun="belt"
            next={async (strongerOffset, signal) =>
              (await more({ strongerOffset }, signal)).strongerBelts
            }
            show={(belts) => (
              <dl class="glossary">
                {belts.map((belt) => (
                  <Stronger key={belt.code} {...belt} />
                ))}
              </dl>
            )}
          />
        </section>
      )}
      <section class="card changes">
        <div class="heading">
          <h2>Changes</h2>
          <p class="muted">
            {counted(first.figureCount, 'figure')} in {counted(first.recordCount, 'record')}
          </p>
        </div>
        <Growing
          first={first.records}
          total={first.recordCount}
          noun="record"
          next={async (offset, signal) => (await more({ offset }, signal)).records}
          show={(records) =>
            records.map((record, place) => (
              <RecordFold key={place} record={record} place={place} more={more} />
            ))
          }
        />
      </section>
    </>
  );
}

function Stronger({ code, reasons }: Page['strongerBelts'][number]): JSX.Element {
  const [isWhole, setWhole] = useState(reasons.length <= REASONS_SHOWN + 1);
  return (
    <div>
      <dt>{code}</dt>
      <dd>
        {reasons.slice(0, isWhole ? undefined : REASONS_SHOWN).map((reason) => (
          <p key={reason}>{withUnitsTied(reason)}</p>
        ))}
        {!isWhole && (
          <button type="button" class="link" onClick={() => setWhole(true)}>
            Show {reasons.length - REASONS_SHOWN} more
          </button>
        )}
      </dd>
    </div>
  );
}

interface FoldProps {
  readonly record: Changed;
  readonly place: number;
  readonly more: More;
}

function RecordFold({ record, place, more }: FoldProps): JSX.Element {
  const { kind, entity, code, figureCount } = record;
  const [isOpen, setOpen] = useState(
    kind === 'CHANGED' && place < OPEN.records && figureCount <= OPEN.figures,
  );
  const table = (figures: readonly Changed['figures'][number][]): JSX.Element => (
    <div class="scroller" role="group" aria-label={`Figures of ${code}`} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Figure</th>
            {kind !== 'ADDED' && <th>Old</th>}
            {kind !== 'REMOVED' && <th>New</th>}
          </tr>
        </thead>
        <tbody>
          {figures.map(({ place: where, label, unit, old, new: fresh }, index) => (
            <tr key={index}>
              <td>
                {capitalised(label)} <span class="muted">{where && withUnitsTied(where)}</span>
              </td>
              {kind !== 'ADDED' && <td>{old === null ? '–' : <del>{withUnit(old, unit)}</del>}</td>}
              {kind !== 'REMOVED' && (
                <td>{fresh === null ? '–' : <ins>{withUnit(fresh, unit)}</ins>}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class={`tag ${kind.toLowerCase()}`}>{KINDS[kind]}</span> {code}{' '}
        <small>
          {capitalised(ENTITIES[entity])} · {counted(figureCount, 'figure')}
        </small>
      </summary>
      {isOpen && (
        <Growing
          first={record.figures}
          total={figureCount}
          noun="figure"
          next={async (figureOffset, signal) =>
            (await more({ offset: place, first: 1, figureOffset }, signal)).records[0]?.figures ??
            []
          }
          show={table}
        />
      )}
    </details>
  );
}

interface GrowingProps<T> {
  readonly first: readonly T[];
  readonly total: number;
  readonly noun: string;
  readonly next: (offset: number, signal: AbortSignal) => Promise<readonly T[]>;
  readonly show: (items: readonly T[]) => ComponentChildren;
}

/** A list that fetches its next page when asked to. */
function Growing<T>({ first, total, noun, next, show }: GrowingProps<T>): JSX.Element {
  const [items, setItems] = useState(first);
  const work = useWork();
  const grow = (): void =>
    work.start('Fetching more', async (signal) =>
      setItems([...items, ...(await next(items.length, signal))]),
    );
  return (
    <>
      {show(items)}
      {items.length < total && (
        <div class="actions more">
          <Button isOff={work.step !== null} onPress={grow}>
            Show more
          </Button>
          <span class="muted">
            {items.length} of {counted(total, noun)}
          </span>
        </div>
      )}
      <WorkStatus work={work} />
    </>
  );
}
