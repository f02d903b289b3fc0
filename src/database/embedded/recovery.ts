import type { Watcher } from '../database.js';
import type { BackendProcess } from './backend-process.js';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 300_000;

/**
 * Reports an outage, and its end without waiting for a write. That also brings in a commit whose
 * answer was lost.
 */
export class Recovery {
  private timer: NodeJS.Timeout | undefined;
  private retryMs = FIRST_RETRY_MS;
  private isStopped = false;

  constructor(
    private readonly backend: BackendProcess,
    private readonly watcher: Watcher,
  ) {
    backend.onFailure = (error) => {
      if (this.isStopped) return;
      watcher.onFailure(error);
      this.retryLater();
    };
  }

  /** The database has answered. With the id of its newest revision it need not be asked for it. */
  async succeed(revisionId: string | null): Promise<void> {
    await this.watcher.onRevision(revisionId);
    clearTimeout(this.timer);
    this.retryMs = FIRST_RETRY_MS;
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private retryLater(): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.retry(), this.retryMs).unref();
  }

  private async retry(): Promise<void> {
    // Looking at the disk is cheap, but each further try starts a process.
    if (!this.backend.hasRoom) {
      this.retryLater();
      return;
    }
    this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
    await this.succeed(null).catch(() => this.retryLater());
  }
}
