// A clone as a deployment treats it. The cases share one copy of the working tree, and run in order.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { emptyDataDir, removeDataDirs } from '../support/embedded.js';
import { userEnv } from './user-env.js';

const cwd = emptyDataDir();
const env = { ...userEnv, PORT: '0', DATABASE_URL: '', PITCHLINE_DATA_DIR: emptyDataDir() };
const groups: number[] = [];
const inClone = (file: string) => path.join(cwd, file);
const npm = (...args: string[]) => spawnSync('npm', args, { cwd, env, encoding: 'utf8' });
const STACK_TRACE = /^\s+at /m;

beforeAll(() => {
  execFileSync(process.execPath, ['scripts/build.js', '--if-stale']);
  const files = ['.npmrc', 'package.json', 'package-lock.json', 'tsconfig.json'];
  for (const name of [...files, 'prisma', 'schema', 'scripts', 'src']) {
    fs.cpSync(name, inClone(name), { recursive: true, filter: (f) => !f.includes('generated') });
  }
}, 600_000);
afterAll(() => {
  for (const group of groups) spawnSync('kill', ['-KILL', '--', `-${group}`]);
  return removeDataDirs();
});

/** Sends SIGTERM to the launcher alone. Its pipes close only when the server has ended too. */
async function startAndStop(command: string, ...args: string[]) {
  const child = spawn(command, args, { cwd, env, detached: true });
  groups.push(child.pid!);
  let output = '';
  const read = (text: Buffer) => {
    output += text;
    if (output.includes('Configurator:') && !child.killed) child.kill('SIGTERM');
  };
  child.stdout.on('data', read);
  child.stderr.on('data', read);
  const [code] = await once(child, 'close');
  return { code, output };
}

test('`npm ci --omit=dev` installs, and says how to build', () => {
  const { status, stdout, stderr } = npm('ci', '--omit=dev', '--prefer-offline');
  expect(stdout + stderr).toMatch(/no build in dist.*npm ci --include=dev/);
  expect([status, STACK_TRACE.test(stderr)]).toEqual([0, false]);
}, 600_000);

test.each([['start'], ['pack']])('with no build, `npm %s` fails and says why', (command) => {
  const { status, stderr } = npm(command);
  expect(stderr).toMatch(/no build in dist/);
  expect([status, STACK_TRACE.test(stderr)]).toEqual([1, false]);
});

test('given a build, `npm start` serves it, and SIGTERM to npm ends the server', async () => {
  fs.cpSync('dist', inClone('dist'), { recursive: true });
  const { code, output } = await startAndStop('npm', 'start');
  expect(output).toContain('Stopping.');
  expect([code, output.includes('pitchline: ')]).toEqual([0, false]);
});

test('SIGTERM to npx ends the server too', async () => {
  expect((await startAndStop('npx', '--offline', 'pitchline', 'serve')).output).toContain(
    'Stopping.',
  );
});

test('with changed sources and no tools, the build is kept and served with a warning', async () => {
  fs.appendFileSync(inClone('src/index.ts'), '\n');
  expect(npm('run', 'build').status).toBe(1);
  expect((await startAndStop('npm', 'start')).output).toMatch(/not of these sources[^]*Stopping/);
});

test('a build that fails leaves the last one', () => {
  fs.rmSync(inClone('node_modules'), { recursive: true });
  fs.symlinkSync(path.resolve('node_modules'), inClone('node_modules'));
  fs.writeFileSync(inClone('prisma/schema.prisma'), 'broken');
  const { status, stderr } = npm('run', 'build');
  expect([status, stderr]).toEqual([1, expect.stringContaining('dist/ holds the last one')]);
  const filesIn = (folder: string) => fs.readdirSync(folder, { recursive: true }).sort();
  expect(filesIn(inClone('dist'))).toEqual(filesIn('dist'));
});
