import { Fragment, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Proposal, Selection } from '../api/selection.js';
import { DriveDrawing } from '../drawings/drive-drawing.js';
import { ProposalChart } from '../drawings/proposal-chart.js';
import { ToothProfile } from '../drawings/tooth-profile.js';
import { useNavigation, useUnits } from '../navigation.js';
import { Facts, type Fact } from '../parts/facts.js';
import { Notices } from '../parts/messages.js';
import { fieldsInUse, itemsOf, type Field, type Form, type Values } from '../question/fields.js';
import {
  figuresOf,
  headlineOf,
  limitText,
  percent,
  pulleysOf,
  serviceFactorText,
  sizeText,
} from '../results/figures.js';
import type { Units } from '../units.js';
import { DISCLAIMER } from '../words.js';
import { fitToPage } from './fit.js';
import { CalculationTable, CheckList } from './tables.js';

/** A filter may name hundreds of belts. */
const LONGEST_LIST = 6;

interface Props {
  readonly form: Form;
  readonly selection: Selection;
  readonly proposal: Proposal;
}

export function Sheet({ form, selection, proposal }: Props): JSX.Element {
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

  const { belt } = proposal.rating;
  const pulleys = pulleysOf(proposal).map(
    ({ teeth, pitchDiameterMm }) => `${teeth} teeth (Ø\u00a0${units.show(pitchDiameterMm, 'mm')})`,
  );
  return (
    <div class="paper">
      <article class="sheet" ref={element}>
        <header>
          <div>
            <p class="eyebrow">
              Calculation sheet · {form.title}
              {proposal.orderCode && ' · order code'}
            </p>
            <h1>{headlineOf(proposal)}</h1>
            <p>
              {sizeText(proposal, units)}, on {pulleys.join(' driving ')}
            </p>
          </div>
          <p class="outcome">
            <b>{percent(proposal.utilisation)}</b> utilisation, {limitText(proposal)}
          </p>
        </header>
        <Notices notices={[...proposal.notices, ...selection.notices]} />
        <h2>Inputs</h2>
        <Facts facts={inputsOf(form, values, units)} />
        {selection.serviceFactorParts && (
          <p class="margin">Service factor {serviceFactorText(selection)}</p>
        )}
        <div class="pictures">
          {proposal.__typename === 'Candidate' ? (
            <ToothProfile belt={belt} />
          ) : (
            <DriveDrawing proposal={proposal} />
          )}
          <ProposalChart proposals={[proposal]} />
        </div>
        {figuresOf(selection, proposal, units).map(([heading, facts]) => (
          <Fragment key={heading}>
            <h2>{heading}</h2>
            <Facts facts={facts} />
          </Fragment>
        ))}
        <h2>Calculation</h2>
        <CalculationTable proposal={proposal} />
        <h2>Checks</h2>
        <CheckList proposal={proposal} />
        <footer>
          <p>
            Data sheet: {belt.source ?? belt.name},{' '}
            {belt.edition ? `edition ${belt.edition}` : 'no edition printed'}. Belt {belt.code},
            catalogue revision {selection.catalogueRevision}. Calculated on{' '}
            {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}.
          </p>
          <p>{DISCLAIMER}</p>
        </footer>
      </article>
    </div>
  );
}

/** Every input given, and the numeric defaults that stood in for the rest. */
function inputsOf(form: Form, values: Values, units: Units): Fact[] {
  return fieldsInUse(form, values).map((field) => {
    const fallback = /^\d/.test(field.unset ?? '') ? field.unset : undefined;
    const text = [values[field.path]?.trim(), fallback].find(Boolean);
    return [field.label, text ? describe(field, text, units) : null];
  });
}

function describe(field: Field, text: string, units: Units): string {
  switch (field.type) {
    case 'list': {
      const names = itemsOf(field, text).map((item) => field.options?.[item] ?? item);
      const rest = names.length - LONGEST_LIST;
      return names.slice(0, LONGEST_LIST).join('; ') + (rest > 0 ? ` and ${rest} more` : '');
    }
    case 'choice':
    case 'flag':
      // What follows a colon is examples, which help only in choosing.
      return (field.options[text] ?? text).replace(/:.*/, '');
    default:
      return units.showGiven(Number(text), field.unit ?? null);
  }
}
