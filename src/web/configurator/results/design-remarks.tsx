import type { JSX } from 'preact';
import type { Design } from '../api/selection.js';
import { useNavigation } from '../navigation.js';
import { Notices } from '../parts/messages.js';
import { concernsText, remarksOf } from './remarks.js';

interface Props {
  readonly design: Design;
  /** Those of the whole answer, where the page does not show them elsewhere. */
  readonly otherNotices?: Design['notices'];
  /** Keeps this design chosen when the advised pretension is taken. */
  readonly pick?: string;
}

/** A design's concerns, then its notices. */
export function DesignRemarks({ design, otherNotices = [], pick = '' }: Props): JSX.Element {
  const { place, go } = useNavigation();
  const { concerns, notices } = remarksOf(design);
  const advisedN = 'tension' in design ? design.tension.advisedTensionN : null;
  const takeAdvice = (): void => {
    go({ values: { ...place.values, pretensionN: String(advisedN) }, pick });
    // The button goes away with its notice.
    document.getElementById('details')?.focus({ preventScroll: true });
  };
  const action = advisedN !== null && !place.sheet && (
    <button type="button" class="button" onClick={takeAdvice}>
      Use this pretension
    </button>
  );
  return (
    <>
      <Notices notices={concerns} title={concernsText(concerns.length)} />
      <Notices
        title={concerns.length > 0 && !place.sheet ? 'Also to know' : undefined}
        belt={design.rating.belt.code}
        notices={[...notices, ...otherNotices].map((notice) => ({
          ...notice,
          action: notice.code === 'LOW_PRETENSION' && action,
        }))}
      />
    </>
  );
}
