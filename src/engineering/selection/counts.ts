import type { Offer } from '../../catalogue/belt.js';
import { finish, type SharedWork, type Work } from '../work.js';

export interface Census {
  readonly totalCount: number;
  readonly rejected: readonly Offer[];
}

/**
 * Counts that are taken when first read. They are own properties, so a spread and JSON keep them.
 * All share one pair of getters: V8 puts an object literal's getters among its lasting objects, and
 * they would keep each whole search alive until a full collection.
 */
export class Counts {
  static readonly #getters: PropertyDescriptorMap = {
    totalCount: {
      enumerable: true,
      get(this: Counts): number {
        return finish(this.#census.join()).totalCount;
      },
    },
    rejectedCount: {
      enumerable: true,
      get(this: Counts): number {
        return finish(this.#census.join()).rejected.length;
      },
    },
  };

  declare readonly totalCount: number;
  declare readonly rejectedCount: number;
  readonly #census: SharedWork<Census>;

  constructor(census: SharedWork<Census>) {
    this.#census = census;
    Object.defineProperties(this, Counts.#getters);
  }

  /** Takes the counts in steps, and then reads what needs them. */
  static *before<T>(counts: Counts, read: () => T): Work<T> {
    yield* counts.#census.join();
    return read();
  }
}
