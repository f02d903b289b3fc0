import type { ComponentChildren, JSX } from 'preact';
import type { Answer } from '../api/use-answer.js';
import { useUnits } from '../navigation.js';
import { inUnits, withUnitsTied } from '../sentences.js';
import { withTabNames } from '../words.js';

interface NoticesProps {
  readonly notices: readonly { message: string; action?: ComponentChildren }[];
  readonly title?: string;
  /** The code of the belt that they speak of. */
  readonly belt?: string;
  /** Reasons for which a belt fails, rather than things to know. */
  readonly fail?: boolean;
}

export function Notices({ notices, title, belt = '', fail }: NoticesProps): JSX.Element | null {
  const units = useUnits();
  if (notices.length === 0) return null;
  return (
    <ul class={fail ? 'notices failures' : 'notices'}>
      {title && <li class="title">{title}</li>}
      {notices.map(({ message, action }) => (
        <li key={message}>
          {withTabNames(inUnits(message, units, [belt]))} {action}
        </li>
      ))}
    </ul>
  );
}

export function FailureBanner({
  answer,
}: {
  readonly answer: Answer<unknown>;
}): JSX.Element | null {
  return (
    answer.failure && (
      <div class="banner" role="alert">
        <p>{withUnitsTied(answer.failure.message)}</p>
        {!answer.failure.field && (
          <button type="button" class="button" onClick={answer.retry}>
            Try again
          </button>
        )}
      </div>
    )
  );
}
