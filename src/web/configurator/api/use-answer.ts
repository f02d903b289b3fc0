import { useEffect, useState } from 'preact/hooks';
import { Failure, NO_ANSWER, PATIENCE_MS } from './request.js';
import { useSession } from './token.js';

const TYPING_PAUSE_MS = 120;

export interface Answer<T> {
  /** The last answer received, which may be to an earlier question. */
  readonly data: T | null;
  /** Whether `data` answers the question now asked. */
  readonly isCurrent: boolean;
  readonly failure: Failure | null;
  readonly retry: () => void;
}

interface Outcome<T> {
  readonly key: string | null;
  /** The one that it was asked with. */
  readonly token: string | null;
  readonly data: T | null;
  readonly failure: Failure | null;
}

/**
 * Asks again whenever `question` changes; null asks nothing. An answer is kept with its question,
 * so that a late one can neither replace a newer one nor pass for it. It is shown only under the
 * token that it was asked with, so signing out takes prices away even if the server is down.
 */
export function useAnswer<Question, T>(
  question: Question | null,
  ask: (question: Question, signal: AbortSignal) => Promise<T>,
): Answer<T> {
  const [attempt, setAttempt] = useState(0);
  const { token } = useSession();
  const nothing: Outcome<T> = { key: null, token, data: null, failure: null };
  const [kept, setOutcome] = useState(nothing);
  const own = (last: Outcome<T>): Outcome<T> => (last.token === token ? last : nothing);
  const outcome = own(kept);
  const key = question === null ? null : JSON.stringify([attempt, token, question]);

  useEffect(() => {
    if (question === null) return undefined;
    const controller = new AbortController();
    const settle = (change: Partial<Outcome<T>>): void => {
      if (controller.signal.aborted) return;
      controller.abort();
      setOutcome((last) => ({ ...own(last), key, failure: null, ...change }));
    };
    const start = (): void => {
      ask(question, controller.signal).then(
        (data) => settle({ data }),
        (error: unknown) =>
          settle({ failure: error instanceof Failure ? error : new Failure(String(error)) }),
      );
    };
    const timer = setTimeout(start, outcome.key === null ? 0 : TYPING_PAUSE_MS);
    const deadline = setTimeout(() => settle({ failure: new Failure(NO_ANSWER) }), PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      clearTimeout(deadline);
      controller.abort();
    };
  }, [key]);

  const isSettled = key !== null && outcome.key === key;
  return {
    data: outcome.data,
    isCurrent: isSettled && !outcome.failure,
    failure: isSettled ? outcome.failure : null,
    retry: () => setAttempt(attempt + 1),
  };
}
