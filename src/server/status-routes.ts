import type { FastifyInstance } from 'fastify';
import type { CatalogueStore } from '../catalogue/store.js';
import type { AccessOf } from './auth.js';
import { HttpError } from './errors.js';
import type { Metrics } from './metrics.js';
import type { Settings } from './settings.js';

/**
 * Without its database a server is degraded but still ready: reads go on from memory, and a load
 * balancer that dropped every replica would turn that into an outage. While the server stops,
 * Fastify answers 503.
 */
export function registerHealth(app: FastifyInstance, store: CatalogueStore): void {
  for (const url of ['/healthz', '/readyz']) {
    app.get(url, { config: { rateLimit: false } }, (_request, reply) =>
      reply.header('cache-control', 'no-store').send({
        status: store.isConnected ? 'ok' : 'degraded',
        database: store.isConnected ? 'up' : 'down',
        catalogueRevision: store.catalogue.revision.number,
      }),
    );
  }
}

export function registerMetrics(
  app: FastifyInstance,
  { registry }: Metrics,
  access: Settings['metrics'],
  accessOf: AccessOf,
): void {
  if (access === 'off') return;
  app.get('/metrics', async (request, reply) => {
    if (access === 'admin' && accessOf(request.headers) !== 'GRANTED') {
      throw new HttpError(401, 'The metrics need the admin token.', { code: 'UNAUTHENTICATED' });
    }
    void reply.header('cache-control', 'no-store').type(registry.contentType);
    return registry.metrics();
  });
}
