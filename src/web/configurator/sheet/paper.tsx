import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Basis, Design } from '../api/selection.js';
import { useNavigation, useUnits } from '../navigation.js';
import { Facts } from '../parts/facts.js';
import type { Form } from '../question/fields.js';
import { serviceFactorText } from '../results/figures.js';
import { DISCLAIMER } from '../words.js';
import { fitToPage } from './fit.js';
import { inputsOf } from './inputs.js';

interface Props {
  readonly form: Form;
  readonly basis: Basis;
  readonly belt: Pick<Design['rating']['belt'], 'code' | 'name' | 'source' | 'edition'>;
  readonly orderCode: string | null;
  readonly subtitle: string;
  readonly outcome: ComponentChildren;
  readonly remarks: ComponentChildren;
  readonly children: ComponentChildren;
}

/** What every sheet has: its head, the inputs and the sources, fitted to one page. */
export function Paper({
  form,
  basis,
  belt,
  orderCode,
  subtitle,
  outcome,
  remarks,
  children,
}: Props): JSX.Element {
  const { values } = useNavigation().place;
  const units = useUnits();
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const fit = (): void => {
      if (element.current) fitToPage(element.current);
    };
    fit();
    void document.fonts.ready.then(fit);
  });

  return (
    <div class="desk" role="region" aria-label="Calculation sheet" tabIndex={0}>
      <div class="paper">
        <article class="sheet" ref={element}>
          <header>
            <div>
              <p class="eyebrow">
                Calculation sheet · {form.title}
                {orderCode && ' · order code'}
              </p>
              <h1>{orderCode ?? belt.name}</h1>
              <p>{subtitle}</p>
            </div>
            <p class="outcome">{outcome}</p>
          </header>
          {remarks}
          <h2>Inputs</h2>
          <Facts facts={inputsOf(form, values, units)} />
          {basis.serviceFactorParts && (
            <p class="margin">Service factor {serviceFactorText(basis)}</p>
          )}
          {children}
          <footer>
            <p>
              Data sheet: {belt.source ?? belt.name},{' '}
              {belt.edition ? `edition ${belt.edition}` : 'no edition printed'}. Belt {belt.code},
              catalogue revision {basis.catalogueRevision}. Calculated on{' '}
              {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}.
            </p>
            <p>{DISCLAIMER}</p>
          </footer>
        </article>
      </div>
    </div>
  );
}
