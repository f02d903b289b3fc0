import type { CatalogueData } from '../catalogue/data.js';
import { FORMAT_VERSION } from '../exchange/format-version.js';
import { ImportRefusedError, type Problem } from '../exchange/index.js';
import type { AdminAccess } from '../graphql/context.js';
import { readAdminToken } from '../server/settings.js';
import { causeOf, CommandError } from './failure.js';
import { showProgress } from './progress.js';
import type { ImportReport, Target } from './target.js';

const GREETING_TIMEOUT_MS = 15_000;
const WORK_TIMEOUT_MS = 280_000;

const IMPORT = `mutation Import(
  $files: [ImportFileInput!]!, $dryRun: Boolean, $force: Boolean, $replace: Boolean,
  $decimal: DecimalMark, $expectedRevision: Int
) {
  importCatalogue(
    files: $files, dryRun: $dryRun, force: $force, replace: $replace,
    decimal: $decimal, expectedRevision: $expectedRevision
  ) {
    changes { kind entity code fields }
    warnings { severity message file sheet row column path }
    revision { number }
  }
}`;

type Variables = Readonly<Record<string, unknown>>;

interface Reply<T> {
  readonly data?: T | null;
  readonly errors?: readonly { message: string; extensions?: { problems?: Problem[] } }[];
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
    const doubt =
      variables && !variables.dryRun
        ? ' The import may have been saved: check with --dry-run.'
        : '';
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify({ query, variables }),
      // A redirect could carry the catalogue elsewhere.
      redirect: 'manual',
      signal: AbortSignal.timeout(timeoutMs),
    }).catch((error: unknown) => {
      throw new CommandError(`No answer from ${url.href}: ${causeOf(error)}.${doubt}`);
    });
    const reply = (await response.json().catch(() => null)) as Reply<T> | null;
    const [error] = reply?.errors ?? [];
    if (error?.extensions?.problems) throw new ImportRefusedError(error.extensions.problems);
    if (error) throw new CommandError(error.message);
    if (reply?.data) return reply.data;
    throw new CommandError(
      `${url.href} answered with status ${response.status}, and not in GraphQL.${doubt}`,
    );
  };

  /** Asked first, because a server hangs up on a large upload that has the wrong token. */
  const requireAccess = async (): Promise<void> => {
    const reply = await ask<{ adminAccess: AdminAccess }>('{ adminAccess }', GREETING_TIMEOUT_MS);
    if (reply.adminAccess === 'GRANTED') return;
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
      await requireAccess();
      showProgress('Importing on the server');
      const reply = await ask<{ importCatalogue: ImportReport }>(IMPORT, WORK_TIMEOUT_MS, {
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
