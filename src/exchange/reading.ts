import { codeKey } from '../catalogue/data.js';
import { OWNER_SECTIONS, type Section } from '../catalogue/validation/shapes.js';
import { Budget } from './limits.js';
import { ProblemList, UnreadableError, type Place } from './problems.js';

/** Stands for a value whose fault has been reported, so that nothing reports it again. */
export const UNREAD = Symbol('unread');

/** The key of a code that is yet to be validated; empty if it is no text. */
export function keyOfCode(code: unknown): string {
  return typeof code === 'string' ? codeKey(code) : '';
}

/** What a file says about one record or row. What it leaves out keeps its stored value. */
export interface Patch {
  readonly values: Readonly<Record<string, unknown>>;
  readonly parts?: Readonly<Record<string, Patch | null>>;
  readonly lists?: Readonly<Record<string, readonly Patch[]>>;
  readonly series?: Readonly<Record<string, SeriesPatch>>;
  /** Lists given as null: the rows of every scope go. */
  readonly cleared?: readonly string[];
  /** It amends a stored row, and adds none. */
  readonly onlyIfStored?: boolean;
  /** The format version that its JSON file states. A table shows its own by its columns. */
  readonly version?: number;
  readonly origin: Origin;
}

export interface SeriesPatch {
  readonly figures: readonly unknown[];
  /** Its fields are the figures' indexes. */
  readonly origin: Origin;
}

export interface Origin {
  locate(field: string | null): Place;
  /** Where a table lacks the column for this field, and that column's name. */
  missingColumn?(field: string): { place: Place; name: string };
}

/** The rows that one table gives for a list of one belt or profile. */
export interface ListPatch {
  readonly section: Section;
  readonly list: string;
  readonly owner: string;
  readonly ownerPlace: Place;
  readonly rows: Patch[];
}

/** All that the files of one import say, before it meets the stored catalogue. */
export class Reading {
  readonly records: Record<Section, Patch[]> = {
    families: [],
    profiles: [],
    belts: [],
    beltPrices: [],
    pulleyPrices: [],
  };
  readonly lists: ListPatch[] = [];
  /** The sections and lists that the files hold, even if empty. */
  readonly given = new Set<string>();
  /** Hidden sheets that bear a table's name, and were skipped. */
  readonly hiddenTables: Place[] = [];
  /** The first cell that says to keep a stored value. */
  firstKeepCell: Place | null = null;
  readonly problems = new ProblemList();
  readonly budget = new Budget();
  /** False once something could not be read: what then seems to be missing may not be. */
  isComplete = true;

  addRecord(section: Section, patch: Patch): void {
    // A price list is of a record that is counted already.
    if (OWNER_SECTIONS[section] === section) this.budget.spend('records', 1);
    this.records[section].push(patch);
  }

  /** Reports something that is left out because it cannot be read. */
  skip(place: Place, message: string): void {
    this.isComplete = false;
    this.problems.add('ERROR', place, message);
  }

  /** Reads one file or sheet; if it is unreadable, the import goes on to find other problems. */
  async attempt(place: Place, read: () => Promise<void> | void): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      this.skip({ ...place, ...error.place }, error.message);
    }
  }
}

/** One file on its way into a reading. */
export interface Source {
  readonly place: Place;
  readonly reading: Reading;
  readonly decimal: 'point' | 'comma' | null;
  /** The format version on a workbook's help sheet. */
  readonly statedVersion?: number;
  /** Takes the share of the file that has been read, from 0 to 1. */
  readonly onProgress: (share: number) => void;
}
