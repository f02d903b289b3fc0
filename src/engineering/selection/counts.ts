import type { Offer } from '../../catalogue/belt.js';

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
        return this.#census().totalCount;
      },
    },
    rejectedCount: {
      enumerable: true,
      get(this: Counts): number {
        return this.#census().rejected.length;
      },
    },
  };

  declare readonly totalCount: number;
  declare readonly rejectedCount: number;
  readonly #census: () => Census;

  constructor(census: () => Census) {
    this.#census = census;
    Object.defineProperties(this, Counts.#getters);
  }
}
