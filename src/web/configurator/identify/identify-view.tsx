import type { JSX } from 'preact';
import { IdentifyBeltDocument } from '../../generated/operations.js';
import { askIdentification } from '../api/identify.js';
import { playgroundAddress } from '../api/request.js';
import { offsetsOf } from '../api/selection.js';
import { useAnswer } from '../api/use-answer.js';
import { useNavigation, useUnits } from '../navigation.js';
import { PricedFailure } from '../prices/price-order.js';
import { IDENTIFY } from '../question/identify-form.js';
import { placeProblem } from '../question/read-input.js';
import { Reading } from './reading.js';
import { Replacements } from './replacements.js';
import { SearchBox } from './search-box.js';
import './identify.css';

export function IdentifyView(): JSX.Element {
  const { place } = useNavigation();
  const units = useUnits();
  const designation = place.values.designation?.trim() ?? '';
  const variables = { designation, ...offsetsOf(place) };
  const answer = useAnswer(designation ? variables : null, askIdentification);
  const { data, failure, isCurrent } = answer;
  const problem = failure ? placeProblem(IDENTIFY, place.values, units, failure).designation : '';
  const playground = playgroundAddress(IdentifyBeltDocument.toString(), variables);

  return (
    <>
      <SearchBox problem={problem} />
      <div class="answer identified">
        {!problem && <PricedFailure answer={answer} />}
        {designation && !failure && (
          <div data-state={isCurrent ? 'current' : 'waiting'} aria-busy={!isCurrent}>
            {data ? <Reading found={data} /> : <p class="muted">Reading…</p>}
            {data && !data.question && <Replacements found={data} playground={playground} />}
          </div>
        )}
      </div>
    </>
  );
}
