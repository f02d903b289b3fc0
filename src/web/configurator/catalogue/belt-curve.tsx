import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CurveDocument } from '../../generated/operations.js';
import { request } from '../api/request.js';
import { useAnswer } from '../api/use-answer.js';
import { CapacityChart } from '../drawings/capacity-chart.js';
import { PlainChoice } from '../form/choice-controls.js';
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
  return (
    <>
      <div class="fields curve-fields">
        <PlainChoice
          id="variant"
          label="Variant"
          value={variant ?? ''}
          options={variants.map((each) => [each, VARIANTS[each]])}
          onChange={(text) => setChosen({ ...chosen, variant: text })}
        />
        <PlainChoice
          id="width"
          label="Width"
          value={String(widthMm)}
          options={widths.map((each) => [String(each), units.show(each, 'mm')])}
          onChange={(width) => setChosen({ ...chosen, width })}
        />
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
