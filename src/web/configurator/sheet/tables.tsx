import type { ComponentChildren, JSX } from 'preact';
import type { ComparisonFragment } from '../../generated/operations.js';
import type { Design } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { comparisonText } from '../results/comparison.js';
import { Units } from '../units.js';
import { capitalised, SOURCES } from '../words.js';

const METRIC = new Units('metric');

/** In the API's formulas an underscore starts a subscript. */
function symbols(formula: string): ComponentChildren {
  return formula
    .split(/_([\p{L}\d]+)/u)
    .map((part, index) => (index % 2 ? <sub>{part}</sub> : part));
}

export function CalculationTable({
  proposal,
}: {
  readonly proposal: Pick<Design, 'calculation'>;
}): JSX.Element {
  const units = useUnits();
  return (
    <table class="calculation">
      <thead>
        <tr>
          <th>Step</th>
          <th>Formula</th>
          <th>With its numbers{units.system === 'us' && ', in metric units'}</th>
          <th class="figure">Result</th>
          <th>Source</th>
        </tr>
      </thead>
      <tbody>
        {proposal.calculation?.map(({ label, formula, numbers, value, unit, source }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{symbols(formula)}</td>
            <td>{numbers}</td>
            <td class="figure">
              <b>{METRIC.show(value, unit, 4)}</b>
              {unit && units.converts(unit) && ` (${units.show(value, unit)})`}
            </td>
            <td class="muted">{SOURCES[source]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CheckList({
  checks,
}: {
  readonly checks: readonly ComparisonFragment[];
}): JSX.Element {
  const units = useUnits();
  return (
    <dl class="facts checks">
      {checks.map((check, index) => (
        <div key={index} class={check.passed ? undefined : 'failed'}>
          <dt>{capitalised(check.subject)}</dt>
          <dd>
            {comparisonText(check, units)}{' '}
            <span class="verdict">{check.passed ? 'passes' : 'FAILS'}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
