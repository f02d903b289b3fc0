import { byCode, type CatalogueData } from './data.js';
import type { DataOf, Member, Row, Shape } from './validation/fields.js';
import { BELT, FAMILY, PROFILE, type Section } from './validation/shapes.js';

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

const FORMS = { families: canonicalFamily, profiles: canonicalProfile, belts: canonicalBelt };

export function canonicalRecord(section: Section, record: Row): Row {
  return FORMS[section](record);
}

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
    case 'series':
      return (figures) => ((figures ?? []) as number[]).toSorted((a, b) => a - b);
    default:
      return (value) => value ?? (member.kind === 'flag' ? false : null);
  }
}

function orderOf({ key, order = [key], fields }: Shape): (a: Row, b: Row) => number {
  const rank = (row: Row, name: string): number | string => {
    const [field, value] = [fields[name], row[name] as number | string];
    return field?.kind === 'choice' ? field.choices.indexOf(value as string) : value;
  };
  return (a, b) => {
    const name = order.find((field) => a[field] !== b[field]);
    if (name === undefined) return 0;
    return rank(a, name) < rank(b, name) ? -1 : 1;
  };
}
