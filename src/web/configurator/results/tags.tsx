import type { JSX } from 'preact';
import type { Proposal } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { inUnits } from '../sentences.js';
import { CONCERN_TAGS, NOTICE_TAGS } from '../words.js';
import { concernsText, remarksOf } from './remarks.js';

/** A proposal's concerns and notices, each in a few words. */
export function Tags({ proposal }: { readonly proposal: Proposal }): JSX.Element {
  const { concerns, notices } = remarksOf(proposal);
  return (
    <span class="tags">
      <b class={concerns.length === 0 ? 'clear' : undefined}>{concernsText(concerns.length)}</b>{' '}
      {concerns.map(({ code }) => (
        <span key={code} class="concern">
          {CONCERN_TAGS[code]}
        </span>
      ))}
      <NoticeTags notices={notices} />
    </span>
  );
}

export function NoticeTags({ notices }: Pick<Proposal, 'notices'>): JSX.Element {
  const units = useUnits();
  const tags = new Set(notices.map(({ code, message }) => NOTICE_TAGS[code] ?? message));
  return (
    <>
      {[...tags].map((tag) => (
        <span key={tag}>{inUnits(tag, units)}</span>
      ))}
    </>
  );
}
