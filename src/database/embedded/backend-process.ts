import path from 'node:path';
import { StoreUnavailableError } from '../../catalogue/store.js';
import { Subprocess, SubprocessEndedError } from '../../subprocess/subprocess.js';
import { errorCodes } from '../failure-reasons.js';
import type * as backend from './backend.js';
import { DATABASE_FOLDER, diskFull, folderFailure, freeBytes } from './data-folder.js';
import { hasDatabase, labelOf } from './data-folder.js';

/** Long enough for a run of edits to find the database awake. */
const SLEEP_AFTER_MS = 10_000;
/** For one statement, or for recovery from a crash. */
const TIME_LIMIT_MS = 120_000;
/** Postgres's SQLSTATE. */
const DISK_FULL = '53100';
const MIB = 1024 * 1024;
const ROOM_TO_OPEN = MIB;
/** Besides a new file of the log: for one statement's rows, the commit and a checkpoint. */
const ROOM_TO_WRITE = 3 * MIB;

type Backend = Subprocess<typeof backend>;

/** The sole use of the database's one connection. It never outlasts the process it began in. */
export interface Turn {
  readonly call: Backend['call'];
  /** Throws where a write could fill the disk, which Postgres would not survive. */
  requireRoom(): void;
  end(): void;
}

/** Starts the database's process when it is needed, and ends it when it has been idle. */
export class BackendProcess {
  /** Hears of a full disk and of a crash. */
  onFailure: (error: StoreUnavailableError) => void = () => undefined;
  private backend: Backend | null = null;
  private lastTurn: Promise<void> = Promise.resolve();
  private sleepTimer: NodeJS.Timeout | undefined;
  private logFileBytes = 0;
  private isClosed = false;

  /** The process shares the lock, so that nobody gets the folder before both have ended. */
  constructor(
    private readonly dataDir: string,
    private readonly lockFd: number,
    private readonly sleepAfterMs = SLEEP_AFTER_MS,
  ) {}

  get hasRoom(): boolean {
    return freeBytes(this.dataDir) >= this.logFileBytes + ROOM_TO_WRITE;
  }

  async takeTurn(): Promise<Turn> {
    const leave = await this.queueUp();
    try {
      if (this.isClosed) throw new StoreUnavailableError('The database is closed.');
      const backend = this.backend?.isRunning ? this.backend : await this.wake();
      return {
        call: (name, ...args) =>
          backend.call(name, ...args).catch((error: unknown) => {
            if (isFullDisk(error)) throw this.report(diskFull(this.dataDir));
            throw error instanceof SubprocessEndedError ? this.report(this.stopped(error)) : error;
          }),
        requireRoom: () => {
          if (!this.hasRoom) throw this.report(diskFull(this.dataDir));
        },
        end: () => {
          clearTimeout(this.sleepTimer);
          this.sleepTimer = setTimeout(() => void this.sleep(), this.sleepAfterMs).unref();
          leave();
        },
      };
    } catch (error) {
      leave();
      throw error;
    }
  }

  async inTurn<T>(work: (turn: Turn) => Promise<T>): Promise<T> {
    const turn = await this.takeTurn();
    try {
      return await work(turn);
    } finally {
      turn.end();
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.sleep();
  }

  /** Waits for those who came earlier, and gives the way to let the next one in. */
  private queueUp(): Promise<() => void> {
    return new Promise((admit) => {
      this.lastTurn = this.lastTurn.then(() => {
        clearTimeout(this.sleepTimer);
        return new Promise((leave) => admit(leave));
      });
    });
  }

  private async wake(): Promise<Backend> {
    await this.backend?.end();
    const folder = path.join(this.dataDir, DATABASE_FOLDER);
    try {
      // PGlite would put an empty database in its place.
      if (!hasDatabase(folder)) throw new StoreUnavailableError(`${folder} has been removed.`);
      if (freeBytes(folder) < ROOM_TO_OPEN) throw diskFull(this.dataDir);
      this.backend = new Subprocess('database/embedded/backend', {
        timeLimitMs: TIME_LIMIT_MS,
        keepOpen: [this.lockFd],
      });
      this.logFileBytes = await this.backend.call('open', folder);
      return this.backend;
    } catch (error) {
      await this.backend?.end();
      throw this.report(
        isFullDisk(error) ? diskFull(this.dataDir) : folderFailure(this.dataDir, error),
      );
    }
  }

  private async sleep(): Promise<void> {
    const leave = await this.queueUp();
    // What was committed is in the log, so a failure here only costs a recovery.
    await this.backend?.call('close').catch(() => undefined);
    await this.backend?.end();
    this.backend = null;
    leave();
  }

  private report(error: StoreUnavailableError): StoreUnavailableError {
    this.onFailure(error);
    return error;
  }

  private stopped(cause: SubprocessEndedError): StoreUnavailableError {
    const [, panic] = /(?:PANIC|FATAL): +(.+)/.exec(cause.lastWords) ?? [];
    const what = cause.why === 'TIME' ? 'does not answer' : `stopped${panic ? `: ${panic}` : ''}`;
    return new StoreUnavailableError(`${labelOf(this.dataDir)} ${what}.`, { cause });
  }
}

function isFullDisk(error: unknown): boolean {
  return error instanceof SubprocessEndedError
    ? /No space left|Quota exceeded/i.test(error.lastWords)
    : errorCodes(error).includes(DISK_FULL);
}
