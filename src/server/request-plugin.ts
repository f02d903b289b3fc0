import { HeaderMap, type ApolloServerPlugin, type GraphQLRequestListener } from '@apollo/server';
import type { FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode } from 'graphql';
import type { Context } from '../graphql/context.js';
import { requireAdmin } from '../graphql/upkeep/write.js';
import { isFault } from './errors.js';
import { cacheControl, etagOf, isUnchanged } from './http-cache.js';
import { COST_OF_ONE_TURN, limitError, LIMITS } from './limits/limits.js';
import { pricesOf } from './limits/prices.js';
import { Turns } from './limits/turns.js';
import type { Metrics } from './metrics.js';
import { Operation, operationCache } from './operations.js';

export interface RequestContext extends Context {
  readonly http: Pick<FastifyRequest, 'id' | 'log'>;
  /** Set once the operation is admitted, unless it is to be left to graphql-js. */
  compilable?: Operation;
  turns?: Turns;
}

export interface PluginOptions {
  readonly buildId: string;
  readonly cacheSeconds: number;
  readonly metrics: Metrics;
  /** False leaves every query to graphql-js. */
  readonly compiles: boolean;
}

/** Admits an operation by its cost, answers it by the quickest way, and marks it for caches. */
export function requestPlugin(options: PluginOptions): ApolloServerPlugin<RequestContext> {
  const { buildId, metrics, compiles } = options;
  const operations = operationCache();
  const cacheable = cacheControl(options.cacheSeconds);

  const listener: GraphQLRequestListener<RequestContext> = {
    didResolveOperation({
      schema,
      document,
      operation: node,
      queryHash,
      source,
      request,
      contextValue,
    }) {
      if (!node) return Promise.resolve();
      if (!schema.getRootType(node.operation))
        throw badRequest(`This API has no ${node.operation}s.`);
      const key = queryHash + (node.name?.value ?? '');
      let operation = operations.get(key);
      if (!operation) {
        operation = new Operation(schema, document, node);
        operations.set(key, operation, {
          size: source.length + 20 * operation.costModel.fieldCount,
        });
      }
      if (node.operation === OperationTypeNode.MUTATION) admitWrite(operation, contextValue);
      const cost = operation.costModel.cost(
        pricesOf(contextValue.catalogue),
        request.variables ?? {},
      );
      if (cost > LIMITS.cost) {
        const message = `The query would cost ${cost}, but the cost limit is ${LIMITS.cost}. Ask for smaller pages, fewer fields or fewer selections.`;
        throw limitError('cost', message);
      }
      if (cost > COST_OF_ONE_TURN) contextValue.turns = new Turns();
      // A compiled query that fails runs again, and both runs must fit the limit.
      if (compiles && 2 * cost <= LIMITS.cost) contextValue.compilable = operation;
      return Promise.resolve();
    },

    async responseForOperation({ request, contextValue }) {
      const etag = etagOf(request.http, contextValue.catalogue, buildId);
      const unchanged = etag !== null && isUnchanged(request.http, etag);
      const result = unchanged
        ? { data: null }
        : await contextValue.compilable?.runCompiled(contextValue, request.variables ?? {});
      if (!result) return null;
      if (!unchanged) metrics.compiled.inc();
      return {
        http: { status: unchanged ? 304 : undefined, headers: new HeaderMap() },
        body: { kind: 'single', singleResult: { data: result.data } },
      };
    },

    willSendResponse({ request, response, contextValue, errors }) {
      const etag = errors ? null : etagOf(request.http, contextValue.catalogue, buildId);
      if (etag !== null) response.http.headers.set('etag', etag).set('cache-control', cacheable);
      if (!errors || response.body.kind !== 'single') return Promise.resolve();
      const { id, log } = contextValue.http;
      response.body.singleResult.errors?.forEach((sent, index) => {
        metrics.errors.inc({ code: String(sent.extensions?.code) });
        const error = errors[index];
        if (isFault(sent))
          log.error({ requestId: id, err: error?.originalError ?? error }, 'fault');
      });
      return Promise.resolve();
    },
  };
  const started = Promise.resolve(listener);
  return {
    requestDidStart({ request }) {
      // Apollo fails with a 500 on a hash that is not text.
      const persisted = request.extensions?.persistedQuery as { sha256Hash?: unknown } | undefined;
      if (persisted?.sha256Hash && typeof persisted.sha256Hash !== 'string')
        persisted.sha256Hash = '';
      return started;
    },
  };
}

function badRequest(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });
}

/** The token is checked before the arguments are built, which for a belt can be millions of objects. */
function admitWrite({ costModel }: Operation, context: Context): void {
  requireAdmin(context);
  // If a second write failed, the reply would hide that the first was saved.
  if (costModel.roots.filter(({ name }) => name !== '__typename').length > 1) {
    throw badRequest('Send one write in each request. An import can change many belts at once.');
  }
}
