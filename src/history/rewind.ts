import { canonicalRecord } from '../catalogue/canonical.js';
import { SECTION_OF } from '../catalogue/changes.js';
import { byCode, codeKey, type CatalogueData } from '../catalogue/data.js';
import { RevisionUnavailableError, type History, type RecordDelta } from '../catalogue/history.js';
import type { AsyncEdit } from '../catalogue/store.js';
import type { Row } from '../catalogue/validation/fields.js';
import { SECTION_SHAPES, SECTIONS, type Section } from '../catalogue/validation/shapes.js';
import { undoDelta, type Pair } from './delta.js';
import { compare, indexRecords } from './difference.js';
import { digestOf } from './digest.js';

/** Takes a catalogue back, change by change. Records that no change touches stay the same objects. */
export class Rewind {
  private readonly records: Record<Section, Map<string, Row>>;
  private readonly touched = new WeakSet<Row>();

  constructor(current: CatalogueData) {
    this.records = indexRecords(current);
  }

  /** Newest first. */
  undo(changes: readonly RecordDelta[]): void {
    for (const { entity, code, delta } of changes) {
      const [section, key] = [SECTION_OF[entity], codeKey(code)];
      const records = this.records[section];
      const pair = JSON.parse(delta) as Pair;
      const record = undoDelta(records.get(key) ?? null, pair, SECTION_SHAPES[section]);
      if (record) {
        records.set(key, record);
        this.touched.add(record);
      } else {
        records.delete(key);
      }
    }
  }

  /** It is not validated: what was stored once, by force or under older rules, comes back. */
  async finish(number: number, digest: string | null): Promise<CatalogueData> {
    const sections = SECTIONS.map((section) => {
      const records = [...this.records[section].values()].map((record) =>
        this.touched.has(record) ? canonicalRecord(section, record) : record,
      );
      return [section, (records as { code: string }[]).sort(byCode)];
    });
    const data = Object.fromEntries(sections) as CatalogueData;
    if (digest === null || digest === (await digestOf(data))) return data;
    throw new RevisionUnavailableError(
      `Revision ${number} cannot be brought back: the kept changes do not lead to it, as when the tables were changed outside Pitchline.`,
    );
  }
}

/** The catalogue as it was at that revision. A server has this done in a job. */
export async function catalogueAt(
  number: number,
  current: CatalogueData,
  history: History,
): Promise<CatalogueData> {
  const digest = await history.digestAt(number);
  const rewind = new Rewind(current);
  for await (const changes of history.changesSince(number)) rewind.undo(changes);
  return rewind.finish(number, digest);
}

/** The edit that brings back that state. */
export function restoring(number: number): AsyncEdit {
  return async (current, history) => compare(current, await catalogueAt(number, current, history));
}
