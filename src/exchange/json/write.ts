import { canonicalCatalogue } from '../../catalogue/canonical.js';
import type { CatalogueData } from '../../catalogue/data.js';
import { FORMAT_VERSION } from '../format-version.js';

/** Equal catalogues give equal text. A row takes one line, so that a diff reads like the table. */
export function exportJson(data: CatalogueData): string {
  return writeJson(canonicalCatalogue(data));
}

/** The records as they are. A key that they lack keeps its stored value in an import. */
export function writeJson(
  records: Partial<Readonly<Record<keyof CatalogueData, readonly object[]>>>,
): string {
  return `${layOut({ formatVersion: FORMAT_VERSION, ...records }, '')}\n`;
}

function layOut(value: unknown, indent: string): string {
  if (!isNested(value)) return JSON.stringify(value);
  if (Array.isArray(value) && !value.some(isNested)) return `[${value.join(', ')}]`;
  const inner = `${indent}  `;
  const block = (items: string[]): string => `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  if (Array.isArray(value)) return `[${block(value.map((item) => layOut(item, inner)))}]`;
  const members = Object.entries(value).map(([key, item]) => `"${key}": ${layOut(item, inner)}`);
  return Object.values(value).some(isNested) ? `{${block(members)}}` : `{ ${members.join(', ')} }`;
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
