import { canonicalCatalogue } from './catalogue/canonical.js';
import type { CatalogueData } from './catalogue/data.js';
import { readPackageFile } from './package-files.js';

/** The belts that a new database starts with. A test holds the file to the import's validation. */
export function builtInData(): CatalogueData {
  const json = readPackageFile('prisma/catalogue/optibelt.json');
  return canonicalCatalogue(JSON.parse(json) as CatalogueData);
}
