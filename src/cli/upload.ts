// A POST that can tell whether its body got out, which fetch cannot.
import http from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

const CHUNK_BYTES = 64 * 1024;

export interface Answer {
  readonly status: number;
  readonly text: string;
}

export class NoAnswerError extends Error {
  constructor(
    cause: unknown,
    /** False if the other side cannot have had the whole body. */
    readonly mayHaveArrived: boolean,
  ) {
    super('No answer.', { cause });
  }
}

/** Follows no redirect, which could carry the catalogue elsewhere. */
export function postJson(
  url: URL,
  body: Buffer,
  token: string,
  timeoutMs: number,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    let isConnected = false;
    let isHandedOver = false;
    const fail = (error: unknown): void =>
      reject(new NoAnswerError(error, isConnected && isHandedOver));
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      method: 'POST',
      headers: {
        accept: 'application/json',
        authorization: `Bearer ${token}`,
        'content-type': 'application/json',
        'content-length': body.length,
        'user-agent': 'pitchline',
      },
      signal: AbortSignal.timeout(timeoutMs),
    });
    request.on('error', fail);
    request.on('socket', (socket) => {
      isConnected = !socket.connecting;
      socket.once('connect', () => (isConnected = true));
    });
    request.on('response', (response) => {
      const status = response.statusCode ?? 0;
      const finish = (content: string): void => {
        resolve({ status, text: content });
        request.destroy();
      };
      // A proxy may refuse early and hang up. Its status still says why.
      request.off('error', fail).on('error', () => undefined);
      text(response).then(finish, (error: unknown) => (status >= 300 ? finish('') : fail(error)));
    });
    function* chunks(): Generator<Buffer> {
      for (let start = 0; start < body.length; start += CHUNK_BYTES) {
        isHandedOver = start + CHUNK_BYTES >= body.length;
        yield body.subarray(start, start + CHUNK_BYTES);
      }
    }
    Readable.from(chunks()).pipe(request);
  });
}
