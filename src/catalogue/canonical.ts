import { byCode, type CatalogueData } from './data.js';
import type { DataOf, Member, Row, Shape } from './validation/fields.js';
import { BELT, FAMILY, PROFILE } from './validation/shapes.js';

/** One order for every list and key, so that equal catalogues give equal JSON. */
export function canonicalCatalogue(data: CatalogueData): CatalogueData {
  return {
    families: data.families.map(canonicalFamily).sort(byCode),
    profiles: data.profiles.map(canonicalProfile).sort(byCode),
    belts: data.belts.map(canonicalBelt).sort(byCode),
  };
}

export const canonicalFamily = formOf(FAMILY);
export const canonicalProfile = formOf(PROFILE);
export const canonicalBelt = formOf(BELT);

/** Keeps the shape's members alone, and fills in those that are left out. */
function formOf<S extends Shape>({ members }: S): (row: Row) => DataOf<S> {
  const forms = Object.entries(members).map(([name, member]) => [name, valueForm(member)] as const);
  return (row) =>
    Object.fromEntries(forms.map(([name, form]) => [name, form(row[name])])) as DataOf<S>;
}

function valueForm(member: Member): (value: unknown) => unknown {
  switch (member.kind) {
    case 'part': {
      const form = formOf(member.shape);
      return (part) => (part ? form(part as Row) : null);
    }
    case 'list': {
      const [form, order] = [formOf(member.shape), orderOf(member.shape)];
      return (rows) => ((rows ?? []) as Row[]).map(form).sort(order);
    }
    default:
      return (value) => value ?? (member.kind === 'flag' ? false : null);
  }
}

function orderOf({ key, fields }: Shape): (a: Row, b: Row) => number {
  const field = fields[key];
  const rank = (row: Row): number =>
    field?.kind === 'choice' ? field.choices.indexOf(row[key] as string) : (row[key] as number);
  return (a, b) => rank(a) - rank(b);
}
