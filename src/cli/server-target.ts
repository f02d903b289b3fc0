import type { CatalogueData } from '../catalogue/data.js';
import { FORMAT_VERSION } from '../exchange/format-version.js';
import { ImportRefusedError, type Problem } from '../exchange/index.js';
import type { AdminAccess } from '../graphql/context.js';
import { readAdminToken } from '../server/settings.js';
import { causeOf, codeOf, CommandError } from './failure.js';
import { showProgress } from './progress.js';
import type { ImportReport, Target } from './target.js';
import { NoAnswerError, postJson } from './upload.js';

const GREETING_TIMEOUT_MS = 15_000;
const WORK_TIMEOUT_MS = 280_000;
const HANG_UPS = ['EPIPE', 'ECONNRESET'];

const importMutation = (changeFields: string): string => `mutation Import(
  $files: [ImportFileInput!]!, $dryRun: Boolean, $force: Boolean, $replace: Boolean,
  $decimal: DecimalMark, $expectedRevision: Int
) {
  importCatalogue(
    files: $files, dryRun: $dryRun, force: $force, replace: $replace,
    decimal: $decimal, expectedRevision: $expectedRevision
  ) {
    changes { ${changeFields} }
    warnings { severity message file sheet row column path }
    revision { number }
  }
}`;

/** A server of an earlier release knows fewer fields of a change, so it is asked for its own. */
const GREETING = '{ adminAccess change: __type(name: "Change") { fields { name } } }';
const CHANGE_FIELDS = ['kind', 'entity', 'code', 'fields', 'reratedBelts'];

interface Greeting {
  readonly adminAccess: AdminAccess;
  readonly change: { readonly fields: readonly { readonly name: string }[] };
}

type Variables = Readonly<Record<string, unknown>>;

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

export function serverTarget(address: string, env: NodeJS.ProcessEnv): Target {
  const url = URL.parse(address);
  if (!url?.protocol.startsWith('http') || url.username !== '' || url.password !== '') {
    throw new CommandError('--url must look like http://127.0.0.1:4000/graphql, with no password.');
  }
  const token = readAdminToken(env);
  if (token === null)
    throw new CommandError("--url needs the server's PITCHLINE_ADMIN_TOKEN to be set.");

  const ask = async <T>(query: string, timeoutMs: number, variables?: Variables): Promise<T> => {
    const body = Buffer.from(JSON.stringify({ query, variables }));
    const outcome = (mayHaveRun: boolean): string => {
      if (!variables) return '';
      return mayHaveRun && !variables.dryRun
        ? ' The import may have been saved: check with --dry-run.'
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

  /** Asked first, because a server hangs up on a large upload that has the wrong token. */
  const requireAccess = async (): Promise<Greeting> => {
    const reply = await ask<Greeting>(GREETING, GREETING_TIMEOUT_MS);
    if (reply.adminAccess === 'GRANTED') return reply;
    throw new CommandError(
      reply.adminAccess === 'OFF'
        ? 'That server was started without PITCHLINE_ADMIN_TOKEN, so import and export are off.'
        : 'That server does not accept this PITCHLINE_ADMIN_TOKEN.',
    );
  };

  return {
    name: url.href,
    async read() {
      await requireAccess();
      const reply = await ask<{ exportCatalogue: string; revision: { number: number } }>(
        '{ exportCatalogue revision { number } }',
        WORK_TIMEOUT_MS,
      );
      const file = JSON.parse(reply.exportCatalogue) as CatalogueData & { formatVersion: number };
      if (file.formatVersion > FORMAT_VERSION) {
        throw new CommandError(
          'That server is a newer Pitchline. Update this one, or figures would be lost.',
        );
      }
      return { data: file, revision: reply.revision.number };
    },
    async import(files, { dryRun, force, replace, decimal, expectRevision }) {
      const served = (await requireAccess()).change.fields.map(({ name }) => name);
      const mutation = importMutation(
        CHANGE_FIELDS.filter((name) => served.includes(name)).join(' '),
      );
      showProgress('Importing on the server');
      const reply = await ask<{ importCatalogue: ImportReport }>(mutation, WORK_TIMEOUT_MS, {
        files: files.map(({ name, bytes }) => ({
          name,
          base64: Buffer.from(bytes).toString('base64'),
        })),
        dryRun,
        force,
        replace,
        decimal: decimal?.toUpperCase(),
        expectedRevision: expectRevision,
      });
      return reply.importCatalogue;
    },
  };
}
