import { HeaderMap } from '@apollo/server';
import type { ApolloServerPlugin, GraphQLRequestListener, GraphQLResponse } from '@apollo/server';
import type { FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode, type ExecutionResult } from 'graphql';
import type { Context } from '../graphql/context.js';
import { requireAdmin } from '../graphql/upkeep/write.js';
import type { QueryCompiler } from './compiler/query-compiler.js';
import { isFault } from './errors.js';
import { cacheControl, etagOf, isUnchanged } from './http-cache.js';
import { COST_OF_ONE_TURN, limitError, LIMITS } from './limits/limits.js';
import { fieldCostsOf } from './limits/field-costs.js';
import { Turns } from './limits/turns.js';
import { weightOf } from './limits/weight.js';
import type { Metrics } from './metrics.js';
import { operationCache, prepareOperation, type Operation } from './operations.js';

export interface RequestContext extends Context {
  readonly http: Pick<FastifyRequest, 'id' | 'log' | 'allowance'>;
  /** Set if the answer may be cached. */
  etag?: string | null;
  /** The client has the answer already. */
  isUnchanged?: boolean;
  /** Set once the operation is admitted, unless it is to be left to graphql-js. */
  compiler?: QueryCompiler | null;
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
        operation = prepareOperation(schema, document, node);
        operations.set(key, operation, {
          size: source.length + 20 * operation.costModel.fieldCount,
        });
      }
      if (node.operation === OperationTypeNode.MUTATION) admitWrite(operation, contextValue);
      const fieldCosts = fieldCostsOf(contextValue.catalogue);
      const cost = operation.costModel.cost(fieldCosts, request.variables ?? {});
      if (cost > LIMITS.cost) {
        const message = `The query would cost ${cost}, but the cost limit is ${LIMITS.cost}. Ask for smaller pages, fewer fields or fewer selections.`;
        throw limitError('cost', message);
      }
      const etag = (contextValue.etag = etagOf(request.http, contextValue, buildId));
      contextValue.isUnchanged = etag !== null && isUnchanged(request.http, etag);
      if (contextValue.isUnchanged) return Promise.resolve();

      const { allowance } = contextValue.http;
      const refusal = allowance?.weigh(weightOf(cost, fieldCosts));
      if (refusal) throw refusal.asGraphqlError();
      contextValue.turns = new Turns(cost > COST_OF_ONE_TURN, () => allowance?.clockTurn());
      // A compiled query that fails runs again, and both runs must fit the limit.
      if (compiles && 2 * cost <= LIMITS.cost) contextValue.compiler = operation.compiler;
      return Promise.resolve();
    },

    async responseForOperation({ request, contextValue }) {
      if (contextValue.isUnchanged) return responseOf(null, 304);
      const result = await contextValue.compiler?.run(contextValue, request.variables ?? {});
      if (!result) return null;
      metrics.compiled.inc();
      return responseOf(result.data);
    },

    willSendResponse({ response, contextValue, errors }) {
      const { etag } = contextValue;
      if (etag && !errors) response.http.headers.set('etag', etag).set('cache-control', cacheable);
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
    requestDidStart({ request, contextValue }) {
      contextValue.http.allowance?.clockTurn();
      // Apollo fails with a 500 on a hash that is not text.
      const persisted = request.extensions?.persistedQuery as { sha256Hash?: unknown } | undefined;
      if (persisted?.sha256Hash && typeof persisted.sha256Hash !== 'string')
        persisted.sha256Hash = '';
      return started;
    },
  };
}

function responseOf(data: ExecutionResult['data'], status?: number): GraphQLResponse {
  return {
    http: { status, headers: new HeaderMap() },
    body: { kind: 'single', singleResult: { data } },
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
