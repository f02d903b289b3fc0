import type { ComponentChildren, JSX } from 'preact';
import {
  follow,
  PAGE_SIZE,
  playgroundLink,
  type Proposal,
  type Selection,
  type SelectionQuestion,
} from '../api/selection.js';
import { useNavigation } from '../navigation.js';
import { Notices } from '../parts/messages.js';
import { Pager } from '../parts/pager.js';
import { ORDERS } from '../question/shared-fields.js';
import { VARIANT_MEANINGS, VARIANTS } from '../words.js';
import { serviceFactorText } from './figures.js';
import { MAX_COMPARED, ProposalList } from './proposal-list.js';
import { ProposalDetails } from './proposal-details.js';
import { Rejections } from './rejections.js';

interface Props {
  readonly question: SelectionQuestion;
  readonly selection: Selection;
  /** More about the chosen proposal, below the list. */
  readonly children?: ComponentChildren;
}

export function Results({ question, selection, children }: Props): JSX.Element {
  const { place, go } = useNavigation();
  const { totalCount } = selection;
  const proposals: readonly Proposal[] = selection.proposals;
  const chosen = follow(proposals, place.pick) ?? proposals[0];
  const followed = new Set(place.compare.map((key) => follow(proposals, key)));
  const compared = proposals
    .filter((each) => each !== chosen && followed.has(each))
    .slice(0, MAX_COMPARED);

  return (
    <>
      <section class="ranking" id="list" aria-labelledby="verdict">
        <div class="heading">
          <h2 id="verdict" aria-live="polite">
            {totalCount === 0
              ? 'No belt passes'
              : totalCount === 1
                ? '1 option passes'
                : `${totalCount} options pass`}
          </h2>
          <a href={playgroundLink(question)} target="_blank" rel="noopener">
            Open in playground
          </a>
        </div>
        <p class="muted">
          {totalCount > 1 && `${orderText(question)}. `}Service factor{' '}
          {serviceFactorText(
            selection,
            selection.notices.some(({ code }) => code === 'SERVICE_FACTOR_FROM_DUTY'),
          )}
          .
        </p>
        <Notices notices={selection.notices} />
        {chosen && <ProposalList proposals={proposals} chosen={chosen} compared={compared} />}
        <Pager
          label="Pages of belts that pass"
          page={place.page}
          size={PAGE_SIZE}
          total={totalCount}
          onTurn={(page) => go({ page, pick: '', compare: [] })}
        />
      </section>
      {chosen && <ProposalDetails selection={selection} proposal={chosen} compared={compared} />}
      <div class="background">
        {children}
        <Rejections selection={selection} />
        <section aria-labelledby="variants-title">
          <h2 id="variants-title">What the variants are</h2>
          <dl class="glossary">
            {Object.entries(VARIANT_MEANINGS).map(([variant, meaning]) => (
              <div key={variant}>
                <dt>
                  {VARIANTS[variant as keyof typeof VARIANTS]} <small>{variant}</small>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
    </>
  );
}

function orderText({ kind, variables }: SelectionQuestion): string {
  const { orderBy, preferStockPulleys = kind === 'drive' } = variables.input;
  if (orderBy === 'RECOMMENDED')
    return 'Fewest concerns first, then the least mass of belt and pulleys';
  const order = Object.entries(ORDERS).find(([name]) => name === orderBy)?.[1] ?? '';
  return preferStockPulleys === true ? `${order}, with stock pulleys ahead of others` : order;
}
