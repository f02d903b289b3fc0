import type { Field } from '../catalogue/validation/fields.js';
import { likelyName, nameKey, withoutUnit } from './names.js';
import { findUnit, isUnit, unitKey, type Unit } from './units.js';

/** The column or key that an unknown one seems to stand for. */
export interface Meant {
  readonly name: string;
  /** The name without its unit. */
  readonly stem: string;
  /** The field's own unit, if it has one. */
  readonly own: string;
  /** What the typed name ends in; null if that is no unit for this field. */
  readonly unit: Unit | null;
}

/**
 * Advice must heed `unit`: to rename a column in N/cm to one in N/mm would rate a belt ten times
 * too strong.
 */
export function likelyMeant(
  typed: string,
  fields: ReadonlyMap<string, Field | undefined>,
): Meant | null {
  const candidates = [...fields].map(([name, field]) => {
    const own = field?.kind === 'number' ? field.unit : '';
    return { name, own, stem: withoutUnit(name, own) };
  });
  const [start, ending] = splitAtUnit(typed);
  const nearest = (text: string, by: 'name' | 'stem'): Omit<Meant, 'unit'> | undefined => {
    const names = candidates.map((candidate) => candidate[by]);
    const likeliest = likelyName(text, names);
    return candidates.find((candidate) => candidate[by] === likeliest);
  };
  const meant = (ending ? nearest(start, 'stem') : undefined) ?? nearest(typed, 'name');
  if (!meant) return null;
  return { ...meant, unit: findUnit(meant.own === '' ? '' : ending, meant.own) };
}

/** Gives the words before the longest run of last words that is a unit, and that unit's key. */
function splitAtUnit(typed: string): [start: string, unit: string] {
  const text = typed.slice(0, 200);
  const wordStarts = /(?<=[\s_([])[^\s_([]|(?<=\p{Ll})\p{Lu}/gu;
  for (const { index } of text.matchAll(wordStarts)) {
    const [start, key] = [text.slice(0, index), unitKey(text.slice(index))];
    // What follows "per" or a factor, or stands later in a bracket, is only a part of the unit.
    if (/(?:per|\d)$/.test(nameKey(start)) || /[([][^)\]]+$/.test(start)) continue;
    if (isUnit(key)) return [start, key];
  }
  return [text, ''];
}
