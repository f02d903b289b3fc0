import type { TypedDocumentString } from '../../generated/operations.js';
import { currentToken } from './token.js';

/** Relative, so that the page works under any path prefix. */
export const ENDPOINT = 'graphql';

export const PATIENCE_MS = 15_000;

export const NO_ANSWER =
  'The server does not answer. Check that it is running and that you are online.';

interface Extensions {
  readonly code?: string;
  readonly field?: string;
  readonly [name: string]: unknown;
}

/** Why there is no answer. `field` is the input that the server refused, if it named one. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly field: string | null = null,
    readonly extensions: Extensions = {},
  ) {
    super(message);
  }
}

interface Reply<Result> {
  readonly data?: Result | null;
  readonly errors?: readonly { message: string; extensions?: Extensions }[];
}

export async function request<Result, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: Variables,
  signal: AbortSignal,
  token: string | null = currentToken(),
): Promise<Result> {
  const response = await fetch(ENDPOINT, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      accept: 'application/json',
      ...(token !== null && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query: document.toString(), variables }),
    signal,
  }).catch(() => {
    throw new Failure(NO_ANSWER);
  });
  // A proxy in front of a stopped server answers with a page of its own.
  const reply = (await response.json().catch(() => null)) as Reply<Result> | null;
  const error = reply?.errors?.[0];
  if (error?.extensions?.code === 'BAD_USER_INPUT') {
    throw new Failure(error.message, error.extensions.field, error.extensions);
  }
  if (error)
    throw new Failure(`The server gave no result. ${error.message}`, null, error.extensions);
  if (!reply?.data) throw new Failure(`${NO_ANSWER} (HTTP ${response.status})`);
  return reply.data;
}

/** Opens an operation in the playground, without running it. */
export function playgroundAddress(document: string, variables: object): string {
  const texts = { query: document.trim(), variables: JSON.stringify(variables, null, 2) };
  return `${ENDPOINT}?${new URLSearchParams(texts).toString()}`;
}
