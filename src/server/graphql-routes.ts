import type { ApolloServer } from '@apollo/server';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest, RouteHandlerMethod } from 'fastify';
import type { CatalogueStore } from '../catalogue/store.js';
import type { AccessOf } from './auth.js';
import { varyBy } from './http-cache.js';
import { LIMITS } from './limits/limits.js';
import { sendPlayground } from './pages.js';
import type { RequestContext } from './request-plugin.js';

const URL_PATH = '/graphql';

export function registerGraphql(
  app: FastifyInstance,
  apollo: ApolloServer<RequestContext>,
  store: CatalogueStore,
  accessOf: AccessOf,
): void {
  const answer = fastifyApolloHandler(apollo, {
    context: (request, reply) => {
      // The plugin replaces this on an answer that may be cached.
      void reply.header('cache-control', 'no-store');
      const admin = accessOf(request.headers);
      return Promise.resolve({ catalogue: store.catalogue, store, admin, http: request });
    },
  }) as RouteHandlerMethod;

  app.get(URL_PATH, function (request, reply) {
    varyBy(reply, 'Accept, Authorization');
    return prefersHtml(request)
      ? sendPlayground(request, reply)
      : answer.call(this, request, reply);
  });
  // Apollo answers the other methods with 405.
  app.route({ url: URL_PATH, method: ['POST', 'PUT', 'PATCH', 'DELETE'], handler: answer });

  // The token picks the route, so a stranger's large body is refused before it is read.
  app.addConstraintStrategy({
    name: 'access',
    storage: () => new Map() as never,
    deriveConstraint: ({ headers }) => accessOf(headers),
  });
  app.post(
    URL_PATH,
    { constraints: { access: 'GRANTED' }, bodyLimit: LIMITS.adminBodyBytes },
    answer,
  );
}

/** Browsers put HTML first when they navigate. */
function prefersHtml({ headers }: FastifyRequest): boolean {
  return /^\s*text\/html/i.test(headers.accept ?? '');
}
