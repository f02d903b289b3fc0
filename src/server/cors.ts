import cors from '@fastify/cors';
import type { FastifyInstance } from 'fastify';
import { REQUEST_ID_HEADER } from './logging.js';
import type { Settings } from './settings.js';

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
