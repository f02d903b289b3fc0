// A catalogue on its way to or from a job. Cloning it whole would hold the event loop for too long.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CatalogueData } from '../../catalogue/data.js';

const RECORDS_A_TURN = 50;

type List = keyof CatalogueData;

/** Each record as JSON, or as its place in a catalogue that both sides hold. */
export type PackedCatalogue = Record<List, readonly (string | number)[]>;

export function pack(data: CatalogueData, shared?: CatalogueData): Promise<PackedCatalogue> {
  return mapLists<object, string | number>(data, (list) => {
    const places = new Map<object, number>(shared?.[list].map((record, place) => [record, place]));
    return (record) => places.get(record) ?? JSON.stringify(record);
  });
}

export async function unpack(
  packed: PackedCatalogue,
  shared?: CatalogueData,
): Promise<CatalogueData> {
  const lists = await mapLists<string | number, unknown>(
    packed,
    (list) => (record) =>
      typeof record === 'string' ? JSON.parse(record) : shared?.[list][record],
  );
  return lists as CatalogueData;
}

async function mapLists<From, To>(
  lists: Record<List, readonly From[]>,
  converterFor: (list: List) => (record: From) => To,
): Promise<Record<List, readonly To[]>> {
  const converted: Partial<Record<List, To[]>> = {};
  for (const list of Object.keys(lists) as List[]) {
    const convert = converterFor(list);
    const records: To[] = (converted[list] = []);
    for (const record of lists[list]) {
      if (records.push(convert(record)) % RECORDS_A_TURN === 0) await nextTurn();
    }
  }
  return converted as Record<List, To[]>;
}
