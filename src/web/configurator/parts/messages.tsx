import type { JSX } from 'preact';
import type { Answer } from '../api/use-answer.js';
import { useUnits } from '../navigation.js';
import { inUnits } from '../sentences.js';

export function Notices({
  notices,
}: {
  readonly notices: readonly { message: string }[];
}): JSX.Element | null {
  const units = useUnits();
  if (notices.length === 0) return null;
  return (
    <ul class="notices">
      {notices.map(({ message }) => (
        <li key={message}>{inUnits(message, units)}</li>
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
        <p>{answer.failure.message}</p>
        {!answer.failure.field && (
          <button type="button" class="button" onClick={answer.retry}>
            Try again
          </button>
        )}
      </div>
    )
  );
}
