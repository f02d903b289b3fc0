import type { ComponentChildren, JSX } from 'preact';
import type { Proposal } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { Units } from '../units.js';
import { capitalised, SOURCES } from '../words.js';

const METRIC = new Units('metric');

/** In the API's formulas an underscore starts a subscript. */
function symbols(formula: string): ComponentChildren {
  return formula
    .split(/_([\p{L}\d]+)/u)
    .map((part, index) => (index % 2 ? <sub>{part}</sub> : part));
}

export function CalculationTable({ proposal }: { readonly proposal: Proposal }): JSX.Element {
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

export function CheckList({ proposal }: { readonly proposal: Proposal }): JSX.Element {
  const units = useUnits();
  return (
    <dl class="facts checks">
      {proposal.checks?.map(({ subject, actual, bound, limit, unit, passed }) => (
        <div key={subject}>
          <dt>{capitalised(subject)}</dt>
          <dd>
            {actual === null || limit === null
              ? 'available'
              : `${units.figure(actual, unit ?? '', 4)} ${bound === 'AT_LEAST' ? '≥' : '≤'} ${units.show(limit, unit, 4)}`}{' '}
            <span class="verdict">{passed ? 'passes' : 'FAILS'}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
