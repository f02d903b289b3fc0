// What a client is told when something fails. A fault's own words go to the log alone.
import { HeaderMap } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import type { FastifyError, FastifyRequest } from 'fastify';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { InputError } from '../engineering/input/values.js';
import { PricesHiddenError } from '../engineering/selection/scope.js';
import { LIMITS, limitExtensions } from './limits/limits.js';

const FAULT = 'INTERNAL_SERVER_ERROR';
const FAULT_MESSAGE = 'Something went wrong on the server. Its log has the details.';
/** graphql-js quotes a bad value in full, so the middle of a long message is cut. */
const LONGEST_MESSAGE = 1000;

/** A refusal with a status of its own. It is sent in the shape of a GraphQL error. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
    readonly extensions: { readonly code: string },
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }

  /** The same refusal, for throwing inside Apollo. */
  asGraphqlError(): GraphQLError {
    const http = { status: this.statusCode, headers: new HeaderMap(Object.entries(this.headers)) };
    return new GraphQLError(this.message, { extensions: { ...this.extensions, http } });
  }
}

export function isFault(error: GraphQLFormattedError): boolean {
  return error.extensions?.code === FAULT;
}

export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  if (cause instanceof PricesHiddenError) {
    const message = `${cause.message} Send the sales token, in the header "Authorization: Bearer <token>".`;
    return { ...formatted, message, extensions: { code: 'UNAUTHENTICATED', field: cause.field } };
  }
  if (cause instanceof InputError) {
    return { ...formatted, extensions: { code: 'BAD_USER_INPUT', field: cause.field } };
  }
  const { message, extensions } = formatted;
  // Apollo overwrites the code of whatever fails in parsing or validation.
  if (extensions?.limit)
    return { ...formatted, extensions: { ...extensions, code: 'LIMIT_EXCEEDED' } };
  if (/^Syntax Error: Document contains more tha. \d+ tokens/.test(message)) {
    const tooLong = `The query has more than ${LIMITS.tokens} tokens, which is the limit.`;
    return { message: tooLong, extensions: limitExtensions('tokens', LIMITS.tokens) };
  }
  if (isFault(formatted)) return faultOrBadRequest(formatted, cause);
  if (message.length <= LONGEST_MESSAGE) return formatted;
  const half = LONGEST_MESSAGE / 2;
  return { ...formatted, message: `${message.slice(0, half)} … ${message.slice(-half)}` };
}

/** Apollo and graphql-js leave the code off a few errors that are the client's own doing. */
function faultOrBadRequest(
  formatted: GraphQLFormattedError,
  cause: unknown,
): GraphQLFormattedError {
  const isClients =
    cause instanceof GraphQLError &&
    /^(Argument "|provided sha|Unsupported persisted|Too many errors)/.test(cause.message);
  return isClients
    ? { ...formatted, extensions: { code: 'BAD_REQUEST' } }
    : { ...formatted, message: FAULT_MESSAGE, extensions: { code: FAULT } };
}

export function asHttpError(error: FastifyError | HttpError, request: FastifyRequest): HttpError {
  if (error instanceof HttpError) return error;
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    const { bodyLimit } = request.routeOptions;
    const message = `The body is larger than ${bodyLimit} bytes, which is the limit on body size.`;
    return new HttpError(413, message, limitExtensions('bodySize', bodyLimit));
  }
  const status = error.statusCode ?? 500;
  if (status === 415) {
    return new HttpError(415, 'Send the body as application/json.', { code: 'BAD_REQUEST' });
  }
  if (status < 500) return new HttpError(status, error.message, { code: 'BAD_REQUEST' });
  request.log.error({ requestId: request.id, err: error }, 'fault');
  return new HttpError(500, FAULT_MESSAGE, { code: FAULT });
}
