import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';

interface Props {
  readonly label: string;
  /** Signs in, or says why not. */
  readonly onToken: (token: string) => Promise<string | null>;
}

export function TokenForm({ label, onToken }: Props): JSX.Element {
  const id = useId();
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string | null>(null);
  const submit = (event: Event): void => {
    event.preventDefault();
    const token = text.trim();
    // No other character can stand in a header.
    if (/^[\x20-\x7e]+$/.test(token)) {
      onToken(token).then(setProblem, (error: unknown) => setProblem((error as Error).message));
    } else {
      setProblem(token ? 'A token has only plain letters, digits and signs.' : 'Enter the token.');
    }
  };
  return (
    <form class="fields" onSubmit={submit}>
      <div class="field wide">
        <label for={id}>{label}</label>
        <div class="box">
          {/* With no name, it cannot be submitted into an address. */}
          <input
            id={id}
            type="password"
            autocomplete="off"
            value={text}
            aria-invalid={problem !== null}
            aria-describedby={`${id}-remarks`}
            onInput={(event) => {
              setText(event.currentTarget.value);
              setProblem(null);
            }}
          />
        </div>
        <div class="remarks" id={`${id}-remarks`} aria-live="polite">
          {problem && <p class="problem">{problem}</p>}
          <p>It is kept until you sign out or close this tab.</p>
        </div>
      </div>
      <button class="button primary">Sign in</button>
    </form>
  );
}
