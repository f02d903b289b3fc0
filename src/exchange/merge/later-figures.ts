// Replacing makes the catalogue what the files hold. Files of an earlier format version cannot hold
// every figure, and their silence must not lift a limit.
import { codeKey, type CatalogueData } from '../../catalogue/data.js';
import { rowKey } from '../../catalogue/row-keys.js';
import type { Row, Shape } from '../../catalogue/validation/fields.js';
import { SECTION_SHAPES, SECTIONS } from '../../catalogue/validation/shapes.js';
import { FORMAT_VERSION } from '../format-version.js';
import { NOWHERE, type ProblemList } from '../problems.js';
import type { Merged } from './merge.js';

/** Gives the records and rows that remain the stored figures that the files' version lacks. */
export function keepLaterFigures(
  { data, version }: Merged,
  current: CatalogueData,
  problems: ProblemList,
): void {
  const kept = new Set<string>();
  const keepIn = (rows: readonly Row[], storedRows: readonly Row[], shape: Shape): void => {
    const keyOf = (row: Row): unknown =>
      typeof row.code === 'string' ? codeKey(row.code) : rowKey(row, shape);
    const storedByKey = new Map(storedRows.map((row) => [keyOf(row), row]));
    for (const row of rows as Record<string, unknown>[]) {
      const stored = storedByKey.get(keyOf(row));
      if (!stored) continue;
      for (const [name, member] of Object.entries(shape.members)) {
        if ((member.since ?? 1) > version) {
          if (JSON.stringify(row[name]) !== JSON.stringify(stored[name])) kept.add(name);
          row[name] = stored[name];
        } else if (member.kind === 'list') {
          keepIn(row[name] as Row[], stored[name] as Row[], member.shape);
        }
      }
    }
  };
  if (version >= FORMAT_VERSION) return;
  for (const section of SECTIONS) keepIn(data[section], current[section], SECTION_SHAPES[section]);
  if (kept.size === 0) return;
  const message = `The files are of format version ${version}, which cannot hold ${[...kept].join(', ')}, so the stored ones are kept. A file of version ${FORMAT_VERSION} replaces them too.`;
  problems.add('NOTE', NOWHERE, message);
}
