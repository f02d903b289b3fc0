import { Catalogue, type Revision } from '../catalogue.js';

const views = new WeakMap<Catalogue, Catalogue>();

/**
 * The catalogue for a caller who may not see prices. It shares the belts and their indexes, and
 * holds no way to a price, so that no answer can depend on one.
 */
export function withoutPrices(catalogue: Catalogue): Catalogue {
  let view = views.get(catalogue);
  if (!view) {
    view = Object.assign(Object.create(Catalogue.prototype) as Catalogue, catalogue, {
      data: { ...catalogue.data, beltPrices: [], pulleyPrices: [] },
      prices: null,
      revision: publicRevision(catalogue.revision),
      revisions: catalogue.revisions.map(publicRevision),
    });
    views.set(catalogue, view);
  }
  return view;
}

function publicRevision(revision: Revision): Revision {
  const { publicSummary: summary } = revision;
  return summary ? { ...revision, summary, publicSummary: null } : revision;
}
