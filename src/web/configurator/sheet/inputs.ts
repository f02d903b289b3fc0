import type { Fact } from '../parts/facts.js';
import {
  fieldsInUse,
  itemsOf,
  presetOf,
  type Field,
  type Form,
  type Values,
} from '../question/fields.js';
import type { Units } from '../units.js';

/** A filter may name hundreds of belts. */
const LONGEST_LIST = 6;

/** Every input given, and the numeric defaults that stood in for the rest. */
export function inputsOf(form: Form, values: Values, units: Units): Fact[] {
  return fieldsInUse(form, values).flatMap((field): Fact[] => {
    const fallback = /^\d/.test(field.unset ?? '') ? field.unset : undefined;
    const text = [values[field.path]?.trim(), fallback].find(Boolean);
    if (!text) return [];
    const fact: Fact = [
      field.label,
      describe(field, text, units),
      field.path === 'belt' ? 'wide' : undefined,
    ];
    const preset = field.type === 'number' && presetOf(field, text);
    return preset ? [fact, ['As for', `${preset.name} (${preset.credit})`, 'wide']] : [fact];
  });
}

function describe(field: Field, text: string, units: Units): string {
  switch (field.type) {
    case 'list': {
      const names = itemsOf(field, text).map((item) => field.options?.[item] ?? item);
      const rest = names.length - LONGEST_LIST;
      return names.slice(0, LONGEST_LIST).join('; ') + (rest > 0 ? ` and ${rest} more` : '');
    }
    case 'choice':
    case 'flag':
      // What follows a colon is examples, which help only in choosing.
      return (field.options[text] ?? text).replace(/:.*/, '');
    default:
      return units.showGiven(Number(text), field.unit ?? null);
  }
}
