import { Catalogue } from '../../src/catalogue/catalogue.js';
import type { CatalogueData } from '../../src/catalogue/data.js';
import type { CatalogueStore } from '../../src/catalogue/store.js';
import { StoredHistory } from '../../src/database/stored-history.js';

/** A catalogue at revision 1 with no database behind it, for tests that only read. */
export function fixedStore(data: CatalogueData): CatalogueStore {
  const revision = { number: 1, id: 'fixed', createdAt: '2026-01-01T00:00:00.000Z', summary: '' };
  return {
    catalogue: new Catalogue(data, [revision]),
    isConnected: true,
    write: () => Promise.reject(new Error('This store cannot be written to.')),
    historyOf: () => new StoredHistory([revision], () => Promise.reject(new Error('No database.'))),
    close: () => Promise.resolve(),
  };
}
