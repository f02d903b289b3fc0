import type { ComponentChildren, JSX } from 'preact';
import type { Basis, Design } from '../api/selection.js';
import { DriveDrawing } from '../drawings/drive-drawing.js';
import { ProposalChart } from '../drawings/proposal-chart.js';
import { ToothProfile } from '../drawings/tooth-profile.js';
import { useUnits } from '../navigation.js';
import { FactSections } from '../parts/facts.js';
import { Link, toTop } from '../parts/link.js';
import { useAccess } from '../prices/access.js';
import type { PartsList } from '../prices/money.js';
import { Price } from '../prices/price.js';
import { startOf } from '../question/address.js';
import { assumptionsOf, quotationOf } from '../quotation/of-design.js';
import { PartsSection } from '../quotation/parts-section.js';
import { DesignRemarks } from './design-remarks.js';
import { figuresOf, headlineOf, limitText, percent, sizeText } from './figures.js';
import { PulleyList } from './pulley-list.js';

interface Props {
  readonly basis: Basis;
  readonly design: Design;
  readonly eyebrow: string;
  /** What names the design in the address. */
  readonly pick?: string;
  readonly compared?: readonly Design[];
  /** More links, after those to the two sheets. */
  readonly children?: ComponentChildren;
}

export function Details({
  basis,
  design: proposal,
  eyebrow,
  pick = '',
  compared = [],
  children,
}: Props): JSX.Element {
  const units = useUnits();
  const { seesPrices } = useAccess();
  const { rating } = proposal;
  return (
    <DetailsCard eyebrow={eyebrow} headline={headlineOf(proposal)} list={proposal.partsList}>
      <p class="muted">
        {sizeText(proposal, units)}, {percent(proposal.utilisation)} used, {limitText(proposal)}.
      </p>
      {!proposal.orderCode && proposal.__typename === 'Candidate' && (
        <p class="muted">
          {seesPrices ? 'An order code and a price need' : 'An order code needs'} a belt length of
          whole teeth.
        </p>
      )}
      <p class="actions">
        <Link class="button primary" to={{ sheet: true, pick }} onFollow={toTop}>
          Calculation sheet
        </Link>
        <DataSheetLink code={rating.belt.code} />
      </p>
      <p class="actions">{children}</p>
      <DesignRemarks design={proposal} pick={pick} />
      <DriveDrawing proposal={proposal} />
      <PartsSection quotation={quotationOf(basis, proposal)} />
      {assumptionsOf(proposal).map((text) => (
        <p key={text} class="muted">
          {text}
        </p>
      ))}
      <h3>Pulleys to order</h3>
      <PulleyList design={proposal} />
      <h3>Capacity against speed</h3>
      <ProposalChart proposals={[proposal, ...compared]} />
      <FactSections sections={figuresOf(basis, proposal, units)} level="h3" />
      <h3>Tooth profile {rating.belt.profile.code}</h3>
      <ToothProfile belt={rating.belt} />
    </DetailsCard>
  );
}

interface CardProps {
  readonly eyebrow: string;
  readonly headline: string;
  readonly list: PartsList;
  readonly children: ComponentChildren;
}

export function DetailsCard({ eyebrow, headline, list, children }: CardProps): JSX.Element {
  return (
    <section class="card details" id="details" tabIndex={-1} aria-labelledby="details-title">
      <div class="heading">
        <p class="eyebrow">{eyebrow}</p>
        {list.total && <Price list={list} of={list.lines.length > 1 ? 'in all' : ''} />}
      </div>
      <h2 id="details-title" class="headline">
        {/* A line must not break at a hyphen inside an order code. */}
        {headline.split(/( )/).map((word) => (word === ' ' ? word : <span>{word}</span>))}
      </h2>
      {children}
    </section>
  );
}

export function DataSheetLink({ code }: { readonly code: string }): JSX.Element {
  const { system } = useUnits();
  return (
    <Link class="button" to={{ ...startOf('catalogue', system), belt: code }} onFollow={toTop}>
      Data sheet
    </Link>
  );
}
