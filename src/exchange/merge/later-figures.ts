// Replacing makes the catalogue what the files hold. Files of an earlier format version cannot hold
// every figure, and their silence must not lift a limit. Versions can be mixed, so each row is judged alone.
import { codeKey, type CatalogueData } from '../../catalogue/data.js';
import { rowKey } from '../../catalogue/row-keys.js';
import type { Row, Shape } from '../../catalogue/validation/fields.js';
import { SECTION_SHAPES, SECTIONS } from '../../catalogue/validation/shapes.js';
import { FORMAT_VERSION } from '../format-version.js';
import { NOWHERE, type ProblemList } from '../problems.js';
import type { Patch } from '../reading.js';
import type { Merged } from './merge.js';

/** Gives the records and rows that remain the stored figures that their files' version lacks. */
export function keepLaterFigures(
  { data, origins, patches }: Merged,
  givenLists: ReadonlySet<string>,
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
      const origin = origins.get(row);
      const patch = origin && patches.get(origin);
      if (!stored || !patch) continue;
      const lacking = lackingIn(row, patch, shape, givenLists);
      for (const [name, member] of Object.entries(shape.members)) {
        if (lacking.includes(name)) {
          if (JSON.stringify(row[name]) !== JSON.stringify(stored[name])) kept.add(name);
          row[name] = stored[name];
        } else if (member.kind === 'list') {
          keepIn(row[name] as Row[], stored[name] as Row[], member.shape);
        }
      }
    }
  };
  for (const section of SECTIONS) keepIn(data[section], current[section], SECTION_SHAPES[section]);
  if (kept.size === 0) return;
  const message = `Like those of format version 1, the files do not give ${[...kept].join(', ')}, so the stored ones are kept. To replace them too, add their columns and tables, or use JSON of version ${FORMAT_VERSION}.`;
  problems.add('NOTE', NOWHERE, message);
}

/** The later members that the files say nothing of for this row. */
function lackingIn(
  row: Row,
  patch: Patch,
  shape: Shape,
  givenLists: ReadonlySet<string>,
): string[] {
  const said = { ...patch.values, ...patch.lists, ...patch.series };
  const unsaid = Object.entries(shape.members)
    .filter(([name, { since = 1 }]) => since > (patch.version ?? 1) && !(name in said))
    .map(([name]) => name);
  const isEarlier = unsaid.some((name) => name in shape.fields);
  // A list comes in a table of its own, whose silence means none only beside a current row.
  const isInTable = (name: string): boolean =>
    givenLists.has(name) && (!isEarlier || (row[name] as readonly unknown[]).length > 0);
  return unsaid.filter((name) => !isInTable(name));
}
