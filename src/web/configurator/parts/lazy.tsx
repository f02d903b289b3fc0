import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** A view whose code is fetched when it is first shown: `lazy(() => import(…).then(…))`. */
export function lazy(load: () => Promise<ComponentType>): ComponentType {
  let View: ComponentType | null = null;
  return function Lazy(): JSX.Element {
    const [outcome, setOutcome] = useState<'waiting' | 'loaded' | 'failed'>('waiting');
    useEffect(() => {
      if (View) return;
      load().then(
        (loaded) => {
          View = loaded;
          setOutcome('loaded');
        },
        () => setOutcome('failed'),
      );
    }, []);

    if (View) return <View />;
    return (
      <div class="answer">
        {outcome === 'failed' ? (
          // A browser never asks twice for a script that failed, and an update may have renamed it.
          <div class="banner" role="alert">
            <p>This part of the page did not load. You may be offline, or it has been updated.</p>
            <button type="button" class="button" onClick={() => location.reload()}>
              Reload
            </button>
          </div>
        ) : (
          <p class="muted" data-state="waiting">
            Loading…
          </p>
        )}
      </div>
    );
  };
}
