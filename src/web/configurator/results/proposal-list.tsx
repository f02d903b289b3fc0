import type { JSX } from 'preact';
import { keyOf, type Proposal } from '../api/selection.js';
import type { Choice } from '../compare/choice.js';
import { CompareBar, Tick } from '../compare/ticks.js';
import { useUnits } from '../navigation.js';
import { Link, revealDetails } from '../parts/link.js';
import { useAccess } from '../prices/access.js';
import { Price } from '../prices/price.js';
import { VARIANTS } from '../words.js';
import { limitText, percent, pulleysOf } from './figures.js';
import { Tags } from './tags.js';

interface Props {
  readonly proposals: readonly Proposal[];
  readonly choice: Choice<Proposal>;
}

export function ProposalList({ proposals, choice }: Props): JSX.Element {
  const units = useUnits();
  const { seesPrices } = useAccess();
  const { chosen } = choice;

  const row = (proposal: Proposal): JSX.Element => {
    const { rating, rank, utilisation } = proposal;
    const pulleys = pulleysOf(proposal);
    const isChosen = proposal === chosen;
    return (
      <li key={keyOf(proposal)} class={isChosen ? 'row chosen' : 'row'}>
        <span class="rank">{rank}</span>
        <Link
          class="belt"
          to={{ pick: keyOf(proposal) }}
          current={isChosen ? 'true' : undefined}
          onFollow={revealDetails}
        >
          <b>{rating.belt.code}</b> <small>{VARIANTS[rating.variant]}</small>
        </Link>
        <span class="width">
          <b>{units.show(rating.widthMm, 'mm')}</b>{' '}
          {units.converts('mm') ? (
            <small>{rating.widthMm}&nbsp;mm</small>
          ) : (
            <small class="wide">wide</small>
          )}
        </span>
        {proposal.__typename === 'LayoutDesign' ? (
          <span class="pulley">
            <b>{units.show(proposal.beltLengthMm, 'mm')}</b> <small class="wide">long</small>
          </span>
        ) : (
          <span class="pulley">
            <b>{pulleys.map(({ teeth }) => teeth).join(' / ')}&nbsp;teeth</b>{' '}
            <small>
              Ø&nbsp;
              {pulleys.map((pulley) => units.figure(pulley.pitchDiameterMm, 'mm')).join(' / ')}
              &nbsp;{units.name('mm')}
            </small>
          </span>
        )}
        <span class="utilisation">
          <span class="bar" aria-hidden="true">
            <span style={{ width: `${utilisation * 100}%` }} />
          </span>
          <b>{percent(utilisation)}</b> <small>{limitText(proposal)}</small>
        </span>
        <Tick choice={choice} item={proposal} rank={rank} />
        <Tags proposal={proposal} />
        <span class="mass">
          <b>{units.show(proposal.driveMassKg, 'kg')}</b> drive mass
        </span>
        <Price list={proposal.partsList} of="in all" />
      </li>
    );
  };

  return (
    <div
      class={seesPrices ? 'list priced' : 'list'}
      style={{ '--rank': `${String(proposals.at(-1)?.rank).length + 0.4}ch` }}
    >
      <div class="row titles" aria-hidden="true">
        <span class="belt">Belt and variant</span>
        <span class="width">Width</span>
        <span class="pulley">{chosen.__typename === 'LayoutDesign' ? 'Length' : 'Pulley'}</span>
        <span class="utilisation">Utilisation</span>
        <span class="tick">Compare</span>
      </div>
      <ol>{proposals.map(row)}</ol>
      <CompareBar choice={choice} />
    </div>
  );
}
