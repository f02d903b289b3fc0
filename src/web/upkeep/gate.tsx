// What is shown in place of the desk to those who may not change the catalogue.
import type { JSX } from 'preact';
import { PATIENCE_MS, request } from '../configurator/api/request.js';
import { keepToken } from '../configurator/api/token.js';
import { Button } from '../configurator/parts/button.js';
import { TokenForm } from '../configurator/parts/token-form.js';
import { AdminAccessDocument } from '../generated/operations.js';

export function SignIn({ onSignedIn }: { readonly onSignedIn: () => void }): JSX.Element {
  const tryToken = async (token: string): Promise<string | null> => {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const { adminAccess } = await request(AdminAccessDocument, {}, signal, token);
    if (adminAccess !== 'GRANTED') return 'This is not the admin token of this server.';
    keepToken(token);
    onSignedIn();
    return null;
  };
  return (
    <section class="card gate">
      <h1>Keep the catalogue</h1>
      <p class="muted">
        Add belts and prices, check each change before it is saved, and take one back. Whoever runs
        this server has the token.
      </p>
      <TokenForm label="Admin token" onToken={tryToken} />
    </section>
  );
}

export function NoToken({ onRetry }: { readonly onRetry: () => void }): JSX.Element {
  return (
    <section class="card gate wide">
      <h1>Changes are off</h1>
      <p class="muted">This server has no admin token, so nobody can change its catalogue here.</p>
      <ol class="steps">
        <li>
          <b>Make a long, random token, and keep it safe.</b>
          <code>openssl rand -hex 32</code>
        </li>
        <li>
          <b>Stop the server, and start it with that token.</b>
          <code>PITCHLINE_ADMIN_TOKEN=&lt;token&gt; npm start</code>
          <span class="muted">In a container, set the same variable in its environment.</span>
        </li>
        <li>
          <b>Come back, and sign in with it.</b>
        </li>
      </ol>
      <Button look="primary" onPress={onRetry}>
        Check again
      </Button>
    </section>
  );
}
