import { setTimeout as sleep } from 'node:timers/promises';
import { StoreUnavailableError } from '../catalogue/store.js';
import { quoteName, type Database } from './database.js';
import type { Prisma } from './generated/client.js';

export type Transaction = Prisma.TransactionClient;

/** Prisma's own limits are out of the way: the connection notices a silent server. */
const NO_LIMITS = { maxWait: 3_600_000, timeout: 3_600_000 };
const LOCK_WAIT_MS = 60_000;
const LOCK_RETRY_MS = 25;
const HEARTBEAT_MS = 5000;
/** "PTCH" in ASCII. */
const WRITE_LOCK = 0x50544348;

/** Sets, for one transaction, what must not depend on the server's configuration. */
async function configure(tx: Transaction, schema: string): Promise<void> {
  await tx.$executeRaw`SELECT
    set_config('search_path', ${quoteName(schema)}, true),
    -- At 0, doubles are sent rounded to 15 digits.
    set_config('extra_float_digits', '3', true),
    -- The adapters take every time for ISO and UTC.
    set_config('TimeZone', 'UTC', true),
    set_config('DateStyle', 'ISO', true),
    -- Statistics from five belts would have each key of a large import checked by a full scan.
    set_config('enable_seqscan', 'off', true),
    set_config('jit', 'off', true),
    -- A process that hangs or vanishes must not keep its locks.
    set_config('idle_in_transaction_session_timeout', '45s', true)`;
}

function transact<T>(
  { prisma, schema }: Database,
  isolationLevel: Prisma.TransactionIsolationLevel,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  return prisma.$transaction(
    async (tx) => {
      await configure(tx, schema);
      return work(tx);
    },
    { ...NO_LIMITS, isolationLevel },
  );
}

/** Every read of `work` sees the database at one moment. */
export function inSnapshot<T>(
  database: Database,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  return transact(database, 'RepeatableRead', work);
}

/** Runs `work` while no other process writes. It sees all that earlier writers committed. */
export function asOnlyWriter<T>(
  database: Database,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  return transact(database, 'ReadCommitted', async (tx) => {
    await waitForLock(async () => {
      const [row] = await tx.$queryRaw<{ taken: boolean }[]>`
        SELECT pg_try_advisory_xact_lock(${WRITE_LOCK}::int, hashtext(${database.schema})) AS taken`;
      return row?.taken === true;
    });
    return work(tx);
  });
}

/** Tells the server, while `work` is done elsewhere, that this process has not hung. */
export async function keepingAlive<T>(tx: Transaction, work: () => Promise<T>): Promise<T> {
  let beat: Promise<unknown> | null = null;
  const timer = setInterval(() => {
    // After a failure no beat follows, and the transaction's next statement reports it.
    beat ??= tx.$executeRaw`SELECT 'still writing'`.then(
      () => (beat = null),
      () => undefined,
    );
  }, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await Promise.resolve(beat);
  }
}

/** Asks again and again, because a statement that waits looks like a server that has frozen. */
export async function waitForLock(tryLock: () => Promise<boolean>): Promise<void> {
  const deadline = performance.now() + LOCK_WAIT_MS;
  while (!(await tryLock())) {
    if (performance.now() > deadline) {
      throw new StoreUnavailableError('Another process has been writing for over a minute.');
    }
    await sleep(LOCK_RETRY_MS);
  }
}
