import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';

/**
 * Posts a GraphQL request. Gives `data` and `errors`, with the status and headers beside them.
 * `fetch` would take longer than the server does, and the fuzz tests send thousands.
 */
export async function post(url: string, body: object, headers: Record<string, string> = {}) {
  const sent = request(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
  });
  const [response]: IncomingMessage[] = await once(sent.end(JSON.stringify(body)), 'response');
  // A server that refuses a body may hang up before it is all sent.
  sent.on('error', () => undefined);
  const { data, errors } = JSON.parse(await text(response!));
  return {
    status: response!.statusCode,
    headers: new Headers(response!.headers as Record<string, string>),
    data,
    errors,
  };
}

export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
