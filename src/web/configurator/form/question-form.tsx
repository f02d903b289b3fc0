import type { JSX } from 'preact';
import { FilterChoicesDocument } from '../../generated/operations.js';
import { request } from '../api/request.js';
import { useAnswer } from '../api/use-answer.js';
import { useNavigation } from '../navigation.js';
import { fieldsOf, type Entry, type Form } from '../question/fields.js';
import type { Problems } from '../question/read-input.js';
import { Fields } from './fields.js';
import { Fold } from './fold.js';

interface Props {
  readonly form: Form;
  readonly problems: Problems;
  /** The catalogue's choices are read again when it changes. */
  readonly revision: number | null;
}

export function QuestionForm({ form, problems, revision }: Props): JSX.Element {
  const { values } = useNavigation().place;
  const choices = useAnswer({ revision }, (_, signal) =>
    request(FilterChoicesDocument, {}, signal),
  );
  const controls = (entries: readonly Entry[]): JSX.Element => (
    <Fields entries={entries} problems={problems} choices={choices.data} />
  );

  return (
    <form class="question" aria-labelledby="title" onSubmit={(event) => event.preventDefault()}>
      <h1 id="title">{form.title}</h1>
      <p class="muted">{form.purpose}</p>
      {controls(form.main)}
      {Object.entries(form.more).map(([heading, entries]) => (
        <Fold
          key={heading}
          heading={heading}
          setCount={fieldsOf(entries).filter(({ path }) => values[path]).length}
          hasProblem={fieldsOf(entries).some(({ path }) => problems[path])}
        >
          {controls(entries)}
        </Fold>
      ))}
    </form>
  );
}
