import { Catalogue } from '../catalogue/catalogue.js';
import { NO_DATA } from '../catalogue/data.js';
import { StoreUnavailableError } from '../catalogue/store.js';
import { columnOf } from './bulk-rows.js';
import type { Database, Watcher } from './database.js';
import { unavailable } from './failure-reasons.js';
import { Prisma } from './generated/client.js';
import { descendsFrom, readSince } from './read-catalogue.js';
import { inSnapshot, type Transaction } from './transactions.js';

export type OnEvent = (level: 'info' | 'warn', message: string) => void;

/** Holds the newest catalogue known, and keeps up with the database. */
export class Follower implements Watcher {
  catalogue = new Catalogue(NO_DATA);
  isConnected = true;
  /** The revision that this process is committing, which it need not read back. */
  ownRevisionId: string | null = null;

  constructor(
    private readonly database: Database,
    private readonly onEvent: OnEvent,
  ) {}

  /** Under the write lock nothing newer can exist, so what is read always counts. */
  async catchUp(lockedTx: Transaction): Promise<Catalogue> {
    this.catalogue = await this.read(lockedTx, this.catalogue);
    return this.catalogue;
  }

  async refresh(): Promise<void> {
    const known = this.catalogue;
    const found = await inSnapshot(this.database, (tx) => this.read(tx, known));
    // A write that came between may be newer than the snapshot; the next poll settles it.
    if (this.catalogue === known) this.catalogue = found;
  }

  /** Takes over what this process committed, unless it or a later revision is here already. */
  adopt(saved: Catalogue): void {
    const isKnown = this.catalogue.revisions.some(({ id }) => id === saved.revision.id);
    if (!isKnown) this.catalogue = saved;
  }

  async onRevision(id: string | null): Promise<void> {
    const isKnown = id !== null && [this.catalogue.revision.id, this.ownRevisionId].includes(id);
    if (!isKnown) await this.refresh();
    if (!this.isConnected) this.onEvent('info', `${this.database.label} is back.`);
    this.isConnected = true;
  }

  onFailure(error: unknown): void {
    if (this.isConnected) {
      const { message } = unavailable(this.database.label, error, 'Reads go on from memory.');
      this.onEvent('warn', message);
    }
    this.isConnected = false;
  }

  private async read(tx: Transaction, known: Catalogue): Promise<Catalogue> {
    if (!(await lacksKeys(tx, this.database.schema))) {
      const found = await readSince(tx, (await descendsFrom(tx, known)) ? known : null);
      // Only a database that awaits its seed has no revision.
      if (found.revision.number > 0 || known.revision.number === 0) return found;
    }
    throw new StoreUnavailableError(
      `${this.database.label} holds an incomplete catalogue, as during a restore.`,
    );
  }
}

/** Every table is its model's name in snake case. */
const TABLES = Object.values(Prisma.ModelName).map((model) => columnOf(model).slice(1));

/** pg_restore fills the tables one by one, and gives each its primary key once it is full. */
async function lacksKeys(tx: Transaction, schema: string): Promise<boolean> {
  const keyed = await tx.$queryRaw<{ name: string }[]>`
    SELECT relname::text AS name FROM pg_class
    JOIN pg_namespace ON pg_namespace.oid = relnamespace
    JOIN pg_index ON indrelid = pg_class.oid
    WHERE nspname = ${schema} AND indisprimary`;
  return TABLES.some((table) => !keyed.some(({ name }) => name === table));
}
