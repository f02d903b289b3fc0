/** GraphiQL takes default tabs on a first visit only, so the tabs are put into its storage. */

interface Content {
  readonly query: string | null;
  readonly variables: string | null;
}

interface TabState {
  readonly tabs: Content[];
  activeTabIndex: number;
}

interface Store {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

const TABS_KEY = 'graphiql:tabState';
const OFFERED_KEY = 'graphiql:offeredExamples';

/** Keeps a visitor's tabs, adds the examples not yet offered, and opens a linked query. */
export function prepareTabs(store: Store, examples: string[], linked: Content | null): void {
  const stored = storedTabs(store);
  const state = stored ?? { tabs: [], activeTabIndex: 0 };
  const offered = (stored && store.getItem(OFFERED_KEY)) ?? '';
  for (const query of examples) {
    if (!offered.includes(query)) findOrAdd(state, { query, variables: null });
  }
  if (linked) state.activeTabIndex = findOrAdd(state, linked);

  // GraphiQL fills its editors from these two, and adds a tab unless one matches them.
  const active = state.tabs[state.activeTabIndex];
  store.setItem('graphiql:query', active?.query ?? '');
  store.setItem('graphiql:variables', active?.variables ?? '');
  store.setItem(TABS_KEY, JSON.stringify(state));
  store.setItem(OFFERED_KEY, examples.join('\n'));
}

function storedTabs(store: Store): TabState | null {
  try {
    const state = JSON.parse(store.getItem(TABS_KEY) ?? '') as TabState;
    return state.tabs[state.activeTabIndex] ? state : null;
  } catch {
    return null;
  }
}

function findOrAdd({ tabs }: TabState, content: Content): number {
  const index = tabs.findIndex(
    (tab) => tab.query === content.query && (tab.variables ?? '') === (content.variables ?? ''),
  );
  if (index >= 0) return index;
  const name = /^\s*(?:query|mutation)\s+(\w+)/m.exec(content.query ?? '')?.[1] ?? null;
  const tab = {
    ...content,
    id: Math.random().toString(36).slice(2),
    title: name ?? '<untitled>',
    operationName: name,
    headers: null,
    response: null,
  };
  return tabs.push(tab) - 1;
}
