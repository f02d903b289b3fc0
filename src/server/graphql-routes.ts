import { setImmediate } from 'node:timers/promises';
import { HeaderMap, type ApolloServer, type HTTPGraphQLRequest } from '@apollo/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { withoutPrices } from '../catalogue/prices/without-prices.js';
import type { CatalogueStore } from '../catalogue/store.js';
import { giveWay } from '../give-way.js';
import { seesPrices } from '../graphql/context.js';
import type { AccessOf, PriceAccessOf } from './auth.js';
import { varyBy } from './http-cache.js';
import { LIMITS } from './limits/limits.js';
import { checkNesting } from './limits/nesting.js';
import { sendPlayground } from './pages.js';
import type { RequestContext } from './request-plugin.js';

const URL_PATH = '/graphql';

export function registerGraphql(
  app: FastifyInstance,
  apollo: ApolloServer<RequestContext>,
  store: CatalogueStore,
  accessOf: AccessOf,
  priceAccessOf: PriceAccessOf,
): void {
  // It waits before and after its work. Under load the server then reads many requests, answers them
  // and writes the answers, each in a row. That suits the processor's caches, and saves a quarter.
  const answer = async (request: FastifyRequest, reply: FastifyReply): Promise<string> => {
    await setImmediate();
    // The client's other requests may have used up its time meanwhile.
    const refusal = request.allowance?.checkTime();
    if (refusal) throw refusal;
    const {
      status = 200,
      headers,
      body,
    } = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: readRequest(request),
      context: () => {
        const admin = accessOf(request.headers);
        const priceAccess = priceAccessOf(request.headers);
        const catalogue = seesPrices(priceAccess)
          ? store.catalogue
          : withoutPrices(store.catalogue);
        return Promise.resolve({ catalogue, store, admin, priceAccess, http: request });
      },
    });
    if (body.kind !== 'complete') throw new Error('Nothing in this schema streams its answer.');
    // The plugin's headers replace this on an answer that may be cached.
    void reply.code(status).header('cache-control', 'no-store');
    for (const [name, value] of headers) void reply.header(name, value);
    await setImmediate();
    return body.string;
  };

  app.get(URL_PATH, (request, reply) => {
    varyBy(reply, 'Accept, Authorization');
    return prefersHtml(request) ? sendPlayground(request, reply) : answer(request, reply);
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
  giveWayBeforeParsing(app);
}

/** Joining the pieces of an import's body takes as long as parsing it, so requests go between. */
function giveWayBeforeParsing(app: FastifyInstance): void {
  const parse = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, body, done) => {
      if (body.length <= LIMITS.bodyBytes) void parse(request, body, done);
      else void giveWay().then(() => parse(request, body, done));
    },
  );
}

/** Apollo's own adapter for Fastify builds a URL, and so fails on a missing or odd Host. */
function readRequest({ method, url, headers: given, body }: FastifyRequest): HTTPGraphQLRequest {
  const headers = new HeaderMap();
  for (const [name, value] of Object.entries(given)) if (value) headers.set(name, String(value));
  const search = /\?[^#]*/.exec(url)?.[0] ?? '';
  if (method === 'GET') {
    // Apollo runs no mutation by GET and no cookies are used, so there is nothing to forge.
    headers.set('apollo-require-preflight', 'true');
    checkNesting(new URLSearchParams(search).get('query'));
  } else {
    checkNesting((body as { query?: unknown } | null | undefined)?.query);
  }
  return { method, headers, search, body };
}

/** Browsers put HTML first when they navigate. */
function prefersHtml({ headers }: FastifyRequest): boolean {
  return /^\s*text\/html/i.test(headers.accept ?? '');
}
