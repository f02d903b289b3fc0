// Who may call, and how often.
import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import { HttpError } from './errors.js';
import { limitExtensions } from './limits/limits.js';
import { REQUEST_ID_HEADER } from './logging.js';
import type { Settings } from './settings.js';

const CLIENTS_REMEMBERED = 20_000;

/** No cookies are used, so no origin is ever allowed credentials. */
export async function registerCors(
  app: FastifyInstance,
  origins: Settings['corsOrigins'],
): Promise<void> {
  if (origins.length === 0) return;
  await app.register(cors, {
    origin: origins === '*' ? origins : [...origins],
    methods: ['GET', 'POST'],
    exposedHeaders: ['etag', 'retry-after', REQUEST_ID_HEADER],
    maxAge: 7200,
  });
}

/** The admin is counted too: an exception would show a guesser that a token is right. */
export async function registerRateLimit(app: FastifyInstance, max: number): Promise<void> {
  if (max === 0) return;
  await app.register(rateLimit, {
    max,
    timeWindow: 60_000,
    cache: CLIENTS_REMEMBERED,
    // One client's count must not reach others through a CDN.
    addHeadersOnExceeding: {
      'x-ratelimit-limit': false,
      'x-ratelimit-remaining': false,
      'x-ratelimit-reset': false,
    },
    errorResponseBuilder: (_request, { after }) =>
      new HttpError(
        429,
        `The rate limit is ${max} requests a minute. Try again in ${after}.`,
        limitExtensions('rate', max),
      ),
  });
}

/** Only a trusted proxy's X-Forwarded-For says who the client is. */
export function proxyTrust(
  proxies: Settings['trustedProxies'],
): false | string[] | ((address: string, hop: number) => boolean) {
  if (typeof proxies !== 'number') return [...proxies];
  return proxies > 0 && ((_address, hop) => hop < proxies);
}
