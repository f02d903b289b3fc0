// The makers' ranges that ship with the package: one import file each.
import { readFileSync } from 'node:fs';
import type { CatalogueData } from './catalogue/data.js';
import { shown } from './catalogue/validation/text.js';
import { InputError } from './engineering/input/values.js';
import type { ImportFile } from './exchange/read-import.js';
import { BUNDLED_FOLDER, bundledNames, packagePath } from './package-files.js';

const CAUTION = 'The editions are old and the figures model-read: confirm a design with the maker.';

export interface BundledRange {
  readonly name: string;
  readonly beltCount: number;
  /** Whose figures it holds, and how far to trust them. */
  readonly credit: string;
}

let ranges: readonly BundledRange[] | undefined;

/** In order of name. */
export function bundledRanges(): readonly BundledRange[] {
  return (ranges ??= bundledNames().map(bundledRange));
}

export function bundledRange(name: string): BundledRange {
  const json = Buffer.from(bundledFile(name).bytes).toString();
  const { families, profiles, belts } = JSON.parse(json) as CatalogueData;
  // A file may leave the list out.
  const articles = profiles.flatMap(
    (profile: Partial<(typeof profiles)[number]>) => profile.pulleyArticles ?? [],
  );
  const by = (what: string, names: string[]): string =>
    names.length > 0 ? `${what} by ${[...new Set(names)].sort().join(' and ')}. ` : '';
  const credit =
    by(
      'Belts',
      families.map((family) => family.manufacturer),
    ) +
    by(
      'Pulleys',
      articles.map((article) => article.supplier),
    ) +
    CAUTION;
  return { name, beltCount: belts.length, credit };
}

/** A name matches in any letter case. Throws InputError for one that is not bundled. */
export function bundledFile(name: string, field = 'name'): ImportFile {
  const names = bundledNames();
  const found = names.find((known) => known === name.toLowerCase());
  if (found === undefined) {
    throw new InputError(
      field,
      `must be one of the bundled ranges (${names.join(', ')}), not ${shown(name)}.`,
    );
  }
  return {
    name: `${found}.json`,
    bytes: readFileSync(packagePath(`${BUNDLED_FOLDER}/${found}.json`)),
  };
}
