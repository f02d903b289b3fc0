import { createGraphiQLFetcher } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { EXAMPLES } from '../generated/examples.js';
import './playground.css';
import { prepareTabs } from './tabs.js';

// The library that locks scrolling behind a dialog looks for the style nonce under this name.
const nonce = document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce;
Object.assign(globalThis, { __webpack_nonce__: nonce });

/** Null where the browser forbids storage; the tabs then last as long as the page. */
function lastingStorage(): Storage | null {
  try {
    localStorage.setItem('graphiql:probe', '');
    localStorage.removeItem('graphiql:probe');
    return localStorage;
  } catch {
    return null;
  }
}

const memory = new Map<string, string>();
const storage = lastingStorage() ?? {
  getItem: (key: string) => memory.get(key) ?? null,
  setItem: (key: string, value: string) => void memory.set(key, value),
  removeItem: (key: string) => void memory.delete(key),
  clear: () => memory.clear(),
  length: 0,
};

const address = new URLSearchParams(location.search);
const query = address.get('query');
prepareTabs(storage, EXAMPLES, query ? { query, variables: address.get('variables') } : null);

const home = createElement('a', { className: 'graphiql-logo-link', href: './' }, 'Pitchline');
const playground = createElement(
  GraphiQL,
  {
    fetcher: createGraphiQLFetcher({ url: location.pathname, enableIncrementalDelivery: false }),
    storage,
    defaultEditorToolsVisibility: address.has('variables') ? 'variables' : undefined,
  },
  createElement(GraphiQL.Logo, null, home),
);
const root = createRoot(document.getElementById('playground') ?? document.body);
flushSync(() => root.render(playground));
// A linked query's tab comes last, beyond the edge of most windows.
document.querySelector('.graphiql-tab-active')?.scrollIntoView({ inline: 'center' });
