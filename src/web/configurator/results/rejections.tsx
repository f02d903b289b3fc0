import type { JSX } from 'preact';
import type { RejectedFragment } from '../../generated/operations.js';
import { PAGE_SIZE } from '../api/selection.js';
import { useNavigation, useUnits } from '../navigation.js';
import { Pager } from '../parts/pager.js';
import { inUnits } from '../sentences.js';
import { VARIANTS } from '../words.js';

interface Props {
  readonly answer: {
    readonly rejected: readonly RejectedFragment[];
    readonly rejectedCount: number;
  };
  readonly title: string;
}

export function Rejections({ answer, title }: Props): JSX.Element | null {
  const { place, go } = useNavigation();
  const units = useUnits();
  const { rejected, rejectedCount } = answer;
  if (rejectedCount === 0) return null;
  return (
    <section aria-labelledby="rejected-title">
      <h2 id="rejected-title">{title}</h2>
      <ul class="rejections">
        {rejected.map(({ belt, variant, reasons, wouldPassWith: size }) => (
          <li key={`${belt.code}:${variant}`}>
            <p>
              <b>{belt.code}</b> <small>{VARIANTS[variant]}</small>
            </p>
            {reasons.map((reason) => (
              <p key={reason.message} class="muted">
                {inUnits(reason.message, units, [belt.code])}
              </p>
            ))}
            {size && (
              <p>
                Would pass {units.show(size.widthMm, 'mm')} wide on{' '}
                {units.show(size.pulleyTeeth, 'teeth')} (Ø
                {'\u00a0'}
                {units.show(size.pitchDiameterMm, 'mm')}).
              </p>
            )}
          </li>
        ))}
      </ul>
      <Pager
        label="Pages of belts that do not pass"
        page={place.rejectedPage}
        size={PAGE_SIZE}
        total={rejectedCount}
        onTurn={(rejectedPage) => go({ rejectedPage })}
      />
    </section>
  );
}
