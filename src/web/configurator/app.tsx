import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { CatalogueView } from './catalogue/catalogue-view.js';
import { CheckView } from './check/check-view.js';
import { NavigationContext, useAddress } from './navigation.js';
import { Brand, Colophon } from './parts/frame.js';
import { lazy } from './parts/lazy.js';
import { Link } from './parts/link.js';
import { Switch } from './parts/switch.js';
import { AccessContext, useServerAccess } from './prices/access.js';
import { RefusedBanner, SessionButton, SignInDialog } from './prices/sign-in.js';
import { FORM_TABS, startOf, type Place, type Tab } from './question/address.js';
import { SelectionView } from './results/selection-view.js';

const TABS: readonly Tab[] = [
  'select',
  'drive',
  'layout',
  'axis',
  'conveyor',
  'check',
  'identify',
  'catalogue',
];

const LayoutView = lazy(async () => (await import('./layout/layout-view.js')).LayoutView);
const IdentifyView = lazy(async () => (await import('./identify/identify-view.js')).IdentifyView);

function titleOf(tab: Tab): string {
  return tab === 'catalogue' ? 'Catalogue' : FORM_TABS[tab].title;
}

function viewOf(tab: Tab): JSX.Element {
  if (tab === 'catalogue') return <CatalogueView />;
  if (tab === 'check') return <CheckView />;
  if (tab === 'identify') return <IdentifyView />;
  if (tab === 'layout') return <LayoutView />;
  return <SelectionView key={tab} kind={tab} />;
}

export function App(): JSX.Element {
  const navigation = useAddress();
  const access = useServerAccess();
  const { place, go } = navigation;
  const { tab, units } = place;

  // Each tab is found again as it was left.
  const visited = useRef<Partial<Record<Tab, Place>>>({}).current;
  visited[tab] = place;
  useEffect(() => {
    document.title = `${place.sheet ? 'Calculation sheet' : titleOf(tab)} · Pitchline`;
  }, [tab, place.sheet]);

  return (
    <NavigationContext.Provider value={navigation}>
      <AccessContext.Provider value={access}>
        <header class="masthead">
          <Brand />
          <nav aria-label="Tasks">
            {TABS.map((each) => (
              <Link
                key={each}
                class={each === 'identify' ? 'apart' : undefined}
                to={{ ...(visited[each] ?? startOf(each, units)), units, sheet: false }}
                current={each === tab ? 'page' : undefined}
              >
                {titleOf(each)}
              </Link>
            ))}
          </nav>
          <Switch
            label="Units"
            options={['Metric', 'US']}
            chosen={units === 'us' ? 1 : 0}
            onChoose={(index) => go({ units: index === 1 ? 'us' : 'metric' })}
          />
          <SessionButton />
        </header>
        <main>
          <RefusedBanner />
          {place.ignored.length > 0 && (
            <p class="banner" role="alert">
              This part of the address means nothing here and was left out:{' '}
              {place.ignored.join(', ')}
            </p>
          )}
          {viewOf(tab)}
        </main>
        <Colophon>
          <a href="upkeep">Catalogue upkeep</a>
        </Colophon>
        <SignInDialog />
      </AccessContext.Provider>
    </NavigationContext.Provider>
  );
}
