import { ImportRefusedError, type Problem } from '../exchange/problems.js';
import type { AdminAccess } from '../graphql/context.js';
import { readAdminToken } from '../server/settings.js';
import { causeOf, codeOf, CommandError } from './command-error.js';
import { NoAnswerError, postJson } from './upload.js';

const GREETING_TIMEOUT_MS = 15_000;
const WORK_TIMEOUT_MS = 280_000;
const HANG_UPS = ['EPIPE', 'ECONNRESET'];

/** A server of an earlier release knows less, so it is asked what it has. */
const GREETING = `{
  adminAccess
  change: __type(name: "Change") { fields { name } }
  difference: __type(name: "Difference") { name }
}`;

interface Greeting {
  readonly adminAccess: AdminAccess;
  readonly change: { readonly fields: readonly { readonly name: string }[] };
  readonly difference?: object | null;
}

export interface Connection {
  readonly address: string;
  /** Asked first, because a server hangs up on a large upload that has the wrong token. */
  readonly greet: () => Promise<{ changeFields: string[]; hasHistory: boolean }>;
  readonly ask: <T>(query: string, variables?: Variables) => Promise<T>;
}

export type Variables = Readonly<Record<string, unknown>>;

interface Reply<T> {
  readonly data?: T | null;
  readonly errors?: readonly {
    message: string;
    extensions?: { code?: string; limit?: string; problems?: Problem[] };
  }[];
}

function readReply<T>(text: string): Reply<T> | null {
  try {
    return JSON.parse(text) as Reply<T> | null;
  } catch {
    return null;
  }
}

function sizeAdvice(body: Buffer): string {
  const mebibytes = Math.ceil(body.length / 2 ** 20);
  return `Raise the proxy's limit on body size (client_max_body_size in nginx) to ${mebibytes} MiB or more, or give --url the server's own address.`;
}

export function connectTo(address: string, env: NodeJS.ProcessEnv): Connection {
  const url = URL.parse(address);
  if (!url?.protocol.startsWith('http') || url.username !== '' || url.password !== '') {
    throw new CommandError('--url must look like http://127.0.0.1:4000/graphql, with no password.');
  }
  if (url.pathname === '/') url.pathname = '/graphql';
  const token = readAdminToken(env);
  if (token === null)
    throw new CommandError("--url needs the server's PITCHLINE_ADMIN_TOKEN to be set.");

  const ask = async <T>(
    query: string,
    variables?: Variables,
    timeoutMs = WORK_TIMEOUT_MS,
  ): Promise<T> => {
    const body = Buffer.from(JSON.stringify({ query, variables }));
    const outcome = (mayHaveRun: boolean): string => {
      if (!query.startsWith('mutation')) return '';
      const what = variables?.files ? 'import' : 'change';
      return mayHaveRun && !variables?.dryRun
        ? ` The ${what} may have been saved: check with --dry-run.`
        : ' Nothing was saved.';
    };
    const { status, text } = await postJson(url, body, token, timeoutMs).catch((error: unknown) => {
      if (!(error instanceof NoAnswerError)) throw error;
      const isCutOff = !error.mayHaveArrived && HANG_UPS.includes(codeOf(error.cause));
      const what = isCutOff
        ? `${url.href} hung up during the upload, as a proxy may when it is too large. ${sizeAdvice(body)}`
        : `No answer from ${url.href}: ${causeOf(error)}.`;
      throw new CommandError(what + outcome(error.mayHaveArrived));
    });
    const reply = readReply<T>(text);
    const error = reply?.errors?.[0];
    if (status === 413 && error?.extensions?.limit !== 'bodySize') {
      throw new CommandError(
        `A proxy in front of ${url.href} refused the request as too large (status 413). ${sizeAdvice(body)}${outcome(false)}`,
      );
    }
    if (error?.extensions?.problems) throw new ImportRefusedError(error.extensions.problems);
    if (error?.extensions?.code) throw new CommandError(error.message);
    if (reply?.data) return reply.data;
    // A proxy gives a redirect or a 4xx in place of passing the request on, but a 5xx also after it.
    const wasTurnedAway = status >= 300 && status < 500;
    throw new CommandError(
      `${url.href} answered with status ${status}, and not as Pitchline does.${outcome(!wasTurnedAway)}`,
    );
  };

  const greet: Connection['greet'] = async () => {
    const { adminAccess, change, difference } = await ask<Greeting>(
      GREETING,
      undefined,
      GREETING_TIMEOUT_MS,
    );
    if (adminAccess === 'GRANTED') {
      return {
        changeFields: change.fields.map(({ name }) => name),
        hasHistory: difference != null,
      };
    }
    throw new CommandError(
      adminAccess === 'OFF'
        ? 'That server was started without PITCHLINE_ADMIN_TOKEN, so import and export are off.'
        : 'That server does not accept this PITCHLINE_ADMIN_TOKEN.',
    );
  };

  return { address: url.href, greet, ask };
}
