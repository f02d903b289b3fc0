import type { JSX } from 'preact';
import { keyOf, type Proposal, type Selection } from '../api/selection.js';
import { placeOfCheck } from '../check/from-design.js';
import { placeOfLayout } from '../layout/from-drive.js';
import { useNavigation } from '../navigation.js';
import { Link, toTop } from '../parts/link.js';
import { Details } from './details.js';

interface Props {
  readonly selection: Selection;
  readonly proposal: Proposal;
  readonly compared: readonly Proposal[];
}

export function ProposalDetails({ selection, proposal, compared }: Props): JSX.Element {
  const { place } = useNavigation();
  return (
    <Details
      basis={selection}
      design={proposal}
      eyebrow={`Number ${proposal.rank}${proposal.orderCode ? ' · order code' : ''}`}
      pick={keyOf(proposal)}
      compared={compared}
    >
      {proposal.__typename === 'DriveDesign' && (
        <>
          <Link class="button" to={placeOfCheck(proposal, place)} onFollow={toTop}>
            Check or change
          </Link>
          <Link class="button" to={placeOfLayout(proposal, place)} onFollow={toTop}>
            Add idlers or shafts
          </Link>
        </>
      )}
    </Details>
  );
}
