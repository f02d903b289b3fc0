import type { JSX } from 'preact';
import { keyOfReplacement, type Identification, type Replacement } from '../api/identify.js';
import { offsetsOf } from '../api/selection.js';
import { choiceOf } from '../compare/choice.js';
import { SideBySide, type Side } from '../compare/side-by-side.js';
import { useNavigation, useUnits } from '../navigation.js';
import { Rejections } from '../results/rejections.js';
import { ResultPager } from '../results/result-pager.js';
import { inUnits } from '../sentences.js';
import { factsOf } from './likeness.js';
import { ReplacementDetails } from './replacement-details.js';
import { ReplacementList, ReplacementTags } from './replacement-list.js';

interface Props {
  readonly found: Identification;
  readonly playground: string;
}

export function Replacements({ found, playground }: Props): JSX.Element {
  const { place } = useNavigation();
  const units = useUnits();
  const { replacements, totalCount, rejectedCount } = found;
  const choice = choiceOf(replacements, place, keyOfReplacement);
  const rankOf = (each: Replacement): number =>
    offsetsOf(place).offset + replacements.indexOf(each) + 1;

  if (choice && place.sideBySide) {
    const sideOf = (each: Replacement): Side => ({
      rank: rankOf(each),
      title: each.belt.code,
      variant: each.variant,
      list: each.partsList,
      verdict: (
        <>
          <ReplacementTags replacement={each} />
          {each.comparison?.stricter.map(({ message }) => (
            <small key={message}>{inUnits(message, units, [each.belt.code])}</small>
          ))}
        </>
      ),
      sections: factsOf(each, units),
    });
    return <SideBySide choice={choice} sideOf={sideOf} notices={[]} />;
  }

  return (
    <div class="results">
      <section class="ranking" id="list" aria-labelledby="verdict">
        <div class="heading">
          <h2 id="verdict">
            {totalCount === 0 ? 'No belt' : totalCount === 1 ? '1 belt' : `${totalCount} belts`} can
            be supplied
          </h2>
          <a href={playground} target="_blank" rel="noopener">
            Open in playground
          </a>
        </div>
        {choice && <ReplacementList replacements={replacements} choice={choice} rankOf={rankOf} />}
        <ResultPager label="Pages of replacements" total={totalCount} />
      </section>
      {choice && (
        <ReplacementDetails
          found={found}
          replacement={choice.chosen}
          rank={rankOf(choice.chosen)}
        />
      )}
      <div class="background">
        <Rejections answer={found} title={`${rejectedCount} cannot be supplied`} />
      </div>
    </div>
  );
}
