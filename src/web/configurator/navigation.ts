import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { readAddress, startOf, writeAddress, type Place } from './question/address.js';
import { Units } from './units.js';

export interface Navigation {
  readonly place: Place;
  /** Changes in a row that name the same `step` share one entry of the history. */
  readonly go: (change: Partial<Place>, step?: string) => void;
}

export const NavigationContext = createContext<Navigation>({
  place: startOf('select', 'metric'),
  go: () => undefined,
});

export function useNavigation(): Navigation {
  return useContext(NavigationContext);
}

export function useUnits(): Units {
  return new Units(useNavigation().place.units);
}

/** Keeps the page and the browser's address in step, through back and forward too. */
export function useAddress(): Navigation {
  const [place, setPlace] = useState(() => readAddress(location.search));
  const lastStep = useRef<string | undefined>(undefined);

  useLayoutEffect(() => {
    // A worked example is written out too, so that a copied link outlives a change of example.
    if (place.ignored.length === 0) history.replaceState(null, '', writeAddress(place));
    const follow = (): void => {
      lastStep.current = undefined;
      setPlace(readAddress(location.search));
    };
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  const go: Navigation['go'] = (change, step) => {
    const next = { ...place, ...change, ignored: [] };
    const address = writeAddress(next);
    setPlace(next);
    if (address === location.search) return;
    const continues = step !== undefined && step === lastStep.current;
    lastStep.current = step;
    history[continues ? 'replaceState' : 'pushState'](null, '', address);
  };
  return { place, go };
}
