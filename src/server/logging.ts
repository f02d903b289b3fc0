import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import pino, { type Logger } from 'pino';
import type { Settings } from './settings.js';

export const REQUEST_ID_HEADER = 'x-request-id';
const LONGEST_PATH = 200;
const GATHER_MS = 20;

/** JSON lines on standard output, or plain lines where that is a terminal. */
export async function createLogger(level: Settings['logLevel']): Promise<Logger> {
  const options: pino.LoggerOptions = {
    level,
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
  };
  if (process.stdout.isTTY) {
    const { build } = await import('pino-pretty');
    return pino(options, build({ singleLine: true, sync: true }));
  }
  // A reader that falls behind costs log lines, never memory or answers.
  return pino(options, gathering(pino.destination({ sync: false, maxLength: 8 * 1024 * 1024 })));
}

/** Each write wakes a thread, so lines that follow one another closely are written together. */
function gathering(destination: pino.DestinationStream): pino.DestinationStream {
  let lines = '';
  let isGathering = false;
  const flush = (): void => {
    isGathering = lines !== '';
    if (!isGathering) return;
    destination.write(lines);
    lines = '';
    setTimeout(flush, GATHER_MS);
  };
  // Before the destination's own last flush.
  process.prependListener('exit', flush);
  return {
    write(line) {
      lines += line;
      if (!isGathering) flush();
    },
  };
}

/** A proxy's id is kept if it is plain, so that one request can be followed through both logs. */
export function requestId({ headers }: IncomingMessage): string {
  const given = headers[REQUEST_ID_HEADER];
  return typeof given === 'string' && /^[\w.:-]{1,100}$/.test(given) ? given : randomUUID();
}

/** One line a request. Headers, queries and variables are never logged. */
export function logRequest(request: FastifyRequest, reply: FastifyReply): void {
  request.log.info(
    {
      requestId: request.id,
      method: request.method,
      path: request.url.split('?', 1)[0]?.slice(0, LONGEST_PATH),
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime * 10) / 10,
      client: request.ip,
    },
    'request',
  );
}
