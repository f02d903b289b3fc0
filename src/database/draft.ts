import { randomUUID } from 'node:crypto';
import type { Catalogue, Revision } from '../catalogue/catalogue.js';
import { diffCatalogues, summariseChanges, type Change } from '../catalogue/changes.js';
import { codeKey, type CatalogueData } from '../catalogue/data.js';

/** A revision that is yet to be saved. */
export interface Draft {
  readonly before: CatalogueData;
  readonly after: CatalogueData;
  readonly changes: readonly Change[];
  readonly revision: Revision;
}

export function draftRevision(current: Catalogue, edited: CatalogueData): Draft {
  const after = withExactReferences(edited);
  const changes = diffCatalogues(current.data, after);
  const revision = {
    number: current.revision.number + 1,
    id: randomUUID(),
    createdAt: new Date().toISOString(),
    summary: summariseChanges(changes),
  };
  return { before: current.data, after, changes, revision };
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
