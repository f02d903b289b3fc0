import { SECTION_OF, type Change, type ChangeKind } from '../catalogue/changes.js';
import { codeKey, type CatalogueData } from '../catalogue/data.js';
import { compareEdit } from '../catalogue/edited.js';
import type { Difference, DifferencePages, RecordDelta } from '../catalogue/history.js';
import type { Compared } from '../catalogue/store.js';
import type { Row } from '../catalogue/validation/fields.js';
import { SECTION_SHAPES, SECTIONS, type Section } from '../catalogue/validation/shapes.js';
import { deltaOf, type Pair } from './delta.js';
import { countFigures } from './figure-changes.js';
import { strongerBelts } from './stronger.js';

/** What needs a second look comes first. */
const ORDER: readonly ChangeKind[] = ['CHANGED', 'REMOVED', 'ADDED'];

/** Compares what an edit made with what it was given, figure by figure. */
export function compare(before: CatalogueData, result: CatalogueData): Compared {
  const { after, changes } = compareEdit(before, result);
  const [old, fresh] = [indexRecords(before), indexRecords(after)];
  const recordOf = ({ kind, entity, code }: Change): RecordDelta => {
    const [section, key] = [SECTION_OF[entity], codeKey(code)];
    const pair: Pair = [old[section].get(key) ?? null, fresh[section].get(key) ?? null];
    const delta = deltaOf(pair, SECTION_SHAPES[section]);
    const figureCount = countFigures(delta, SECTION_SHAPES[section]);
    return { kind, entity, code, figureCount, delta: JSON.stringify(delta) };
  };
  const records = ORDER.flatMap((kind) =>
    changes.filter((change) => change.kind === kind).map(recordOf),
  );
  const difference = { records, strongerBelts: strongerBelts(before, after, changes) };
  return { after, changes, difference };
}

/** Each section's records, by the key of their code. */
export function indexRecords(data: CatalogueData): Record<Section, Map<string, Row>> {
  const sections = SECTIONS.map((section) => [
    section,
    new Map<string, Row>(data[section].map((record) => [codeKey(record.code), record])),
  ]);
  return Object.fromEntries(sections) as Record<Section, Map<string, Row>>;
}

export function pagesOf({ records, strongerBelts }: Difference): DifferencePages {
  const withCode = (key: string): RecordDelta[] =>
    records.filter(({ code }) => codeKey(code) === key);
  return {
    recordCount: records.length,
    figureCount: records.reduce((sum, record) => sum + record.figureCount, 0),
    strongerBeltCount: strongerBelts.length,
    records: (span, code) =>
      Promise.resolve((code == null ? records : withCode(codeKey(code))).slice(...span)),
    strongerBelts: (span) => Promise.resolve(strongerBelts.slice(...span)),
  };
}
