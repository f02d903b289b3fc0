import type { Belt } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { CORDS, type Cord } from '../../catalogue/data.js';
import { nearestCode } from '../../catalogue/nearest-code.js';
import { InputError, isGiven, oneOf, quoted, type Maybe } from './values.js';

const MAX_LIST_LENGTH = 1000;

export interface BeltFilter {
  readonly belts?: Maybe<readonly string[]>;
  readonly families?: Maybe<readonly string[]>;
  readonly profiles?: Maybe<readonly string[]>;
  readonly manufacturers?: Maybe<readonly string[]>;
  readonly cords?: Maybe<readonly Cord[]>;
  readonly guided?: Maybe<boolean>;
}

export function unknownCode(
  field: string,
  code: string,
  known: readonly { readonly code: string }[],
): never {
  const nearest = nearestCode(code, known);
  const advice = nearest === null ? '' : ` Did you mean "${nearest}"?`;
  throw new InputError(field, `names ${quoted(code)}, which is not in the catalogue.${advice}`);
}

export function readBelt(catalogue: Catalogue, code: string, field = 'belt'): Belt {
  return catalogue.belt(code) ?? unknownCode(field, code, catalogue.belts);
}

/** The set that a list names; null where it is left out and so restricts nothing. */
export function readList<T, U>(
  field: string,
  list: Maybe<readonly T[]>,
  read: (item: T, field: string) => U,
): ReadonlySet<U> | null {
  if (!isGiven(list)) return null;
  if (list.length === 0) {
    throw new InputError(field, 'is empty: name at least one, or leave it out to allow all.');
  }
  if (list.length > MAX_LIST_LENGTH) {
    throw new InputError(field, `may have ${MAX_LIST_LENGTH} entries, but has ${list.length}.`);
  }
  return new Set([...new Set(list)].map((item) => read(item, field)));
}

/** The belts that meet every part of the filter, in order of code. */
export function filterBelts(catalogue: Catalogue, filter: Maybe<BeltFilter>): readonly Belt[] {
  if (!isGiven(filter)) return catalogue.belts;
  const { data } = catalogue;
  const belts = readList('filter.belts', filter.belts, (code, field) =>
    readBelt(catalogue, code, field),
  );
  const families = readList(
    'filter.families',
    filter.families,
    (code, field) => catalogue.family(code) ?? unknownCode(field, code, data.families),
  );
  const profiles = readList(
    'filter.profiles',
    filter.profiles,
    (code, field) => catalogue.profile(code) ?? unknownCode(field, code, data.profiles),
  );
  const makers = readMakers(catalogue, filter.manufacturers);
  const cords = readList('filter.cords', filter.cords, (cord, field) => oneOf(field, cord, CORDS));
  return catalogue.belts.filter(
    (belt) =>
      (belts?.has(belt) ?? true) &&
      (families?.has(belt.family) ?? true) &&
      (profiles?.has(belt.profile) ?? true) &&
      (makers?.has(belt.family.manufacturer.toUpperCase()) ?? true) &&
      (cords?.has(belt.cord) ?? true) &&
      (!isGiven(filter.guided) || filter.guided === (belt.profile.guide !== null)),
  );
}

function readMakers(
  { data }: Catalogue,
  names: Maybe<readonly string[]>,
): ReadonlySet<string> | null {
  if (!isGiven(names)) return null;
  const known = data.families.map((family) => ({ code: family.manufacturer }));
  const keys = new Set(known.map(({ code }) => code.toUpperCase()));
  return readList('filter.manufacturers', names, (name, field) => {
    const key = name.trim().toUpperCase();
    return keys.has(key) ? key : unknownCode(field, name, known);
  });
}
