import { randomUUID } from 'node:crypto';
import type { Catalogue, Revision } from '../catalogue/catalogue.js';
import { summariseChanges } from '../catalogue/changes.js';
import type { CatalogueData } from '../catalogue/data.js';
import type { Edited } from '../catalogue/edited.js';

/** A revision that is yet to be saved. */
export interface Draft extends Edited {
  readonly before: CatalogueData;
  readonly revision: Revision;
}

export function draftRevision(current: Catalogue, { after, changes }: Edited): Draft {
  const revision = {
    number: current.revision.number + 1,
    id: randomUUID(),
    createdAt: new Date().toISOString(),
    summary: summariseChanges(changes),
  };
  return { before: current.data, after, changes, revision };
}
