// The bearer token of whoever signed in. It lasts as long as the browser tab, and is in no address.
const KEY = 'pitchline-token';

let token = inStorage((storage) => storage.getItem(KEY));

/** A browser may forbid storage. The token then lasts until the page is left. */
function inStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

export function currentToken(): string | null {
  return token;
}

/** Null signs out. */
export function keepToken(next: string | null): void {
  token = next;
  inStorage((storage) => (next === null ? storage.removeItem(KEY) : storage.setItem(KEY, next)));
}
