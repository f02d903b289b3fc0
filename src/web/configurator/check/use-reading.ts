import { askSpanTension, type DriveCheck, type SpanTension } from '../api/check.js';
import { useAnswer, type Answer } from '../api/use-answer.js';
import { useNavigation, useUnits } from '../navigation.js';
import { METER } from '../question/check-form.js';
import { placeProblem, readInput, type Input, type Problems } from '../question/read-input.js';

export interface Reading {
  /** Null while the tool is empty, or what it holds cannot be read. */
  readonly answer: Answer<SpanTension> | null;
  readonly problems: Problems;
  readonly isMeasured: boolean;
}

/** The frequency tool's answer. The drive lends it the belt and span that it is not given. */
export function useReading(check: DriveCheck | null): Reading {
  const { values } = useNavigation().place;
  const units = useUnits();
  const { input, problems } = readInput(METER, values);
  const given = (input.span ?? {}) as Input;
  const isMeasured = 'frequencyHz' in given;
  const isAsked = check !== null && (isMeasured || 'tensionN' in given);
  const question = {
    ...(check?.geometry && { spanMm: check.geometry.spanMm }),
    ...(!('weightKgPerM' in given) && { belt: values.belt ?? '', widthMm: Number(values.widthMm) }),
    ...given,
  };
  const unreadable: Problems =
    isAsked && !('spanMm' in question)
      ? { 'span.spanMm': 'This is needed.', ...problems }
      : problems;
  const canAsk = isAsked && Object.keys(unreadable).length === 0;
  const answer = useAnswer(canAsk ? question : null, askSpanTension);
  if (!answer.failure) return { answer: canAsk ? answer : null, problems: unreadable, isMeasured };

  const { field, message } = answer.failure;
  const refused =
    field === 'widthMm'
      ? { 'span.weightKgPerM': 'This is needed for a width that is not made.' }
      : placeProblem(METER, values, units, {
          field: `span.${field ?? ''}`,
          message: `span.${message}`.replace(/(?<= )(?=(tensionN|frequencyHz)\b)/g, 'span.'),
        });
  return { answer, problems: refused, isMeasured };
}
