import type { JSX } from 'preact';
import { askSelection, PAGE_SIZE, type SelectionQuestion } from '../api/selection.js';
import { useAnswer } from '../api/use-answer.js';
import { QuestionForm } from '../form/question-form.js';
import { useNavigation, useUnits } from '../navigation.js';
import { FailureBanner } from '../parts/messages.js';
import { fieldsInUse } from '../question/fields.js';
import { FORMS, type Kind } from '../question/forms.js';
import { placeProblem, readInput } from '../question/read-input.js';
import { SheetView } from '../sheet/sheet-view.js';
import { Results } from './results.js';

/** One tab: the form, and the answer to what it holds. */
export function SelectionView({ kind }: { readonly kind: Kind }): JSX.Element {
  const { values, page, rejectedPage, sheet } = useNavigation().place;
  const units = useUnits();
  const form = FORMS[kind];
  const { input, problems: unreadable } = readInput(form, values);
  const offsets = {
    offset: (page - 1) * PAGE_SIZE,
    rejectedOffset: (rejectedPage - 1) * PAGE_SIZE,
  };
  const question: SelectionQuestion = { kind, variables: { input, ...offsets, sheet } };
  const answer = useAnswer(Object.keys(unreadable).length > 0 ? null : question, askSelection);

  const problems = answer.failure ? placeProblem(form, values, units, answer.failure) : unreadable;
  const faulty = fieldsInUse(form, values).filter(({ path }) => problems[path]);
  const isOutdated = faulty.length > 0 || answer.failure !== null;
  if (sheet && !isOutdated) {
    return <SheetView form={form} selection={answer.isCurrent ? answer.data : null} />;
  }

  return (
    <div class="workspace">
      <QuestionForm
        form={form}
        problems={problems}
        revision={answer.data?.catalogueRevision ?? null}
      />
      <div class="answer">
        {faulty.length > 0 ? (
          <p class="banner" role="status">
            No result yet. Check {faulty.map(({ label }) => `“${label}”`).join(', ')}.
          </p>
        ) : (
          <FailureBanner answer={answer} />
        )}
        <div
          class="results"
          data-state={answer.isCurrent ? 'current' : isOutdated ? 'outdated' : 'waiting'}
          aria-busy={!answer.isCurrent && !isOutdated}
          inert={isOutdated}
        >
          {answer.data ? (
            <Results question={question} selection={answer.data} />
          ) : (
            !isOutdated && <p class="muted">Calculating…</p>
          )}
        </div>
      </div>
    </div>
  );
}
