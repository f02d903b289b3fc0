// A catalogue goes to or from a job in parts. Cloning it whole would hold the event loop too long.
import { NO_DATA, type CatalogueData } from '../../catalogue/data.js';

const RECORDS_A_PART = 50;

type List = keyof CatalogueData;

export interface Part {
  readonly list: List;
  /** A list of records. A number stands for the record at that place in the shared catalogue. */
  readonly json: string;
}

/** `shared` is a catalogue that both sides hold. Its records do not travel. */
export function* partsOf(data: CatalogueData, shared?: CatalogueData): Generator<Part, undefined> {
  for (const list of Object.keys(data) as List[]) {
    const places = new Map<object, number>(shared?.[list].map((record, place) => [record, place]));
    for (let start = 0; start < data[list].length; start += RECORDS_A_PART) {
      const records = data[list].slice(start, start + RECORDS_A_PART);
      yield { list, json: JSON.stringify(records.map((record) => places.get(record) ?? record)) };
    }
  }
}

/** Puts the parts together again. */
export class Assembly {
  private readonly lists = structuredClone(NO_DATA) as unknown as Record<List, unknown[]>;

  constructor(private readonly shared?: CatalogueData) {}

  get data(): CatalogueData {
    return this.lists as CatalogueData;
  }

  add({ list, json }: Part): void {
    for (const record of JSON.parse(json) as (object | number)[]) {
      this.lists[list].push(typeof record === 'number' ? this.shared?.[list][record] : record);
    }
  }
}
