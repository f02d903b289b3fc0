import type { JSX } from 'preact';

/** A fact with no value is left out. */
export type Fact = readonly [label: string, value: string | null, layout?: 'wide'];

export function Facts({ facts }: { readonly facts: readonly Fact[] }): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(
        ([label, value, layout]) =>
          value !== null && (
            <div key={label} class={layout}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
