// Builds dist/. With --if-stale, does nothing when no input has changed since the last build.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));

const STAMP = 'dist/build-id';

function hashInputs() {
  const files = ['src', 'prisma', 'schema', 'scripts']
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) =>
      fs.readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
    )
    .filter((file) => !file.includes('generated') && fs.statSync(file).isFile());
  const hash = createHash('sha256');
  for (const file of ['package.json', 'tsconfig.json', ...files.sort()]) {
    hash.update(file).update(fs.readFileSync(file));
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

const buildId = hashInputs();
const isFresh =
  fs.existsSync('src/database/generated') &&
  fs.existsSync('src/web/generated') &&
  fs.existsSync(STAMP) &&
  fs.readFileSync(STAMP, 'utf8') === buildId;

if (!(isFresh && process.argv.includes('--if-stale'))) {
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
