import { FIELDS_OF_WHEELS, LAYOUT } from '../layout/layout-form.js';
import type { UnitSystem } from '../units.js';
import { CHECK, METER } from './check-form.js';
import { entriesOf, fieldsOf, separatorOf, type Field, type Values } from './fields.js';
import { FORMS, type Kind } from './forms.js';
import { IDENTIFY } from './identify-form.js';
import { readNumber } from './numbers.js';

export type Tab = Kind | 'layout' | 'check' | 'identify' | 'catalogue';

/** The tabs that ask with a form. */
export const FORM_TABS = { ...FORMS, check: CHECK, layout: LAYOUT, identify: IDENTIFY };
type FormTab = keyof typeof FORM_TABS;

/** All that the address holds: the question, and which part of its answer is shown. */
export interface Place {
  readonly tab: Tab;
  readonly values: Values;
  readonly units: UnitSystem;
  readonly page: number;
  readonly rejectedPage: number;
  /** The chosen proposal. */
  readonly pick: string;
  readonly compare: readonly string[];
  /** Shows the chosen result and those in `compare` as a table, in place of the list. */
  readonly sideBySide: boolean;
  readonly sheet: boolean;
  /** The belt open in the catalogue. */
  readonly belt: string;
  /** What the address said that means nothing here. A mistyped input must not vanish unseen. */
  readonly ignored: readonly string[];
}

const VIEW_NAMES = [
  'tab',
  'units',
  'page',
  'rejectedPage',
  'pick',
  'compare',
  'sideBySide',
  'sheet',
  'belt',
];
const LAST_PAGE = 100_000;

export function readAddress(search: string): Place {
  const params = new URLSearchParams(search);
  const text = (name: string): string => params.get(name) ?? '';
  const page = (name: string): number =>
    Math.min(Math.max(parseInt(text(name)) || 1, 1), LAST_PAGE);
  const isTab = text('tab') === 'catalogue' || Object.hasOwn(FORM_TABS, text('tab'));
  const tab = isTab ? (text('tab') as Tab) : kindThatFits(params);
  const fields = fieldsOn(tab).filter(({ path }) => params.has(path));
  const values = Object.fromEntries(fields.map((field) => [field.path, valueOf(field, params)]));
  const isKnown = (name: string): boolean =>
    name === 'tab' ? isTab : VIEW_NAMES.includes(name) || Object.hasOwn(values, name);
  return {
    tab,
    values: fields.length > 0 ? values : exampleOf(tab),
    units: text('units').toLowerCase() === 'us' ? 'us' : 'metric',
    page: page('page'),
    rejectedPage: page('rejectedPage'),
    pick: text('pick'),
    compare: params.getAll('compare'),
    sideBySide: text('sideBySide') === 'true',
    sheet: text('sheet') === 'true',
    belt: Object.hasOwn(values, 'belt') ? '' : text('belt'),
    ignored: [...params].filter(([name]) => !isKnown(name)).map((pair) => pair.join('=')),
  };
}

export function writeAddress(place: Place): string {
  const params = new URLSearchParams(place.tab === 'select' ? {} : { tab: place.tab });
  for (const { path } of fieldsOn(place.tab)) {
    const value = place.values[path];
    if (value !== undefined) params.set(path, value);
  }
  if (place.belt) params.set('belt', place.belt);
  if (place.page > 1) params.set('page', String(place.page));
  if (place.rejectedPage > 1) params.set('rejectedPage', String(place.rejectedPage));
  if (place.pick) params.set('pick', place.pick);
  for (const key of place.compare) params.append('compare', key);
  if (place.sideBySide) params.set('sideBySide', 'true');
  if (place.sheet) params.set('sheet', 'true');
  if (place.units === 'us') params.set('units', 'us');
  return `?${params.toString().replace(/%2C|%3A/g, decodeURIComponent)}`;
}

/** A tab as it first opens. */
export function startOf(tab: Tab, units: UnitSystem): Place {
  return { ...readAddress(`tab=${tab}`), units };
}

/** With no tab named, the one that knows most of the inputs; the first on a tie. */
function kindThatFits(params: URLSearchParams): FormTab {
  const known = (kind: FormTab): number =>
    fieldsOn(kind).filter(({ path }) => params.has(path) && !VIEW_NAMES.includes(path)).length;
  return (Object.keys(FORM_TABS) as FormTab[]).reduce((best, kind) =>
    known(kind) > known(best) ? kind : best,
  );
}

function fieldsOn(tab: Tab): Field[] {
  if (tab === 'catalogue') return [];
  if (tab === 'layout') return [...fieldsOf(entriesOf(LAYOUT)), ...FIELDS_OF_WHEELS];
  return fieldsOf([...entriesOf(FORM_TABS[tab]), ...(tab === 'check' ? METER.main : [])]);
}

function exampleOf(tab: Tab): Values {
  return tab === 'catalogue' ? {} : (FORM_TABS[tab].example as Values);
}

function valueOf(field: Field, params: URLSearchParams): string {
  // A repeated name makes a list. For any other field it makes text that is then refused.
  const joint = field.type === 'list' ? separatorOf(field) : ' or ';
  const text = [...new Set(params.getAll(field.path))].join(joint);
  const isNumber = field.type === 'number' || field.type === 'whole';
  return isNumber ? String(readNumber(text).value ?? text) : text;
}
