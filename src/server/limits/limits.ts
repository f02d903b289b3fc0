import { GraphQLError, type ASTNode } from 'graphql';

/** Each is well above what the configurator, the examples and introspection need. */
export const LIMITS = {
  bodyBytes: 100 * 1024,
  /** With the admin token: the largest import, in Base64. */
  adminBodyBytes: 48 * 1024 * 1024,
  tokens: 2500,
  /** Of brackets and braces in the text of a query. */
  nesting: 200,
  depth: 12,
  /** The usual introspection query is 15 deep. */
  introspectionDepth: 24,
  aliases: 30,
  /** An alias is repeated in every row of an answer. */
  aliasLength: 64,
  /** Of one field in one place. Validation compares every pair of them. */
  repeats: 20,
  /** In one document, with its fragments written out. */
  fields: 3000,
  cost: 60_000,
} as const;

/** A query that costs more gives way to others between its resolvers. */
export const COST_OF_ONE_TURN = 10_000;

/** How the rate limit counts work. */
export const RATE = {
  /** Up to this cost, beside that of one search, a query counts as one request. */
  ordinaryCost: 15_000,
  costPerFurtherRequest: 1000,
  /** Cost is an estimate, so time is capped too: at the default rate, to a quarter of the minute. */
  busyMsPerRequest: 12.5,
  leastBusyMs: 15_000,
} as const;

export const TIMEOUTS_MS = {
  headers: 10_000,
  request: 60_000,
  /** Longer than the slowest write, during which the socket is silent. */
  idleSocket: 300_000,
  shutdown: 8000,
} as const;

export function limitExtensions(
  limit: string,
  max: number,
): { code: string; limit: string; max: number } {
  return { code: 'LIMIT_EXCEEDED', limit, max };
}

export function limitError(
  limit: keyof typeof LIMITS,
  message: string,
  node?: ASTNode,
): GraphQLError {
  return new GraphQLError(message, {
    nodes: node,
    extensions: { ...limitExtensions(limit, LIMITS[limit]), http: { status: 400 } },
  });
}
