import { Fragment, type JSX } from 'preact';
import { keyOf, type Proposal, type Selection } from '../api/selection.js';
import { DriveDrawing } from '../drawings/drive-drawing.js';
import { ProposalChart } from '../drawings/proposal-chart.js';
import { ToothProfile } from '../drawings/tooth-profile.js';
import { useUnits } from '../navigation.js';
import { Facts } from '../parts/facts.js';
import { Link } from '../parts/link.js';
import { Notices } from '../parts/messages.js';
import { startOf } from '../question/address.js';

import { figuresOf, headlineOf, limitText, percent, sizeText } from './figures.js';

interface Props {
  readonly selection: Selection;
  readonly proposal: Proposal;
  readonly compared: readonly Proposal[];
}

export function Details({ selection, proposal, compared }: Props): JSX.Element {
  const units = useUnits();
  const { rating } = proposal;
  const toTop = (): void => scrollTo(0, 0);
  return (
    <section class="card details" id="details" tabIndex={-1} aria-labelledby="details-title">
      <p class="eyebrow">
        Number {proposal.rank}
        {proposal.orderCode && ' · order code'}
      </p>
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
        <Link class="button primary" to={{ sheet: true, pick: keyOf(proposal) }} onFollow={toTop}>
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
      <Notices notices={proposal.notices} />
      <DriveDrawing proposal={proposal} />
      <h3>Capacity against speed</h3>
      <ProposalChart proposals={[proposal, ...compared]} />
      {figuresOf(selection, proposal, units).map(([heading, facts]) => (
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
