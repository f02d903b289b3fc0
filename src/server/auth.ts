import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { AdminAccess } from '../graphql/context.js';

export type AccessOf = (headers: IncomingHttpHeaders) => AdminAccess;

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** Compares digests, so that the time taken shows neither the token's letters nor its length. */
export function accessChecker(adminToken: string | null): AccessOf {
  if (adminToken === null) return () => 'OFF';
  const expected = digest(adminToken);
  return ({ authorization }) => {
    if (authorization?.slice(0, 7).toLowerCase() !== 'bearer ') return 'DENIED';
    return timingSafeEqual(digest(authorization.slice(7).trim()), expected) ? 'GRANTED' : 'DENIED';
  };
}
