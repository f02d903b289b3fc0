import type { ComponentChildren, JSX } from 'preact';
import {
  follow,
  keyOf,
  playgroundLink,
  type Proposal,
  type Selection,
  type SelectionQuestion,
} from '../api/selection.js';
import { choiceOf } from '../compare/choice.js';
import { useNavigation } from '../navigation.js';
import { Notices } from '../parts/messages.js';
import { PriceOrderLink } from '../prices/price-order.js';
import { ORDERS } from '../question/shared-fields.js';
import { VARIANT_MEANINGS, VARIANTS } from '../words.js';
import { serviceFactorText } from './figures.js';
import { ProposalList } from './proposal-list.js';
import { ProposalDetails } from './proposal-details.js';
import { ProposalSides } from './proposal-sides.js';
import { Rejections } from './rejections.js';
import { ResultPager } from './result-pager.js';

interface Props {
  readonly question: SelectionQuestion;
  readonly selection: Selection;
  /** More about the chosen proposal, below the list. */
  readonly children?: ComponentChildren;
}

export function Results({ question, selection, children }: Props): JSX.Element {
  const { place } = useNavigation();
  const { totalCount, rejectedCount } = selection;
  const proposals: readonly Proposal[] = selection.proposals;
  const choice = choiceOf(proposals, place, keyOf, (key) => follow(proposals, key));
  if (choice && place.sideBySide) return <ProposalSides selection={selection} choice={choice} />;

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
          . {totalCount > 1 && <PriceOrderLink />}
        </p>
        <Notices notices={selection.notices} />
        {choice && <ProposalList proposals={proposals} choice={choice} />}
        <ResultPager label="Pages of belts that pass" total={totalCount} />
      </section>
      {choice && (
        <ProposalDetails
          selection={selection}
          proposal={choice.chosen}
          compared={choice.compared}
        />
      )}
      <div class="background">
        {children}
        <Rejections
          answer={selection}
          title={rejectedCount === 1 ? '1 does not pass' : `${rejectedCount} do not pass`}
        />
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
  if (orderBy === 'CHEAPEST')
    return 'The lowest total of belt and pulleys first, the unpriced last';
  const order = Object.entries(ORDERS).find(([name]) => name === orderBy)?.[1] ?? '';
  return preferStockPulleys === true ? `${order}, with stock pulleys ahead of others` : order;
}
