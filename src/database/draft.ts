import { randomUUID } from 'node:crypto';
import type { Catalogue, Revision } from '../catalogue/catalogue.js';
import { isOfPrices, summariseChanges, summariseForPublic } from '../catalogue/changes.js';
import type { CatalogueData } from '../catalogue/data.js';
import type { Compared } from '../catalogue/store.js';

/** A revision that is yet to be saved. */
export interface Draft extends Compared {
  readonly before: CatalogueData;
  readonly revision: Revision;
}

export function draftRevision(current: Catalogue, compared: Compared, restores?: number): Draft {
  const preface = restores === undefined ? '' : `Restored revision ${restores}. `;
  const publicSummary = summariseForPublic(compared.changes);
  // In public, a restore of prices alone reads as any other change of them.
  const publicPreface = compared.changes.every(isOfPrices) ? '' : preface;
  const revision = {
    number: current.revision.number + 1,
    id: randomUUID(),
    createdAt: new Date().toISOString(),
    summary: preface + summariseChanges(compared.changes),
    publicSummary: publicSummary && publicPreface + publicSummary,
    isKept: true,
  };
  return { ...compared, before: current.data, revision };
}
