import { execFile } from 'node:child_process';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';

const run = promisify(execFile);
const DEBIAN_FOLDER = '/usr/lib/postgresql';
const PASSWORD = 'throwaway-secret';

export type TestPostgres = Awaited<ReturnType<typeof startPostgres>>;

/** The path of one of Postgres's programs, from the first folder that holds a server. */
export function postgresProgram(name: string): string {
  const versions = fs.existsSync(DEBIAN_FOLDER) ? fs.readdirSync(DEBIAN_FOLDER) : [];
  const folder = [
    ...(process.env.PATH ?? '').split(path.delimiter),
    ...versions.sort((a, b) => Number(b) - Number(a)).map((v) => `${DEBIAN_FOLDER}/${v}/bin`),
  ].find((candidate) => fs.existsSync(path.join(candidate, 'initdb')));
  if (!folder) throw new Error('These tests need Postgres: install it, or put initdb on PATH.');
  // PATH may hold a link to initdb alone.
  return path.join(fs.realpathSync(path.join(folder, 'initdb')), '..', name);
}

/** Runs SQL on a connection of its own. */
export async function sql(url: string, text: string, values?: unknown[]): Promise<any[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A throwaway server on a free loopback port. Call `destroy` when done. */
export async function startPostgres() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pitchline-postgres-'));
  const data = path.join(folder, 'data');
  const owner = await serverOwner();
  if (owner) fs.chownSync(folder, owner.uid, owner.gid);
  const asOwner = (name: string, ...args: string[]) =>
    run(postgresProgram(name), ['-D', data, ...args], { ...owner, cwd: folder });

  const passwordFile = path.join(folder, 'password');
  fs.writeFileSync(passwordFile, PASSWORD, { mode: 0o644 });
  const login = ['-U', 'postgres', '-A', 'scram-sha-256', '--pwfile', passwordFile];
  await asOwner('initdb', ...login, '-E', 'UTF8', '--locale=C', '--no-sync');
  const port = await freePort();
  fs.appendFileSync(
    path.join(data, 'postgresql.conf'),
    `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = '${folder}'\n`,
  );

  const urlOf = (name: string) => `postgresql://postgres:${PASSWORD}@127.0.0.1:${port}/${name}`;
  const pidFile = path.join(data, 'postmaster.pid');
  let databases = 0;
  let frozen: number[] = [];

  const server = {
    port,
    dataFolder: data,
    socketFolder: folder,
    /** The URL of a new, empty database. */
    async createDatabase(): Promise<string> {
      const name = `test_${++databases}`;
      await sql(urlOf('postgres'), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async start(): Promise<void> {
      await asOwner('pg_ctl', 'start', '-w', '-l', path.join(folder, 'log'));
    },
    async stop(): Promise<void> {
      server.thaw();
      if (fs.existsSync(pidFile)) await asOwner('pg_ctl', 'stop', '-w', '-m', 'fast');
    },
    /** Suspends the server's processes: connections stay open, and nothing is answered. */
    async freeze(): Promise<void> {
      const rows = await sql(
        urlOf('postgres'),
        'SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()',
      );
      frozen = [Number.parseInt(fs.readFileSync(pidFile, 'utf8')), ...rows.map((row) => row.pid)];
      signal(frozen, 'SIGSTOP');
    },
    thaw(): void {
      signal(frozen.splice(0), 'SIGCONT');
    },
    async destroy(): Promise<void> {
      await server.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}

function signal(pids: number[], name: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch {
      // That connection has ended.
    }
  }
}

/** Postgres refuses to run as root. */
async function serverOwner() {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (flag: string) => Number((await run('id', [flag, 'postgres'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}

async function freePort(): Promise<number> {
  const probe = net.createServer();
  await new Promise<void>((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address() as net.AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}
