import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';
import { emptyDataDir } from '../support/embedded.js';
import { quantile, residentMb } from './report.js';

const CONNECTIONS = 32;

export const PITCHLINE = ['dist/cli/main.js', 'serve'];

export interface Server {
  url: string;
  pid: number;
}

/** Runs a server in a process of its own while `use` lasts. Its log goes to a file. */
export async function withServer<T>(
  args: string[],
  env: object,
  use: (server: Server) => Promise<T>,
): Promise<T> {
  const log = path.join(emptyDataDir(), 'log');
  // The rate limit counts every request, but is never reached.
  const settings = {
    NODE_ENV: 'production',
    PORT: '0',
    PITCHLINE_RATE_LIMIT: '1000000000',
    ...env,
  };
  const child = spawn(process.execPath, args, {
    env: settings,
    stdio: ['ignore', fs.openSync(log, 'w'), 'inherit'],
  });
  const closed = once(child, 'close');
  try {
    while (child.exitCode === null) {
      const [url] = /http:\S+\/graphql/.exec(fs.readFileSync(log, 'utf8')) ?? [];
      if (url) return await use({ url, pid: child.pid! });
      await sleep(100);
    }
    throw new Error(`${args[0]} did not start.`);
  } finally {
    child.kill('SIGKILL');
    await closed;
  }
}

/** Each connection goes round its own share of the bodies. Any failed request ends the benchmark. */
export async function load({ url, pid }: Server, bodies: object[], seconds: number) {
  const requests = bodies.map((body) => ({ body: JSON.stringify(body) }));
  const times: number[] = [];
  let clients = 0;
  const run = autocannon({
    url,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    connections: CONNECTIONS,
    duration: seconds,
    timeout: 120,
    setupClient: (client) => {
      const own = clients++;
      client.setRequests(
        requests
          .filter((_, index) => index % CONNECTIONS === own)
          .map((request) => ({ ...request })),
      );
    },
  });
  run.on('response', (_client, _status, _bytes, ms) => times.push(ms));
  let memoryMb = 0;
  run.on('tick', () => (memoryMb = Math.max(memoryMb, residentMb(pid))));
  const { errors, non2xx, duration } = await run;
  if (errors + non2xx > 0 || times.length === 0)
    throw new Error(`${errors + non2xx} of ${times.length} requests failed.`);
  return {
    perSecond: times.length / duration,
    p50: quantile(times, 0.5),
    p99: quantile(times, 0.99),
    memoryMb,
  };
}
