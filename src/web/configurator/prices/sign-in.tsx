import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { keepToken, useSession } from '../api/token.js';
import { TokenForm } from '../parts/token-form.js';
import { signIn, useAccess } from './access.js';

export function openSignIn(): void {
  document.querySelector<HTMLDialogElement>('#sign-in')?.showModal();
}

export function SessionButton(): JSX.Element | null {
  const isSignedIn = useSession().token !== null;
  if (!useAccess().takesToken) return null;
  return (
    <button type="button" class="session" onClick={isSignedIn ? () => keepToken(null) : openSignIn}>
      {isSignedIn ? 'Sign out' : 'Sign in'}
    </button>
  );
}

export function RefusedBanner(): JSX.Element | null {
  if (!useSession().wasRefused) return null;
  return (
    <div class="banner" role="alert">
      <p>The server does not accept your token any more, so you are signed out.</p>
      <button type="button" class="button" onClick={() => keepToken(null)}>
        Go on without prices
      </button>
    </div>
  );
}

export function SignInDialog(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  // Each closing makes the form anew, so that it holds no token.
  const [closings, setClosings] = useState(0);
  const close = (): void => dialog.current?.close();
  const onToken = async (token: string): Promise<string | null> => {
    const problem = await signIn(token);
    if (problem !== null) return problem;
    close();
    // A banner's button, to which the focus would return, goes away.
    document.querySelector<HTMLElement>('.session')?.focus({ preventScroll: true });
    return null;
  };
  return (
    <dialog
      id="sign-in"
      class="card"
      ref={dialog}
      aria-labelledby="sign-in-title"
      onClose={() => setClosings(closings + 1)}
    >
      <h2 id="sign-in-title">Sign in to see prices</h2>
      <p class="muted">Ask whoever runs this server for the token. A copied link never holds it.</p>
      <TokenForm key={closings} label="Sales token" onToken={onToken} />
      <button type="button" class="button cancel" onClick={close}>
        Cancel
      </button>
    </dialog>
  );
}
