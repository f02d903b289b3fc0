import { diffCatalogues, type Change } from './changes.js';
import { codeKey, type CatalogueData } from './data.js';
import { withoutStrayPrices } from './prices/subjects.js';

/** What an edit made of a catalogue, ready to be stored. */
export interface Edited {
  readonly after: CatalogueData;
  readonly changes: readonly Change[];
}

export function compareEdit(before: CatalogueData, result: CatalogueData): Edited {
  const after = withoutStrayPrices(withExactReferences(result));
  return { after, changes: diffCatalogues(before, after) };
}

/** A belt may name its family and profile in any letter case, but a foreign key may not. */
function withExactReferences(data: CatalogueData): CatalogueData {
  const families = codesByKey(data.families);
  const profiles = codesByKey(data.profiles);
  const belts = data.belts.map((belt) => {
    const family = families.get(codeKey(belt.family)) ?? belt.family;
    const profile = profiles.get(codeKey(belt.profile)) ?? belt.profile;
    return family === belt.family && profile === belt.profile ? belt : { ...belt, family, profile };
  });
  return { ...data, belts };
}

export function codesByKey(items: readonly { readonly code: string }[]): Map<string, string> {
  return new Map(items.map(({ code }) => [codeKey(code), code]));
}
