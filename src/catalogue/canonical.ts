import { byCode, NO_DATA, type CatalogueData } from './data.js';
import { decimalOf } from './prices/decimal.js';
import type { DataOf, Member, Row, Shape } from './validation/fields.js';
import {
  BELT,
  BELT_PRICES,
  FAMILY,
  PROFILE,
  PULLEY_PRICES,
  type Section,
} from './validation/shapes.js';

/** One order for every list and key, so that equal catalogues give equal JSON. */
export function canonicalCatalogue(sections: Partial<CatalogueData>): CatalogueData {
  const data = { ...NO_DATA, ...sections };
  return {
    families: data.families.map(canonicalFamily).sort(byCode),
    profiles: data.profiles.map(canonicalProfile).sort(byCode),
    belts: data.belts.map(canonicalBelt).sort(byCode),
    beltPrices: data.beltPrices.map(canonicalBeltPrices).sort(byCode),
    pulleyPrices: data.pulleyPrices.map(canonicalPulleyPrices).sort(byCode),
  };
}

export const canonicalFamily = formOf(FAMILY);
export const canonicalProfile = formOf(PROFILE);
export const canonicalBelt = formOf(BELT);
export const canonicalBeltPrices = formOf(BELT_PRICES);
export const canonicalPulleyPrices = formOf(PULLEY_PRICES);

const FORMS = {
  families: canonicalFamily,
  profiles: canonicalProfile,
  belts: canonicalBelt,
  beltPrices: canonicalBeltPrices,
  pulleyPrices: canonicalPulleyPrices,
};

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
    case 'decimal':
      return (value) => decimalOf(value) ?? value ?? null;
    default:
      return (value) => value ?? (member.kind === 'flag' ? false : null);
  }
}

function orderOf({ key, order = [key], fields }: Shape): (a: Row, b: Row) => number {
  const rank = (row: Row, name: string): number | string => {
    const [field, value] = [fields[name], (row[name] ?? 0) as number | string];
    return field?.kind === 'choice' ? field.choices.indexOf(value as string) : value;
  };
  return (a, b) => {
    const name = order.find((field) => a[field] !== b[field]);
    if (name === undefined) return 0;
    return rank(a, name) < rank(b, name) ? -1 : 1;
  };
}
