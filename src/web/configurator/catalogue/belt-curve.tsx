import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CurveDocument } from '../../generated/operations.js';
import { request } from '../api/request.js';
import { useAnswer } from '../api/use-answer.js';
import { CapacityChart } from '../drawings/capacity-chart.js';
import { ChoiceControl } from '../form/choice-controls.js';
import { NumberControl } from '../form/number-control.js';
import { useUnits } from '../navigation.js';
import { FailureBanner, Notices } from '../parts/messages.js';
import { VARIANTS } from '../words.js';
import type { BeltProps } from './belt.js';

/** One belt's curve, in a variant and width and on a pulley of the reader's choice. */
export function BeltCurve({ belt }: BeltProps): JSX.Element {
  const units = useUnits();
  const [chosen, setChosen] = useState({
    variant: '',
    width: '',
    teeth: String(belt.minPulleyTeeth),
  });
  const variants = belt.variantDetails.map((details) => details.variant);
  const variant = variants.find((each) => each === chosen.variant) ?? variants[0];
  const widths = belt.widths
    .filter(({ limits }) => limits.some((limit) => limit.variant === variant))
    .map((width) => width.widthMm);
  const widthMm = widths.find((each) => String(each) === chosen.width) ?? widths[0];
  const pulleyTeeth = /^\d{1,9}$/.test(chosen.teeth) ? Number(chosen.teeth) : null;
  const input =
    variant && widthMm && pulleyTeeth !== null
      ? { belt: belt.code, variant, widthMm, pulleyTeeth }
      : null;
  const answer = useAnswer(input && { input }, (variables, signal) =>
    request(CurveDocument, variables, signal),
  );

  const curve = input && !answer.failure ? answer.data?.capacityCurve : undefined;
  const choice = (
    name: 'variant' | 'width',
    label: string,
    value: string,
    options: [string, string][],
  ): JSX.Element => (
    <ChoiceControl
      field={{
        type: 'choice',
        path: name,
        label,
        unset: value,
        options: Object.fromEntries(options),
      }}
      value={value}
      problem={undefined}
      onChange={(text) => setChosen({ ...chosen, [name]: text })}
    />
  );
  return (
    <>
      <div class="fields curve-fields">
        {choice(
          'variant',
          'Variant',
          variant ?? '',
          variants.map((each) => [each, VARIANTS[each]]),
        )}
        {choice(
          'width',
          'Width',
          String(widthMm),
          widths.map((each) => [String(each), units.show(each, 'mm')]),
        )}
        <NumberControl
          field={{ type: 'whole', path: 'pulleyTeeth', label: 'Pulley teeth' }}
          value={chosen.teeth}
          problem={pulleyTeeth === null ? 'Enter a whole number.' : undefined}
          onChange={(teeth) => setChosen({ ...chosen, teeth })}
        />
      </div>
      <FailureBanner answer={answer} />
      <div data-state={answer.isCurrent ? 'current' : 'waiting'}>
        {curve?.__typename === 'Refusal' && <Notices notices={curve.reasons} />}
        {curve?.__typename === 'CapacityCurve' && (
          <>
            <CapacityChart
              series={[
                { name: `${belt.code}, wrapped half round the pulley`, points: curve.points },
              ]}
            />
            <Notices notices={curve.notices} />
          </>
        )}
      </div>
    </>
  );
}
