import type { ComponentChildren, JSX } from 'preact';
import type { Answer } from '../api/use-answer.js';
import { QuestionForm } from '../form/question-form.js';
import { useNavigation, useUnits } from '../navigation.js';
import { PricedFailure } from '../prices/price-order.js';
import { fieldsInUse, type Form } from '../question/fields.js';
import { placeProblem, type Problems } from '../question/read-input.js';

interface Props<T> {
  readonly form: Form;
  /** What kept the question from being asked. */
  readonly unreadable: Problems;
  readonly answer: Answer<T>;
  /** For inputs beyond the form: their controls, and what is wrong with them, in sentences. */
  readonly editor?: ComponentChildren;
  readonly advice?: readonly string[];
  /** It is given null until the answer to this very question is in. */
  readonly sheet: (data: T | null) => JSX.Element;
  readonly children: (data: T) => ComponentChildren;
}

/** One tab: the form and the answer to what it holds, or else the calculation sheet. */
export function Workspace<T extends { readonly catalogueRevision: number }>({
  form,
  unreadable,
  answer,
  editor,
  advice = [],
  sheet,
  children,
}: Props<T>): JSX.Element {
  const { place } = useNavigation();
  const { values } = place;
  const units = useUnits();
  const problems = answer.failure ? placeProblem(form, values, units, answer.failure) : unreadable;
  const faulty = fieldsInUse(form, values).filter(({ path }) => problems[path]);
  const labels = faulty.map(({ label }) => `“${label}”`).join(', ');
  const toDo = labels ? [`Check ${labels}.`, ...advice] : advice;
  const isOutdated = toDo.length > 0 || answer.failure !== null;
  if (place.sheet && !isOutdated) return sheet(answer.isCurrent ? answer.data : null);

  return (
    <div class="workspace">
      <QuestionForm
        form={form}
        problems={problems}
        revision={answer.data?.catalogueRevision ?? null}
      />
      <div class="answer">
        {editor}
        {toDo.length > 0 ? (
          <p class="banner" role="status">
            No result yet. {toDo.join(' ')}
          </p>
        ) : (
          <PricedFailure answer={answer} />
        )}
        <div
          class="results"
          data-state={answer.isCurrent ? 'current' : isOutdated ? 'outdated' : 'waiting'}
          aria-busy={!answer.isCurrent && !isOutdated}
          inert={isOutdated}
        >
          {answer.data ? children(answer.data) : !isOutdated && <p class="muted">Calculating…</p>}
        </div>
      </div>
    </div>
  );
}
