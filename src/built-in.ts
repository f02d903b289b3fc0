import { bundledFile } from './bundled.js';
import { canonicalCatalogue } from './catalogue/canonical.js';
import type { CatalogueData } from './catalogue/data.js';

const SEED_RANGE = 'optibelt';

/** The belts that a new database starts with. A test holds the file to the import's validation. */
export function builtInData(): CatalogueData {
  const json = Buffer.from(bundledFile(SEED_RANGE).bytes).toString();
  return canonicalCatalogue(JSON.parse(json) as CatalogueData);
}
