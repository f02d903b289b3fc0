import type { JSX } from 'preact';
import type { CatalogueEntity, ChangeKind } from '../../generated/operations.js';
import { counted, ENTITIES } from '../words.js';
import type { Preview } from './preview.js';

interface Loss {
  readonly verb: 'remove' | 'overwrite';
  /** Such as "3 belts". */
  readonly what: string;
  readonly codes: readonly string[];
}

/** A replace also takes from a record that stays whatever the files leave out, such as its pulleys. */
export function lossesOf({ change, written }: Preview): Loss[] {
  const group = (verb: Loss['verb'], kind: ChangeKind): Loss[] =>
    (Object.keys(ENTITIES) as CatalogueEntity[]).flatMap((entity) => {
      const codes = (written?.changes ?? [])
        .filter((each) => each.kind === kind && each.entity === entity)
        .map(({ code }) => code);
      const what = counted(codes.length, ENTITIES[entity]);
      return codes.length > 0 ? [{ verb, what, codes }] : [];
    });
  const isReplace = change.kind === 'files' && change.replace;
  return [...group('remove', 'REMOVED'), ...(isReplace ? group('overwrite', 'CHANGED') : [])];
}

export function Losses({ preview }: { readonly preview: Preview }): JSX.Element | null {
  const losses = lossesOf(preview);
  if (losses.length === 0) return null;
  return (
    <section class="card losses">
      <h2>What will be lost</h2>
      <dl class="glossary" tabIndex={0}>
        {losses.map(({ verb, what, codes }) => (
          <div key={verb + what}>
            <dt>{verb === 'remove' ? what : `Old figures of ${what}`}</dt>
            <dd>
              {codes.map((code) => (
                <span key={code}>{code} </span>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <p class="muted">
        The changes below list every figure. Restoring revision {preview.written?.revision.number}{' '}
        brings it all back.
      </p>
    </section>
  );
}
