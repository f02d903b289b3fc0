import { capitalised } from '../words.js';
import type { Units } from '../units.js';
import {
  entriesOf,
  fieldsInUse,
  fieldsOf,
  itemsOf,
  type Field,
  type Form,
  type Values,
} from './fields.js';
import { readNumber } from './numbers.js';

type Value = number | boolean | string | string[];
export interface Input {
  [name: string]: Value | Record<string, Value> | Input[];
}

/** What is wrong, by field. */
export type Problems = Readonly<Record<string, string>>;

/** GraphQL's Int has 32 bits. */
const LARGEST_WHOLE = 2 ** 31 - 1;

/** The API's input. Only its form is checked here: what makes sense is for the server to say. */
export function readInput(form: Form, values: Values): { input: Input; problems: Problems } {
  const input: Input = {};
  const problems: Record<string, string> = {};
  for (const field of fieldsInUse(form, values)) {
    const given = values[field.path]?.trim() ?? '';
    const text = !given && field.sendsUnset ? field.unset : given;
    if (!text && field.required) problems[field.path] = 'This is needed.';
    if (!text) continue;
    const value = readValue(field, text);
    const [name = '', inner] = field.path.split('.');
    if (value instanceof Error) problems[field.path] = value.message;
    else if (inner) input[name] = { ...(input[name] as Record<string, Value>), [inner]: value };
    else input[name] = value;
  }
  return { input, problems };
}

function readValue(field: Field, text: string): Value | Error {
  switch (field.type) {
    case 'number':
    case 'whole': {
      const { value, others } = readNumber(text);
      if (value === null) {
        return new Error(
          others.length ? 'Which do you mean?' : 'Enter a number, such as 1.5 or 1,5.',
        );
      }
      if (field.type === 'number') return value;
      if (!Number.isInteger(value)) return new Error('Enter a whole number.');
      return Math.abs(value) > LARGEST_WHOLE ? new Error('This is too large.') : value;
    }
    case 'choice':
    case 'flag':
      if (field.isOpen) return text;
      if (!Object.hasOwn(field.options, text)) return notAnOption(text);
      return text === 'true' || text === 'false' ? text === 'true' : text;
    case 'list': {
      const items = itemsOf(field, text);
      const unknown = items.find((item) => field.options && !Object.hasOwn(field.options, item));
      return unknown === undefined ? items : notAnOption(unknown);
    }
  }
}

function notAnOption(text: string): Error {
  return new Error(`“${text}” is not one of the choices.`);
}

/** The server's complaint in the form's own words, or nothing if it is about no field shown. */
export function placeProblem(
  form: Form,
  values: Values,
  units: Units,
  { field: path, message }: { field: string | null; message: string },
): Problems {
  const field = fieldsInUse(form, values).find((shown) =>
    `${shown.path}.`.startsWith(`${path ?? ''}.`),
  );
  if (!field || !path) return {};
  const labels = new Map(fieldsOf(entriesOf(form)).map((each) => [each.path, each.label]));
  // Only a name with a capital or a dot inside it cannot be an ordinary word.
  const sentence = (message.startsWith(`${path} `) ? message.slice(path.length + 1) : message)
    .replace(/^is /, '')
    .replace(/\b[a-z]+(?:\.?[A-Z]\w*|\.[a-z]\w*)/g, (name) => {
      const label = labels.get(name);
      return label ? `“${label}”` : name;
    });
  const unit = 'unit' in field ? (field.unit ?? '') : '';
  const note = units.converts(unit) && /\d/.test(sentence) ? ` Figures in ${unit}.` : '';
  return { [field.path]: capitalised(sentence) + note };
}
