import { Fragment, type JSX } from 'preact';

/** A fact with no value is left out. */
export type Fact = readonly [label: string, value: string | null, layout?: 'wide'];

export type Sections = readonly (readonly [heading: string, facts: readonly Fact[]])[];

interface SectionsProps {
  readonly sections: Sections;
  readonly level: 'h2' | 'h3';
}

export function FactSections({ sections, level: Heading }: SectionsProps): JSX.Element {
  return (
    <>
      {sections.map(([heading, facts]) => (
        <Fragment key={heading}>
          <Heading>{heading}</Heading>
          <Facts facts={facts} />
        </Fragment>
      ))}
    </>
  );
}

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
