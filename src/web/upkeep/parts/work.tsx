// Work that may take minutes, and so has no deadline but the server's own.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Failure } from '../../configurator/api/request.js';
import { withUnitsTied } from '../../configurator/sentences.js';

type Task = (signal: AbortSignal, onStep: (step: string) => void) => Promise<void>;

export interface Work {
  /** What is being done; null when nothing is. */
  readonly step: string | null;
  readonly failure: Failure | null;
  /** Gives up the task in hand, as does leaving the view. */
  readonly start: (step: string, task: Task) => void;
}

export function useWork(): Work {
  const [state, setState] = useState<Omit<Work, 'start'>>({ step: null, failure: null });
  const inHand = useRef<AbortController | null>(null);
  useEffect(() => () => inHand.current?.abort(), []);

  const start: Work['start'] = (first, task) => {
    inHand.current?.abort();
    const { signal } = (inHand.current = new AbortController());
    const show = (step: string | null, failure: Failure | null = null): void => {
      if (!signal.aborted) setState({ step, failure });
    };
    show(first);
    task(signal, show).then(
      () => show(null),
      (error: unknown) => show(null, error instanceof Failure ? error : new Failure(String(error))),
    );
  };
  return { ...state, start };
}

/** The step in hand, or why it failed. */
export function WorkStatus({ work }: { readonly work: Work }): JSX.Element {
  const { step, failure } = work;
  return (
    <>
      <div role="status">{step !== null && <Progress step={step} />}</div>
      {failure && (
        <p class="banner" role="alert">
          {explain(failure)}
        </p>
      )}
    </>
  );
}

function explain({ message, extensions }: Failure): string {
  switch (extensions.code) {
    case 'REVISION_CONFLICT':
      return `Someone else saved revision ${String(extensions.currentRevision)} meanwhile. Nothing was overwritten. Preview again to see your change against theirs.`;
    case 'UNAUTHENTICATED':
    case 'FORBIDDEN':
      return 'The server does not accept your token any more. Nothing was saved. Sign out, and sign in again.';
    default:
      return withUnitsTied(message);
  }
}

function Progress({ step }: { readonly step: string }): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const began = Date.now();
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - began) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <div class="progress">
      <span>{step}…</span>
      {/* A screen reader would speak every second. */}
      <small aria-hidden="true">{seconds > 1 && `${seconds}\u00a0s`}</small>
      <progress aria-label={step} />
    </div>
  );
}
