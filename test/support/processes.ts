import { execFileSync } from 'node:child_process';

interface Process {
  pid: number;
  parent: number;
  residentMb: number;
  command: string;
}

/** Those that live: one that has ended, but was not yet reaped, is left out. */
export function liveProcesses(): Process[] {
  const columns = ['pid=', 'ppid=', 'rss=', 'stat=', 'args='].flatMap((column) => ['-o', column]);
  return execFileSync('ps', ['-A', '-ww', ...columns], { encoding: 'utf8', maxBuffer: 2 ** 26 })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , , state]) => state && !state.startsWith('Z'))
    .map(([pid, parent, kib, , ...words]) => ({
      pid: Number(pid),
      parent: Number(parent),
      residentMb: (Number(kib) * 1024) / 1e6,
      command: words.join(' '),
    }));
}

/** The pids of the subprocesses that `parent` has started. */
export function subprocessesOf(parent: number): number[] {
  return liveProcesses()
    .filter((one) => one.parent === parent && one.command.includes('subprocess/host.js'))
    .map(({ pid }) => pid);
}

export const isAlive = (pid: number) => liveProcesses().some((one) => one.pid === pid);
