import type { JSX } from 'preact';
import type { DriveCheck, SpanTension } from '../api/check.js';
import { Fields } from '../form/fields.js';
import { useNavigation, useUnits } from '../navigation.js';
import { FailureBanner } from '../parts/messages.js';
import { METER } from '../question/check-form.js';
import { percent } from '../results/figures.js';
import type { Units } from '../units.js';
import { useReading } from './use-reading.js';

/** Turns a frequency into a tension, and back. */
export function Meter({ check }: { readonly check: DriveCheck }): JSX.Element {
  const { place, go } = useNavigation();
  const units = useUnits();
  const { answer, problems, isMeasured } = useReading(check);
  const reading = answer && !answer.failure ? answer.data : null;
  const pretensionN = String(Number(reading?.tensionN.toPrecision(4)));
  const isChecked = pretensionN === place.values.pretensionN;
  return (
    <section class="card meter" aria-labelledby="meter-title">
      <h2 id="meter-title">{METER.title}</h2>
      <p class="muted">{METER.purpose}</p>
      <Fields entries={METER.main} problems={problems} />
      {answer && Object.keys(problems).length === 0 && <FailureBanner answer={answer} />}
      <div aria-live="polite">
        {reading && (
          <div class="reading" data-state={answer?.isCurrent ? 'current' : 'waiting'}>
            <p>
              <b>
                {isMeasured
                  ? units.show(reading.tensionN, 'N')
                  : units.show(reading.frequencyHz, 'Hz')}
              </b>{' '}
              {readingText(reading, check, units)}
            </p>
            <button
              type="button"
              class="button"
              aria-disabled={isChecked}
              onClick={() => answer?.isCurrent && go({ values: { ...place.values, pretensionN } })}
            >
              {isChecked ? 'Checked at this tension' : 'Check at this tension'}
            </button>
          </div>
        )}
      </div>
    </section>
  );
}

export function readingText(reading: SpanTension, { tension }: DriveCheck, units: Units): string {
  const { spanMm, frequencyHz, tensionN } = reading;
  const sentence =
    `A span of ${units.show(spanMm, 'mm')} at ${units.show(reading.weightKgPerM, 'kg/m')} sounds ` +
    `at ${units.show(frequencyHz, 'Hz')} under ${units.show(tensionN, 'N')}.`;
  if (!tension) return sentence;
  const excess = tensionN / tension.spanTensionN - 1;
  const relation =
    Math.abs(excess) < 0.005
      ? ''
      : `${percent(Math.abs(excess))} ${excess > 0 ? 'above' : 'below'} `;
  return `${sentence} That is ${relation}the ${units.show(tension.spanTensionN, 'N')} at which the drive is checked.`;
}
