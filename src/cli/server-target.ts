import type { CatalogueData } from '../catalogue/data.js';
import { MAX_PAGE_SIZE } from '../engineering/input/page.js';
import { FORMAT_VERSION } from '../exchange/format-version.js';
import { FIGURES_SHOWN, RECORDS_SHOWN, type ShownDifference } from './difference.js';
import { CommandError } from './command-error.js';
import { showProgress } from './progress.js';
import { connectTo, type Variables } from './server-connection.js';
import type { ListedRevision, Target, WriteReport, WriteRequest } from './target.js';

const CHANGE_FIELDS = ['kind', 'entity', 'code', 'fields', 'reratedBelts'];
const REVISION = '{ number createdAt summary }';
/** A code can name one record of each kind. */
const RECORDS_OF_A_CODE = 10;

const IMPORT_TYPES = {
  files: '[ImportFileInput!]!',
  force: 'Boolean',
  replace: 'Boolean',
  decimal: 'DecimalMark',
};

function differenceFields(show: string | undefined, offset: number): string {
  const [records, figures] =
    show === undefined ? [RECORDS_SHOWN, FIGURES_SHOWN] : [RECORDS_OF_A_CODE, MAX_PAGE_SIZE];
  return `{
    recordCount strongerBeltCount strongerBelts(first: ${RECORDS_SHOWN}) { code reasons }
    records(first: ${records}, code: $show) {
      kind entity code figureCount
      figures(first: ${figures}, offset: ${offset}) { place field unit old new }
    }
  }`;
}

/** For `show`, asks again until it has every figure. */
async function withFigures<T extends { readonly difference?: ShownDifference | null }>(
  show: string | undefined,
  ask: (fields: string, first?: T) => Promise<T>,
): Promise<T> {
  const first = await ask(differenceFields(show, 0));
  if (show === undefined || !first.difference) return first;
  const records = first.difference.records.map((each) => ({ ...each, figures: [...each.figures] }));
  const most = Math.max(...records.map(({ figureCount }) => figureCount));
  for (let offset = MAX_PAGE_SIZE; offset < most; offset += MAX_PAGE_SIZE) {
    const { difference } = await ask(differenceFields(show, offset), first);
    difference?.records.forEach(({ figures }, index) => records[index]?.figures.push(...figures));
  }
  return { ...first, difference: { ...first.difference, records } };
}

export function serverTarget(url: string, env: NodeJS.ProcessEnv): Target {
  const { address, greet, ask } = connectTo(url, env);

  async function greetWith(needsHistory: boolean): ReturnType<typeof greet> {
    const server = await greet();
    if (server.hasHistory || !needsHistory) return server;
    throw new CommandError('That server is an earlier Pitchline, which keeps no old figures.');
  }

  /** `ownTypes` gives the GraphQL type of each of the mutation's own arguments. */
  async function write(
    field: 'importCatalogue' | 'restoreRevision',
    ownTypes: Readonly<Record<string, string>>,
    values: Variables,
    { dryRun, expectRevision, show }: WriteRequest,
  ): Promise<WriteReport> {
    const isRestore = field === 'restoreRevision';
    const { changeFields, hasHistory } = await greetWith(isRestore || show !== undefined);
    const types = Object.entries({ ...ownTypes, dryRun: 'Boolean', expectedRevision: 'Int' });
    const declared = types.map(([name, type]) => `$${name}: ${type}`);
    if (hasHistory) declared.push('$show: String');
    showProgress(`${isRestore ? 'Restoring' : 'Importing'} on the server`);
    return withFigures<WriteReport>(show, async (fields, first) => {
      const mutation = `mutation ${isRestore ? 'Restore' : 'Import'}(${declared.join(', ')}) {
        ${field}(${types.map(([name]) => `${name}: $${name}`).join(', ')}) {
          changes { ${CHANGE_FIELDS.filter((name) => changeFields.includes(name)).join(' ')} }
          warnings { severity message file sheet row column path }
          revision { number }
          ${hasHistory ? `difference ${fields}` : ''}
        }
      }`;
      // Further pages must be of the same preview.
      const expectedRevision = first?.revision.number ?? expectRevision;
      const variables = { ...values, dryRun, expectedRevision, show };
      return (await ask<Record<typeof field, WriteReport>>(mutation, variables))[field];
    });
  }

  return {
    name: address,
    async read(number) {
      await greetWith(number !== undefined);
      const reply = await ask<{ exportCatalogue: string; revision: { number: number } }>(
        `{ exportCatalogue${number === undefined ? '' : `(revision: ${number})`} revision { number } }`,
      );
      const file = JSON.parse(reply.exportCatalogue) as CatalogueData & { formatVersion: number };
      if (file.formatVersion > FORMAT_VERSION) {
        throw new CommandError(
          'That server is a newer Pitchline. Update this one, or figures would be lost.',
        );
      }
      return { data: file, revision: number ?? reply.revision.number };
    },
    import(files, request) {
      const { force, replace, decimal } = request;
      const encoded = files.map(({ name, bytes }) => ({
        name,
        base64: Buffer.from(bytes).toString('base64'),
      }));
      const values = { files: encoded, force, replace, decimal: decimal?.toUpperCase() };
      return write('importCatalogue', IMPORT_TYPES, values, request);
    },
    restore: (revision, request) =>
      write('restoreRevision', { revision: 'Int!' }, { revision }, request),
    async revisions(most) {
      await greetWith(true);
      // By number, since a write between two pages shifts them.
      const found = new Map<number, ListedRevision>();
      for (let offset = 0; ; offset += MAX_PAGE_SIZE) {
        const { revisions, oldest } = await ask<{ revisions: ListedRevision[]; oldest: number }>(
          `{ oldest: oldestRestorableRevision revisions(first: ${MAX_PAGE_SIZE}, offset: ${offset}) ${REVISION} }`,
        );
        for (const revision of revisions) found.set(revision.number, revision);
        if (revisions.length < MAX_PAGE_SIZE || found.size >= most) {
          return { revisions: [...found.values()].slice(0, most), oldest };
        }
      }
    },
    async revision(number, show) {
      await greetWith(true);
      return withFigures<Awaited<ReturnType<Target['revision']>>>(show, (fields) =>
        ask(
          `query ($show: String) {
            difference: revisionDifference(revision: ${number}) ${fields}
            revision(number: ${number}) ${REVISION}
          }`,
          { show },
        ),
      );
    },
  };
}
