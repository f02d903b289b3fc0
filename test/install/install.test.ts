// The package as a user gets it. The git check installs the last commit, not the working tree.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { killAll, serve } from '../support/cli.js';
import { emptyDataDir, removeDataDirs } from '../support/embedded.js';
import { codeBlocks, FIRST_ANSWER, FIRST_QUERY } from '../support/examples.js';
import { nameOfResult } from '../support/reference.js';
import { userEnv } from './user-env.js';

afterEach(killAll);
afterAll(removeDataDirs);

const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env: userEnv, maxBuffer: 2 ** 26 })).stdout;

async function packed(): Promise<string> {
  const folder = emptyDataDir();
  await run('.', 'npm', 'pack', '--pack-destination', folder);
  return path.join(folder, fs.readdirSync(folder)[0]!);
}

test.each([
  ['npm pack', packed],
  ['a git URL', async () => `git+${pathToFileURL('.').href.replace(/\/$/, '')}`],
])(
  'installed from %s into an empty folder, it serves rankings and works as a library',
  async (_name, source) => {
    const folder = emptyDataDir();
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module", "private": true }');
    await run(folder, 'npm', 'install', await source());
    const bin = path.join(folder, 'node_modules/.bin/pitchline');
    expect(await run(folder, bin, '--version')).toMatch(/^\d+\.\d+\.\d+/);

    const server = await serve({ PITCHLINE_DATA_DIR: emptyDataDir(), NODE_ENV: 'production' }, bin);
    expect((await server.query(FIRST_QUERY)).data.rankBelts.candidates.map(nameOfResult)).toEqual(
      FIRST_ANSWER,
    );
    for (const route of ['/', '/graphql']) {
      const address = new URL(route, server.url);
      const page = await (await fetch(address, { headers: { accept: 'text/html' } })).text();
      const script = new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1]!, address);
      expect([script.origin, (await fetch(script)).status]).toEqual([address.origin, 200]);
    }
    expect((await server.stop()).code).toBe(0);

    const [example] = codeBlocks('docs/library.md', 'ts');
    fs.writeFileSync(path.join(folder, 'example.ts'), example!);
    const tsc = path.resolve('node_modules/typescript/bin/tsc');
    await run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', 'example.ts');
    expect((await run(folder, process.execPath, 'example.js')).trim().split('\n')).toEqual(
      FIRST_ANSWER,
    );
  },
  900_000,
);
