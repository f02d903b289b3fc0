import type { Index } from '../api/belt-index.js';
import type { BeltSizes } from '../api/check.js';
import { CHECK } from '../question/check-form.js';
import type { Entry, Field, Form } from '../question/fields.js';
import { VARIANTS } from '../words.js';

/** The check's form, with the catalogue's belts and the sizes in which the chosen one is made. */
export function withCatalogue(index: Index, belt: BeltSizes | null, variant = ''): Form {
  const widthsAs = (name: string): number[] =>
    (belt?.widths ?? [])
      .filter(({ limits }) => limits.some((limit) => limit.variant === name))
      .map(({ widthMm }) => widthMm);
  const widths = widthsAs(variant);
  const pitchMm = belt?.profile.pitchMm;
  const variants = Object.entries(VARIANTS).map(([name, label]) => {
    const isMade = !belt || widthsAs(name).length > 0;
    return [name, isMade ? label : `${label} (not made)`] as const;
  });
  const additions: Record<string, Partial<Field>> = {
    belt: { options: Object.fromEntries(index.map(({ code }) => [code, code])) },
    variant: { options: Object.fromEntries(variants) },
    widthMm:
      widths.length === 0
        ? {}
        : {
            hint: `Made in ${widths.join(', ').replace(/, (?!.*,)/, ' or ')} mm.`,
            nearestMade: (mm) =>
              widths.reduce((a, b) => (Math.abs(b - mm) < Math.abs(a - mm) ? b : a)),
          },
    beltLengthMm: pitchMm
      ? { nearestMade: (mm) => Number((Math.round(mm / pitchMm) * pitchMm).toPrecision(12)) }
      : {},
  };
  const completeField = (field: Field): Field => ({ ...field, ...additions[field.path] }) as Field;
  const complete = (entry: Entry): Entry =>
    entry.type === 'alternatives'
      ? {
          ...entry,
          ways: entry.ways.map((way) => ({ ...way, fields: way.fields.map(completeField) })),
        }
      : completeField(entry);
  return { ...CHECK, main: CHECK.main.map(complete) };
}
