import { GraphQLError } from 'graphql';
import { summariseChanges } from '../../catalogue/changes.js';
import { RevisionUnavailableError } from '../../catalogue/history.js';
import { RevisionConflictError, StoreUnavailableError } from '../../catalogue/store.js';
import type { AsyncEdit, WriteOptions } from '../../catalogue/store.js';
import type { PendingChange } from '../../exchange/index.js';
import type { ChangeInJob } from '../../exchange/jobs/in-job.js';
import { ImportRefusedError } from '../../exchange/problems.js';
import { giveWay } from '../../give-way.js';
import { compare, pagesOf } from '../../history/difference.js';
import { SubprocessEndedError } from '../../subprocess/subprocess.js';
import type { Context } from '../context.js';
import type { CatalogueWriteType } from './types.js';

function failure(message: string, code: string, status: number, more: object = {}): GraphQLError {
  const headers = new Map(status === 401 ? [['www-authenticate', 'Bearer']] : []);
  return new GraphQLError(message, { extensions: { code, ...more, http: { status, headers } } });
}

const ACCESS_REFUSALS = {
  OFF: 'Changes are off: the server was started without PITCHLINE_ADMIN_TOKEN.',
  DENIED: 'This needs the admin token, in the header "Authorization: Bearer <token>".',
};

export function requireAdmin({ admin }: Context): void {
  if (admin === 'OFF') throw failure(ACCESS_REFUSALS.OFF, 'FORBIDDEN', 403);
  if (admin === 'DENIED') throw failure(ACCESS_REFUSALS.DENIED, 'UNAUTHENTICATED', 401);
}

/** The one way to a write, so that none can skip the token. Nothing is read before it is checked. */
export async function write(
  context: Context,
  { dryRun, expectedRevision, restores }: WriteOptions,
  prepare: () => PendingChange | Promise<PendingChange | ChangeInJob>,
): Promise<CatalogueWriteType> {
  requireAdmin(context);
  let change: PendingChange | ChangeInJob | undefined;
  try {
    // Parsing a large body has taken a turn already.
    await giveWay();
    change = await prepare();
    const { edit, warnings } = change;
    let after = context.catalogue.data;
    // A dry run's result is kept nowhere else.
    const noting: AsyncEdit = async (current, history) => {
      const result = await edit(current, history);
      const compared = 'after' in result ? result : compare(current, result);
      after = compared.after;
      return compared;
    };
    const options = { dryRun, expectedRevision, restores };
    const { changes, difference, revision } = await context.store.write(noting, options);
    const saved = !dryRun && changes.length > 0;
    const listed = changes.map((change) => ({ reratedBelts: [], ...change }));
    return {
      saved,
      summary: summariseChanges(changes),
      changes: listed,
      difference: pagesOf(difference),
      warnings,
      revision,
      after,
    };
  } catch (error) {
    throw withCode(error);
  } finally {
    if (change && 'end' in change) await change.end();
  }
}

/** For a read that needs the database. */
export async function withErrorCodes<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw withCode(error);
  }
}

function withCode(error: unknown): unknown {
  if (error instanceof ImportRefusedError) {
    return failure(error.message, 'BAD_USER_INPUT', 400, { problems: error.problems });
  }
  if (error instanceof RevisionUnavailableError) {
    return failure(error.message, 'BAD_USER_INPUT', 400, { field: 'revision' });
  }
  if (error instanceof RevisionConflictError) {
    const { currentRevision } = error;
    return failure(error.message, 'REVISION_CONFLICT', 409, { currentRevision });
  }
  if (error instanceof StoreUnavailableError) {
    return failure(error.message, 'DATABASE_UNAVAILABLE', 503);
  }
  if (error instanceof SubprocessEndedError && error.why === 'ENDED') {
    return failure('The server is stopping. Nothing was saved.', 'DATABASE_UNAVAILABLE', 503);
  }
  return error;
}
