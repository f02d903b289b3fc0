import { StoreUnavailableError } from '../../src/catalogue/store.js';
import { openAt } from '../support/stores.js';

/** Opening the URL must fail with one line that holds these words, and no password or SQL. */
export async function expectRefusal(url: string, words: string) {
  const error = await openAt(url).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(StoreUnavailableError);
  expect(error.message).toContain(words);
  expect(error.message).not.toMatch(/\n|secret|SELECT|CREATE/);
}
