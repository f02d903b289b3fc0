import type { Failure } from '../api/request.js';
import type { Values } from '../question/fields.js';
import { placeProblem, readInput, type Input, type Problems } from '../question/read-input.js';
import type { Units } from '../units.js';
import { isTensioner, LAYOUT, roleOf, WHEEL_FIELDS, wheelForm } from './layout-form.js';
import type { Layout } from './layout-values.js';

interface Reading {
  /** Null while anything is wrong or missing. */
  readonly input: Input | null;
  readonly driveProblems: Problems;
  readonly wheelProblems: readonly Problems[];
}

export function readLayout(layout: Layout): Reading {
  const drive = readInput(LAYOUT, layout.drive);
  const wheels = layout.wheels.map((wheel) => readInput(wheelForm(wheel), wheel));
  const wheelProblems = wheels.map((wheel) => wheel.problems);
  const isSound =
    Object.keys(drive.problems).length === 0 && adviceOn(layout, wheelProblems).length === 0;
  return {
    input: isSound ? { ...drive.input, wheels: wheels.map((wheel) => wheel.input) } : null,
    driveProblems: drive.problems,
    wheelProblems,
  };
}

function lacksOf(wheels: readonly Values[]): string[] {
  const numbers = (test: (wheel: Values) => boolean): number[] =>
    wheels.flatMap((wheel, index) => (test(wheel) ? [index + 1] : []));
  const justOne = (name: string, found: number[]): string[] => {
    if (found.length === 0) return [`Make one wheel the ${name}.`];
    return found.length > 1 ? [`Wheels ${found.join(', ')} are each the ${name}: keep one.`] : [];
  };
  const hasLoad = wheels.some((wheel) => roleOf(wheel) === 'driven');
  return [
    ...justOne(
      'driver',
      numbers((wheel) => roleOf(wheel) === 'driver'),
    ),
    ...(hasLoad ? [] : ['Make one wheel a driven pulley, and give it its load.']),
    ...justOne('tensioner', numbers(isTensioner)),
  ];
}

/** The server's complaint, at the wheel's field that it is about. The server counts from 0. */
export function placeFailure(layout: Layout, units: Units, failure: Failure): Problems[] {
  return layout.wheels.map((wheel, index) => {
    const prefix = `wheels[${index}].`;
    if (!failure.field?.startsWith(prefix)) return {};
    return placeProblem(wheelForm(wheel), wheel, units, {
      field: failure.field.slice(prefix.length),
      message: failure.message.replaceAll(prefix, ''),
    });
  });
}

/** What to do about the wheels before there can be a result, in sentences. */
export function adviceOn({ wheels }: Layout, problems: readonly Problems[]): string[] {
  const places = problems.flatMap((found, index) => {
    const labels = WHEEL_FIELDS.flatMap(({ path, label }) => (found[path] ? [`“${label}”`] : []));
    return labels.length > 0 ? [`Check ${labels.join(', ')} of wheel ${index + 1}.`] : [];
  });
  return [...places, ...lacksOf(wheels)];
}
