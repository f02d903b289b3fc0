import type { JSX } from 'preact';
import { keyOf, type Proposal } from '../api/selection.js';
import { useNavigation, useUnits } from '../navigation.js';
import { Link, revealDetails } from '../parts/link.js';
import { inUnits } from '../sentences.js';
import { CONCERN_TAGS, NOTICE_TAGS, VARIANTS } from '../words.js';
import { limitText, percent, pulleysOf } from './figures.js';
import { concernsText, remarksOf } from './remarks.js';

/** Curves beside the chosen one's. */
export const MAX_COMPARED = 3;

interface Props {
  readonly proposals: readonly Proposal[];
  readonly chosen: Proposal;
  readonly compared: readonly Proposal[];
}

export function ProposalList({ proposals, chosen, compared }: Props): JSX.Element {
  const { go } = useNavigation();
  const units = useUnits();
  const toggle = (proposal: Proposal): void => {
    const rest = compared.filter((each) => each !== proposal);
    const next = rest.length < compared.length ? rest : [...rest, proposal];
    go({ compare: next.map(keyOf) }, 'compare');
  };

  const row = (proposal: Proposal): JSX.Element => {
    const { rating, rank, utilisation } = proposal;
    const { concerns, notices } = remarksOf(proposal);
    const pulleys = pulleysOf(proposal);
    const isChosen = proposal === chosen;
    const isPlotted = isChosen || compared.includes(proposal);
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
        <input
          type="checkbox"
          aria-label={`Plot the curve of number ${rank}`}
          checked={isPlotted}
          disabled={isChosen || (!isPlotted && compared.length >= MAX_COMPARED)}
          onChange={() => toggle(proposal)}
        />
        <span class="tags">
          <b class={concerns.length === 0 ? 'clear' : undefined}>{concernsText(concerns.length)}</b>{' '}
          {concerns.map(({ code }) => (
            <span key={code} class="concern">
              {CONCERN_TAGS[code]}
            </span>
          ))}
          {[...new Set(notices.map(({ code, message }) => NOTICE_TAGS[code] ?? message))].map(
            (tag) => (
              <span key={tag}>{inUnits(tag, units)}</span>
            ),
          )}
        </span>
        <span class="mass">
          <b>{units.show(proposal.driveMassKg, 'kg')}</b> drive mass
        </span>
      </li>
    );
  };

  return (
    <div class="list" style={{ '--rank': `${String(proposals.at(-1)?.rank).length + 0.4}ch` }}>
      <div class="row titles" aria-hidden="true">
        <span class="belt">Belt and variant</span>
        <span class="width">Width</span>
        <span class="pulley">{chosen.__typename === 'LayoutDesign' ? 'Length' : 'Pulley'}</span>
        <span class="utilisation">Utilisation</span>
        <span class="plot">Plot</span>
      </div>
      <ol>{proposals.map(row)}</ol>
    </div>
  );
}
