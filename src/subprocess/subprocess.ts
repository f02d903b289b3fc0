import { fork, type ChildProcess } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../package-files.js';
import type { Call, Reply } from './messages.js';

const KEPT_STDERR_LENGTH = 4000;

export interface SubprocessOptions {
  /** For each call. A call that takes longer ends the process. */
  readonly timeLimitMs: number;
  /** All that the process holds, buffers too, which V8's own limit leaves out. */
  readonly memoryLimitMib?: number;
  /** Descriptors that stay open for as long as the process lives, and with them their locks. */
  readonly keepOpen?: readonly number[];
}

/** The process ended before it answered. */
export class SubprocessEndedError extends Error {
  constructor(
    readonly why: 'TIME' | 'MEMORY' | 'ENDED' | 'CRASH',
    /** The end of what it wrote to standard error. */
    readonly lastWords: string,
  ) {
    super(`A subprocess ended (${why}). ${lastWords}`.trim());
  }
}

type Arguments<Task> = Task extends (...args: infer Args) => unknown ? Args : never;
type Result<Task> = Task extends (...args: never) => infer Value ? Awaited<Value> : never;

/**
 * Runs a module in a process that dies with this one. A process, unlike a thread, gives all its
 * memory back when it ends. Arguments and results are cloned; an error keeps its name and fields,
 * but not its class.
 */
export class Subprocess<Module> {
  /** Settles once the process is gone. */
  readonly ended: Promise<SubprocessEndedError>;
  private readonly child: ChildProcess;
  private readonly waiting = new Map<number, (reply: Reply | SubprocessEndedError) => void>();
  private calls = 0;
  private why: SubprocessEndedError['why'] | null = null;

  /** `module` is a path in dist/, without its ending: the process runs the build, also in tests. */
  constructor(
    module: string,
    private readonly options: SubprocessOptions,
  ) {
    const { href } = pathToFileURL(packagePath(`dist/${module}.js`));
    const args = [href, String(process.pid), String(options.memoryLimitMib ?? Infinity)];
    this.child = fork(packagePath('dist/subprocess/host.js'), args, {
      execArgv: [],
      // It opens no connection, and Node would parse these certificates at every start.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', ...(options.keepOpen ?? [])],
    });
    let stderr = '';
    const hear = (text: string): void => {
      stderr = (stderr + text).slice(-KEPT_STDERR_LENGTH);
      if (/(?:heap|process is) out of memory/.test(stderr)) this.why ??= 'MEMORY';
    };
    this.child.stderr?.setEncoding('utf8').on('data', hear);
    // It could not be started or written to. 'close' follows either way.
    this.child.on('error', ({ message }) => hear(message));
    this.child.on('message', (reply: Reply) => this.waiting.get(reply.id)?.(reply));
    this.ended = new Promise((resolve) => {
      this.child.on('close', () => {
        const error = new SubprocessEndedError((this.why ??= 'CRASH'), stderr.trim());
        for (const settle of this.waiting.values()) settle(error);
        resolve(error);
      });
    });
  }

  get isRunning(): boolean {
    return this.why === null;
  }

  /** Calls one of the module's exports. */
  async call<Name extends keyof Module & string>(
    name: Name,
    ...args: Arguments<Module[Name]>
  ): Promise<Result<Module[Name]>> {
    if (!this.isRunning || !this.child.connected) throw await this.ended;
    const call: Call = { id: ++this.calls, name, args };
    this.child.send(call);
    const timer = setTimeout(() => this.kill('TIME'), this.options.timeLimitMs);
    const reply = await new Promise<Reply | SubprocessEndedError>((resolve) => {
      this.waiting.set(call.id, resolve);
    });
    clearTimeout(timer);
    this.waiting.delete(call.id);
    if (reply instanceof SubprocessEndedError) throw reply;
    if ('error' in reply) throw Object.assign(new Error(), reply.error);
    return reply.value as Result<Module[Name]>;
  }

  /** Ends it at once, whatever it is doing. */
  async end(): Promise<void> {
    this.kill('ENDED');
    await this.ended;
  }

  private kill(why: SubprocessEndedError['why']): void {
    this.why ??= why;
    if (this.child.pid !== undefined) this.child.kill('SIGKILL');
  }
}
