import type { JSX } from 'preact';
import { keyOfReplacement, type Replacement } from '../api/identify.js';
import type { Choice } from '../compare/choice.js';
import { CompareBar, Tick } from '../compare/ticks.js';
import { useUnits } from '../navigation.js';
import { Link, revealDetails } from '../parts/link.js';
import { Price } from '../prices/price.js';
import { NoticeTags } from '../results/tags.js';
import { CORDS, VARIANTS } from '../words.js';
import { shareText, verdictOf, widthsText } from './likeness.js';

interface Props {
  readonly replacements: readonly Replacement[];
  readonly choice: Choice<Replacement>;
  readonly rankOf: (replacement: Replacement) => number;
}

export function ReplacementList({ replacements, choice, rankOf }: Props): JSX.Element {
  const units = useUnits();
  const row = (replacement: Replacement): JSX.Element => {
    const { belt, variant, orderCode, comparison, allowableCordForceN: forceN } = replacement;
    const key = keyOfReplacement(replacement);
    const isChosen = replacement === choice.chosen;
    return (
      <li key={key} class={isChosen ? 'row chosen' : 'row'}>
        <span class="rank">{rankOf(replacement)}</span>
        <Link
          class="belt"
          to={{ pick: key }}
          current={isChosen ? 'true' : undefined}
          onFollow={revealDetails}
        >
          <b>{orderCode ?? belt.code}</b>{' '}
          <small>
            {belt.family.manufacturer} · {VARIANTS[variant]} · {CORDS[belt.cord]}
            {!orderCode && ` · ${widthsText(replacement, units)} wide`}
          </small>
        </Link>
        <span class="strength">
          {comparison ? (
            <>
              <Share part="Teeth" share={comparison.toothCapacityShare} />
              <Share part="Cords" share={comparison.cordCapacityShare} />
            </>
          ) : (
            forceN !== null && (
              <>
                <b>{units.show(forceN, 'N')}</b> <small>allowable cord force</small>
              </>
            )
          )}
        </span>
        <Tick choice={choice} item={replacement} rank={rankOf(replacement)} />
        <ReplacementTags replacement={replacement} />
        <Price list={replacement.partsList} of="each" />
      </li>
    );
  };
  return (
    <div class="list replacements">
      <div class="row titles" aria-hidden="true">
        <span class="belt">Belt</span>
        <span class="strength">{choice.chosen.comparison ? 'Of the original' : 'Strength'}</span>
        <span class="tick">Compare</span>
      </div>
      <ol>{replacements.map(row)}</ol>
      <CompareBar choice={choice} />
    </div>
  );
}

function Share({ part, share }: { readonly part: string; readonly share: number }): JSX.Element {
  return (
    <span class={share < 1 - 1e-9 ? 'share weaker' : 'share'}>
      <small>{part}</small>{' '}
      <span class="bar" aria-hidden="true">
        <span style={{ width: `${Math.min(share, 1) * 100}%` }} />
      </span>
      <b>{shareText(share)}</b>
    </span>
  );
}

export function ReplacementTags({ replacement }: { replacement: Replacement }): JSX.Element {
  const { isOriginal, comparison, notices } = replacement;
  const stricter = comparison?.stricter.length ?? 0;
  return (
    <span class="tags">
      <b class={isOriginal || comparison?.isEquivalent ? 'clear' : undefined}>
        {verdictOf(replacement)}
      </b>{' '}
      {stricter > 0 && (
        <span class="concern">
          {stricter === 1 ? '1 stricter limit' : `${stricter} stricter limits`}
        </span>
      )}
      <NoticeTags notices={notices.filter(({ code }) => code !== 'WEAKER_THAN_ORIGINAL')} />
    </span>
  );
}
