import type { Catalogue } from '../catalogue/catalogue.js';
import type { CatalogueStore } from '../catalogue/store.js';
import { finish, type Work } from '../engineering/work.js';

/** OFF: the server has no admin token. DENIED: the request does not carry it. */
export type AdminAccess = 'OFF' | 'DENIED' | 'GRANTED';

export type PriceAccess = 'PUBLIC' | 'GRANTED' | 'DENIED' | 'WRONG_TOKEN' | 'OFF';

export function seesPrices(access: PriceAccess): boolean {
  return access === 'PUBLIC' || access === 'GRANTED';
}

export interface Context {
  /**
   * Fixed when the request begins, so that all its fields see one revision. It holds prices only if
   * the request may see them.
   */
  readonly catalogue: Catalogue;
  readonly store: Pick<CatalogueStore, 'write' | 'historyOf'>;
  readonly admin: AdminAccess;
  readonly priceAccess: PriceAccess;
  /** Lets other requests through while long work runs. */
  readonly turns?: { pace<T>(work: Work<T>): Paced<T> };
}

/** A promise only if the work was long. */
export type Paced<T> = T | Pick<Promise<T>, 'then'>;

export function paced<T>({ turns }: Context, work: Work<T>): Paced<T> {
  return turns ? turns.pace(work) : finish(work);
}
