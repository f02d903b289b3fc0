import { useLayoutEffect, useState } from 'preact/hooks';

export interface Session {
  /** Sent as the bearer token of every request. It never enters the address. */
  readonly token: string | null;
  /** The server turned the last token down, so it was dropped. */
  readonly wasRefused: boolean;
}

const listeners = new Set<(session: Session) => void>();
let session: Session | undefined;

/** Two servers may share an origin under different path prefixes. */
function storageKey(): string {
  return `pitchline-token:${new URL('.', location.href).pathname}`;
}

function stored(): Session {
  try {
    return { token: sessionStorage.getItem(storageKey()), wasRefused: false };
  } catch {
    return { token: null, wasRefused: false };
  }
}

function announce(next: Session): void {
  session = next;
  for (const listener of listeners) listener(next);
}

function currentSession(): Session {
  if (session) return session;
  // Back may revive a page that was left before signing out.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) announce(stored());
  });
  return (session = stored());
}

export function currentToken(): string | null {
  return currentSession().token;
}

/** Keeps a token for this browser tab; null signs out. */
export function keepToken(token: string | null, wasRefused = false): void {
  try {
    if (token === null) sessionStorage.removeItem(storageKey());
    else sessionStorage.setItem(storageKey(), token);
  } catch {
    // Where storage is blocked, the token lasts until the page is left.
  }
  announce({ token, wasRefused });
}

/** A late refusal must not drop a newer token. */
export function dropRefused(token: string): void {
  if (currentToken() === token) keepToken(null, true);
}

export function useSession(): Session {
  const [, setSeen] = useState(currentSession);
  useLayoutEffect(() => {
    listeners.add(setSeen);
    return () => void listeners.delete(setSeen);
  }, []);
  return currentSession();
}
