import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CatalogueView } from '../configurator/catalogue/catalogue-view.js';
import { NavigationContext, type Navigation } from '../configurator/navigation.js';
import { Button } from '../configurator/parts/button.js';
import { readAddress, startOf } from '../configurator/question/address.js';
import type { Change } from './change.js';

/** The configurator's catalogue, with a way to delete the open belt. */
export function BeltsView({
  onPropose,
}: {
  readonly onPropose: (change: Change) => void;
}): JSX.Element {
  const [place, setPlace] = useState(() => ({
    ...startOf('catalogue', 'metric'),
    belt: readAddress(location.search).belt,
  }));
  const go: Navigation['go'] = (change) => setPlace((last) => ({ ...last, ...change }));
  const actions = (code: string): JSX.Element => (
    <div class="toolbar">
      <p class="muted">
        To correct a figure, <a href="#import">import</a> the belt’s sheet or an edited workbook.
      </p>
      <Button look="danger" onPress={() => onPropose({ kind: 'delete', code })}>
        Delete this belt…
      </Button>
    </div>
  );
  return (
    <NavigationContext.Provider value={{ place, go }}>
      <CatalogueView actions={actions} />
    </NavigationContext.Provider>
  );
}
