import { Fragment, type ComponentChildren, type JSX } from 'preact';
import type { Basis, Design } from '../api/selection.js';
import { DriveDrawing } from '../drawings/drive-drawing.js';
import { ProposalChart } from '../drawings/proposal-chart.js';
import { ToothProfile } from '../drawings/tooth-profile.js';
import { useUnits } from '../navigation.js';
import { Facts } from '../parts/facts.js';
import { Link, toTop } from '../parts/link.js';
import { startOf } from '../question/address.js';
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
  const { rating } = proposal;
  return (
    <section class="card details" id="details" tabIndex={-1} aria-labelledby="details-title">
      <p class="eyebrow">{eyebrow}</p>
      <h2 id="details-title" class="headline">
        {/* A line must not break at a hyphen inside an order code. */}
        {headlineOf(proposal)
          .split(/( )/)
          .map((word) => (word === ' ' ? word : <span>{word}</span>))}
      </h2>
      <p class="muted">
        {sizeText(proposal, units)}, {percent(proposal.utilisation)} used, {limitText(proposal)}.
      </p>
      {!proposal.orderCode && proposal.__typename === 'Candidate' && (
        <p class="muted">An order code needs a belt length of whole teeth.</p>
      )}
      <p class="actions">
        <Link class="button primary" to={{ sheet: true, pick }} onFollow={toTop}>
          Calculation sheet
        </Link>
        <Link
          class="button"
          to={{ ...startOf('catalogue', units.system), belt: rating.belt.code }}
          onFollow={toTop}
        >
          Data sheet
        </Link>
      </p>
      <p class="actions">{children}</p>
      <DesignRemarks design={proposal} pick={pick} />
      <DriveDrawing proposal={proposal} />
      <h3>Pulleys to order</h3>
      <PulleyList design={proposal} />
      <h3>Capacity against speed</h3>
      <ProposalChart proposals={[proposal, ...compared]} />
      {figuresOf(basis, proposal, units).map(([heading, facts]) => (
        <Fragment key={heading}>
          <h3>{heading}</h3>
          <Facts facts={facts} />
        </Fragment>
      ))}
      <h3>Tooth profile {rating.belt.profile.code}</h3>
      <ToothProfile belt={rating.belt} />
    </section>
  );
}
