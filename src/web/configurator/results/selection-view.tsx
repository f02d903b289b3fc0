import type { JSX } from 'preact';
import { askSelection, questionOf } from '../api/selection.js';
import { useAnswer } from '../api/use-answer.js';
import { useNavigation } from '../navigation.js';
import { FORMS, type Kind } from '../question/forms.js';
import { readInput } from '../question/read-input.js';
import { SelectionSheet } from '../sheet/selection-sheet.js';
import { Results } from './results.js';
import { Workspace } from './workspace.js';

export function SelectionView({ kind }: { readonly kind: Kind }): JSX.Element {
  const { place } = useNavigation();
  const form = FORMS[kind];
  const { input, problems: unreadable } = readInput(form, place.values);
  const question = questionOf(kind, input, place);
  const answer = useAnswer(Object.keys(unreadable).length > 0 ? null : question, askSelection);

  return (
    <Workspace
      form={form}
      unreadable={unreadable}
      answer={answer}
      sheet={(selection) => <SelectionSheet form={form} selection={selection} />}
    >
      {(selection) => <Results question={question} selection={selection} />}
    </Workspace>
  );
}
