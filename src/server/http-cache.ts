import { hash } from 'node:crypto';
import type { HTTPGraphQLRequest } from '@apollo/server';
import type { FastifyReply } from 'fastify';
import type { Context } from '../graphql/context.js';

/** Null unless the answer may be cached: a GET with no credentials. */
export function etagOf(
  request: HTTPGraphQLRequest | undefined,
  { catalogue: { revision }, priceAccess }: Context,
  buildId: string,
): string | null {
  if (request?.method !== 'GET' || request.headers.has('authorization')) return null;
  // Once prices are made private, a cache's copy that holds them must not be confirmed.
  const question = hash(
    'sha256',
    `${revision.id} ${priceAccess} ${request.search}`,
    'base64url',
  ).slice(0, 16);
  return `W/"${revision.number}-${buildId}-${question}"`;
}

export function isUnchanged(request: HTTPGraphQLRequest | undefined, etag: string): boolean {
  const known = request?.headers.get('if-none-match') ?? '';
  return known.split(',').some((tag) => tag.trim().replace(/^(W\/)?/, 'W/') === etag);
}

/** Browsers ask again every time, which costs a 304; a CDN may answer alone for a while. */
export function cacheControl(seconds: number): string {
  return `public, max-age=0, s-maxage=${seconds}, must-revalidate`;
}

/** Adds to the Vary header, which CORS may have set already. */
export function varyBy(reply: FastifyReply, names: string): void {
  const present = reply.getHeader('vary');
  void reply.header('vary', present === undefined ? names : `${String(present)}, ${names}`);
}
