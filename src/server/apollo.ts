import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { FastifyBaseLogger } from 'fastify';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { formatError } from './errors.js';
import { LIMITS } from './limits/limits.js';
import { shapeRule } from './limits/shape.js';
import { takingTurns } from './limits/turns.js';
import { requestPlugin, type PluginOptions, type RequestContext } from './request-plugin.js';

const MIB = 1024 * 1024;
/** What a token takes in memory, with its share of the syntax tree. */
const BYTES_PER_TOKEN = 400;

/** Behaves the same whatever NODE_ENV is. */
export function createApollo(
  schema: GraphQLSchema,
  options: PluginOptions,
  logger: FastifyBaseLogger,
): ApolloServer<RequestContext> {
  return new ApolloServer<RequestContext>({
    schema: takingTurns(schema),
    logger,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    csrfPrevention: true,
    parseOptions: { maxLexicalTokens: LIMITS.tokens },
    validationRules: [shapeRule],
    validationOptions: { maxErrors: 20 },
    formatError,
    persistedQueries: { cache: new InMemoryLRUCache<string>({ max: 2000, maxSize: 4 * MIB }) },
    documentStore: new InMemoryLRUCache<DocumentNode>({
      maxSize: 6 * MIB,
      sizeCalculation: documentBytes,
    }),
    plugins: [
      requestPlugin(options),
      // The default cache control wraps every field; the answer as a whole is cached instead.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
    ],
  });
}

/** Comments are kept as tokens too, although the limit on tokens does not count them. */
function documentBytes({ loc }: DocumentNode): number {
  let bytes = 1 + 2 * (loc?.source.body.length ?? 0);
  for (let token = loc?.startToken ?? null; token; token = token.next) bytes += BYTES_PER_TOKEN;
  return bytes;
}
