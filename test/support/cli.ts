import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { post } from './http.js';

const MAIN = path.resolve('dist/cli/main.js');
const running = new Set<ChildProcess>();

type Env = Record<string, string>;

/** Starts the built command with no setting but those given, whatever a `.env` holds. */
export function launch(args: string[], env: Env = {}, main = MAIN) {
  const child = spawn(process.execPath, [main, ...args], {
    env: { PATH: process.env.PATH, PITCHLINE_SETTINGS: os.devNull, ...env },
  });
  running.add(child);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => {
    running.delete(child);
    return { code, ...output };
  });
  return { child, output, ended };
}

export const pitchline = (args: string[], env: Env = {}) => launch(args, env).ended;

/** `pitchline serve` on a free port, once it has printed its address. */
export async function serve(env: Env, main = MAIN) {
  const { child, output, ended } = launch(['serve'], { PORT: '0', ...env }, main);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const [address] = /http:\S+\/graphql/.exec(output.stdout) ?? [];
      if (address) resolve(address);
    });
    void ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  return {
    url,
    pid: child.pid!,
    output,
    query: (query: string, variables?: object, headers?: Env) =>
      post(url, { query, variables }, headers),
    get: (route: string) => fetch(new URL(route, url)),
    stop: (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended),
  };
}

export async function killAll(): Promise<void> {
  await Promise.all([...running].map((child) => (child.kill('SIGKILL'), once(child, 'close'))));
}
