import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { AdminAccess, PriceAccess } from '../graphql/context.js';
import type { Settings } from './settings.js';

export type AccessOf = (headers: IncomingHttpHeaders) => AdminAccess;
export type PriceAccessOf = (headers: IncomingHttpHeaders) => PriceAccess;

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/**
 * Whether the bearer token is one of these; null if there is none. It compares digests, so that the
 * time taken shows neither a token's letters nor its length.
 */
function tokenChecker(tokens: readonly string[]): (headers: IncomingHttpHeaders) => boolean | null {
  const expected = tokens.map(digest);
  return ({ authorization }) => {
    if (authorization?.slice(0, 7).toLowerCase() !== 'bearer ') return null;
    const given = digest(authorization.slice(7).trim());
    return expected.some((each) => timingSafeEqual(given, each));
  };
}

export function accessChecker(adminToken: string | null): AccessOf {
  if (adminToken === null) return () => 'OFF';
  const isKnown = tokenChecker([adminToken]);
  return (headers) => (isKnown(headers) ? 'GRANTED' : 'DENIED');
}

export function priceAccessChecker({ prices, salesToken, adminToken }: Settings): PriceAccessOf {
  if (prices === 'public') return () => 'PUBLIC';
  const tokens = [salesToken, adminToken].filter((token) => token !== null);
  const isKnown = tokenChecker(tokens);
  return (headers) => {
    const known = isKnown(headers);
    if (known === null) return tokens.length > 0 ? 'DENIED' : 'OFF';
    return known ? 'GRANTED' : 'WRONG_TOKEN';
  };
}
