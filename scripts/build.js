// Builds dist/. With --if-stale, does nothing when no input has changed since the last build.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));

const STAMP = 'dist/build-id';
const TOOLS = ['prisma', 'typescript', 'esbuild', '@graphql-codegen/core'];

function hashInputs() {
  const files = ['src', 'prisma', 'schema', 'scripts']
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) =>
      fs.readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
    )
    .filter((file) => !file.includes('generated') && fs.statSync(file).isFile());
  const hash = createHash('sha256');
  for (const file of ['package.json', 'tsconfig.json', ...files.sort()]) {
    if (fs.existsSync(file)) hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest('hex').slice(0, 16);
}

function run(script, args, env = {}) {
  execFileSync(process.execPath, [script, ...args], {
    // Standard output stays clean for `npm pack --json`.
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, ...env },
  });
}

function build(buildId) {
  fs.rmSync('dist', { recursive: true, force: true });
  run('node_modules/prisma/build/index.js', ['generate', '--no-hints'], {
    // Prisma downloads a native engine that it never uses here, unless this names some file.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  });
  run('node_modules/typescript/bin/tsc', ['--noCheck']);
  run('scripts/database-template.js', []);
  run('scripts/web/build.js', []);
  if (fs.existsSync('dist/cli/main.js')) fs.chmodSync('dist/cli/main.js', 0o755);
  fs.writeFileSync(STAMP, buildId);
}

/** A build that fails leaves the last one as it was. */
function buildOrRestore(buildId) {
  const backup = fs.mkdtempSync(path.join(os.tmpdir(), 'pitchline-dist-'));
  const hadBuild = fs.existsSync(STAMP);
  if (hadBuild) fs.cpSync('dist', backup, { recursive: true });
  try {
    build(buildId);
  } catch (error) {
    fs.rmSync('dist', { recursive: true, force: true });
    if (hadBuild) fs.cpSync(backup, 'dist', { recursive: true });
    // A tool that failed has said why already.
    const cause = 'status' in error ? '' : ` ${error.message}`;
    say(`The build failed${hadBuild ? ', and dist/ holds the last one' : ''}.${cause}`, 1);
  } finally {
    fs.rmSync(backup, { recursive: true, force: true });
  }
}

/** As after `npm ci --omit=dev` or `npm prune --omit=dev`. */
function goOnWithoutTools(lastId, buildId) {
  const isPacking = ['pack', 'publish'].includes(process.env.npm_command);
  const isInstalling = process.env.npm_lifecycle_event === 'prepare' && !isPacking;
  const isStarting = process.env.npm_lifecycle_event === 'prestart';
  const advice =
    'Building needs the dev dependencies: run `npm ci --include=dev`, then `npm prune --omit=dev` to drop them.';
  if (!ifStale) return say(advice, 1);
  // An image may get its dist/ after the install.
  if (lastId === null) return say(`There is no build in dist/. ${advice}`, isInstalling ? 0 : 1);
  if (lastId === buildId || !fs.existsSync('src')) return;
  say(`The build in dist/ is not of these sources. ${advice}`, isInstalling || isStarting ? 0 : 1);
}

function say(message, exitCode) {
  console.error(`pitchline: ${message}`);
  process.exitCode = exitCode;
}

// `npm start` says `exec`, so that a signal to npm reaches the server. Windows has no such command.
if (process.platform === 'win32' && fs.existsSync('node_modules/.bin')) {
  fs.writeFileSync('node_modules/.bin/exec.cmd', '@%*\r\n');
}

const ifStale = process.argv.includes('--if-stale');
const buildId = hashInputs();
const lastId = fs.existsSync(STAMP) ? fs.readFileSync(STAMP, 'utf8') : null;
const isFresh =
  lastId === buildId &&
  fs.existsSync('src/database/generated') &&
  fs.existsSync('src/web/generated');

if (!TOOLS.every((tool) => fs.existsSync(`node_modules/${tool}`)))
  goOnWithoutTools(lastId, buildId);
else if (!(isFresh && ifStale)) buildOrRestore(buildId);
