import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { CHANNEL, quoteName, type Watcher } from '../database.js';
import type { ConnectionSettings } from './connection-settings.js';
import { guardedClient } from './guarded-client.js';

const POLL_MS = 250;
const RECONNECT_MS = 500;
const POLL_PATIENCE_MS = 3_000;

/** Reports the newest revision at each notification, and at each poll in case one was lost. */
export class RevisionWatch {
  private client: pg.Client | null = null;
  private wakeUp = new AbortController();
  private readonly stopping = new AbortController();
  private readonly running: Promise<void>;

  constructor(
    private readonly settings: ConnectionSettings,
    private readonly watcher: Watcher,
  ) {
    this.running = this.run();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.wakeUp.abort();
    this.client?.connection.stream.destroy();
    await this.running;
  }

  private get isStopped(): boolean {
    return this.stopping.signal.aborted;
  }

  private async run(): Promise<void> {
    const Client = guardedClient(this.settings, POLL_PATIENCE_MS);
    while (!this.isStopped) {
      const client = (this.client = new Client());
      await this.follow(client).catch((error: unknown) => {
        if (!this.isStopped) this.watcher.onFailure(error);
      });
      await client.end();
      await pause(RECONNECT_MS, this.stopping);
    }
  }

  private async follow(client: pg.Client): Promise<void> {
    await client.connect();
    client.on('notification', () => this.wakeUp.abort());
    // A pooler or a standby may refuse; polling is enough.
    await client.query(`LISTEN ${CHANNEL}`).catch(() => undefined);
    const newest = `SELECT id FROM ${quoteName(this.settings.schema)}.revision ORDER BY number DESC LIMIT 1`;
    while (!this.isStopped) {
      this.wakeUp = new AbortController();
      const { rows } = await client.query<{ id: string }>(newest);
      await this.watcher.onRevision(rows[0]?.id ?? null);
      await pause(POLL_MS, this.wakeUp);
    }
  }
}

function pause(ms: number, { signal }: AbortController): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => undefined);
}
