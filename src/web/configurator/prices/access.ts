import { createContext } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import { AccessDocument, type PriceAccess } from '../../generated/operations.js';
import { PATIENCE_MS, request } from '../api/request.js';
import { currentToken, dropRefused, keepToken, useSession } from '../api/token.js';
import { useAnswer } from '../api/use-answer.js';

export interface Access {
  readonly seesPrices: boolean;
  /** False where prices are public, or the server has no token. */
  readonly takesToken: boolean;
}

export const AccessContext = createContext<Access>({ seesPrices: false, takesToken: false });

export function useAccess(): Access {
  return useContext(AccessContext);
}

async function askAccess(_: unknown, signal: AbortSignal): Promise<PriceAccess> {
  const token = currentToken();
  const { priceAccess } = await request(AccessDocument, {}, signal, token);
  if (token !== null && priceAccess === 'WRONG_TOKEN') dropRefused(token);
  return priceAccess;
}

/** Asks the server once, and again after signing in or out. */
export function useServerAccess(): Access {
  const isSignedIn = useSession().token !== null;
  const { data, failure } = useAnswer({}, askAccess);
  // While it is asked again, the button for signing in stays and keeps the focus.
  const known = useRef<PriceAccess | null>(null);
  known.current = data ?? known.current ?? (failure ? 'DENIED' : null);
  return {
    seesPrices: isSignedIn || known.current === 'PUBLIC',
    takesToken: isSignedIn || ![null, 'PUBLIC', 'OFF'].includes(known.current),
  };
}

/** Keeps the token once the server has taken it, or says why not. */
export async function signIn(token: string): Promise<string | null> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const { priceAccess } = await request(AccessDocument, {}, signal, token);
  if (priceAccess === 'PUBLIC') return 'Prices are public here, and need no token.';
  if (priceAccess !== 'GRANTED')
    return 'This token is wrong: it is neither the sales token nor the admin token.';
  keepToken(token);
  return null;
}
