import type { JSX } from 'preact';
import { askIndex } from '../api/belt-index.js';
import { askBeltSizes, askCheck } from '../api/check.js';
import { useAnswer } from '../api/use-answer.js';
import { useNavigation } from '../navigation.js';
import { CHECK } from '../question/check-form.js';
import { readInput } from '../question/read-input.js';
import { Workspace } from '../results/workspace.js';
import { CheckSheet } from './check-sheet.js';
import { Verdict } from './verdict.js';
import { withCatalogue } from './with-catalogue.js';

export function CheckView(): JSX.Element {
  const { values } = useNavigation().place;
  const { input, problems: unreadable } = readInput(CHECK, values);
  const answer = useAnswer(Object.keys(unreadable).length > 0 ? null : input, askCheck);
  const index = useAnswer({}, askIndex);
  const sizes = useAnswer(values.belt?.trim() ?? null, askBeltSizes);
  const belt = sizes.isCurrent ? sizes.data : null;
  const form = withCatalogue(index.data ?? [], belt, values.variant);
  return (
    <Workspace
      form={form}
      unreadable={unreadable}
      answer={answer}
      sheet={(check) => <CheckSheet check={check} belt={check?.rating?.belt ?? belt} />}
    >
      {(check) => <Verdict check={check} input={input} />}
    </Workspace>
  );
}
