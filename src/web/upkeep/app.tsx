import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { request } from '../configurator/api/request.js';
import { keepToken } from '../configurator/api/token.js';
import { useAnswer } from '../configurator/api/use-answer.js';
import { Brand, Colophon } from '../configurator/parts/frame.js';
import { FailureBanner } from '../configurator/parts/messages.js';
import { AdminAccessDocument } from '../generated/operations.js';
import { Desk, TABS, type Tab } from './desk.js';
import { NoToken, SignIn } from './gate.js';

function tabInAddress(): Tab {
  // The links of the catalogue's list name their tab in the query.
  const name = location.hash.slice(1) || new URLSearchParams(location.search).get('tab');
  return name !== null && Object.hasOwn(TABS, name) ? (name as Tab) : 'import';
}

export function App(): JSX.Element {
  const answer = useAnswer({}, (variables, signal) =>
    request(AdminAccessDocument, variables, signal),
  );
  const access = answer.isCurrent ? answer.data?.adminAccess : undefined;
  const [tab, setTab] = useState(tabInAddress);
  useEffect(() => {
    const follow = (): void => setTab(tabInAddress());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const signOut = (): void => {
    keepToken(null);
    answer.retry();
  };

  return (
    <>
      <header class="masthead upkeep">
        <Brand>
          <span>Upkeep</span>
        </Brand>
        <nav aria-label="Tasks">
          {access === 'GRANTED' &&
            Object.entries(TABS).map(([each, title]) => (
              <a key={each} href={`#${each}`} aria-current={each === tab ? 'page' : undefined}>
                {title}
              </a>
            ))}
          <a class="apart" href="./">
            Configurator
          </a>
        </nav>
        {access === 'GRANTED' && (
          <button type="button" class="session" onClick={signOut}>
            Sign out
          </button>
        )}
      </header>
      <main>
        <FailureBanner answer={answer} />
        {access === 'OFF' && <NoToken onRetry={answer.retry} />}
        {access === 'DENIED' && <SignIn onSignedIn={answer.retry} />}
        {access === 'GRANTED' && <Desk tab={tab} />}
      </main>
      <Colophon />
    </>
  );
}
