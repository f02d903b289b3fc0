import fs from 'node:fs';
import path from 'node:path';
import { builtInData } from '../../src/built-in.js';
import { exportJson } from '../../src/exchange/index.js';
import { AT10 } from '../support/catalogue.js';
import { killAll, pitchline, serve } from '../support/cli.js';
import { emptyDataDir, freshDataDir, removeDataDirs } from '../support/embedded.js';

afterAll(async () => {
  await killAll();
  removeDataDirs();
});

const folder = emptyDataDir();
const file = (name: string, content?: string) => {
  const place = path.join(folder, name);
  if (content !== undefined) fs.writeFileSync(place, content);
  return place;
};
const jsonOf = (place: string) => JSON.parse(fs.readFileSync(place, 'utf8'));
const builtInFile = JSON.parse(exportJson(builtInData()));
const HEADER = 'belt,speedRpm,specificForceNPerMm\n';
const weaker = file('weaker.csv', `${HEADER}${AT10},0,7.5\n${AT10},1000,4.25\n`);

test('on a data folder: export, a dry run, an import, and back again from the workbook', async () => {
  const env = { PITCHLINE_DATA_DIR: await freshDataDir() };
  await pitchline(['export', file('all.xlsx')], env);
  const change = `changed belt ${AT10}: speedRatings\n0 added, 1 changed, 0 removed.`;
  expect((await pitchline(['import', '--dry-run', weaker], env)).stdout).toBe(
    `${change} Dry run: nothing was saved, and the catalogue stays at revision 1.\n`,
  );
  expect(await pitchline(['import', weaker], env)).toEqual({
    code: 0,
    stdout: `${change} Saved as revision 2.\n`,
    stderr: '',
  });
  expect((await pitchline(['import', file('all.xlsx')], env)).stdout).toBe(
    `${change} Saved as revision 3.\n`,
  );
  await pitchline(['export', file('all.json')], env);
  expect(jsonOf(file('all.json'))).toEqual(builtInFile);
});

describe('beside a running server', () => {
  const env = { PITCHLINE_DATA_DIR: '', PITCHLINE_ADMIN_TOKEN: 'a-long-enough-token' };
  let server: Awaited<ReturnType<typeof serve>>;
  const remote = (...args: string[]) => pitchline([...args, '--url', server.url], env);
  beforeAll(async () => {
    env.PITCHLINE_DATA_DIR = await freshDataDir();
    server = await serve(env);
  });

  test('a bundled range is previewed with its credit, and a profile says what it re-rates', async () => {
    const { stdout, stderr } = await remote('import', '--bundled', 'mulco', '--dry-run');
    expect(stdout.match(/^added belt /gm)).toHaveLength(37);
    expect(stdout).toContain('0 changed, 0 removed. Dry run');
    expect(stderr).toMatch(/^note: Belts by BRECO.*model-read/);
    const guide = file('guide.csv', 'code,pitchMm,guide.widthMm\nT5K6,5,5\n');
    expect((await remote('import', '--dry-run', guide)).stdout).toContain(
      'changed profile T5K6: guide (re-rates ALPHA-LV-T5K6-ST)',
    );
  });

  test('the locked folder points to --url', async () => {
    for (const args of [
      ['import', weaker],
      ['export', file('no.json')],
    ]) {
      expect(await pitchline(args, env)).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^[^\n]*in use.*--url[^\n]*\n$/),
      });
    }
  });

  test('an import is served at once, and a folder of CSV files brings the old state back', async () => {
    await remote('export', '--csv', file('tables'));
    expect(fs.readdirSync(file('tables'))).toEqual(
      expect.arrayContaining(['belts.csv', 'ratings.csv', 'widths.csv']),
    );
    expect((await remote('import', '--expect-revision', '1', weaker)).code).toBe(0);
    const { data } = await server.query(
      `{ belt(code: "${AT10}") { speedRatings { specificForceNPerMm } } }`,
    );
    expect(data.belt.speedRatings).toEqual([
      { specificForceNPerMm: 7.5 },
      { specificForceNPerMm: 4.25 },
    ]);

    expect((await remote('import', '--expect-revision', '1', file('tables'))).stderr).toMatch(
      /at revision 2, not at the expected 1/,
    );
    await remote('import', '--replace', file('tables'));
    await remote('export', file('remote.json'));
    expect(jsonOf(file('remote.json'))).toEqual(builtInFile);
  });

  test('all problems are printed by file, row and column', async () => {
    const bad = file('bad.csv', `${HEADER}${AT10},0,7.5\n${AT10},100,abc\nNOPE,0,7.5\n`);
    const { code, stderr } = await remote('import', bad);
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /bad\.csv, row 3, column specificForceNPerMm.*\n.*bad\.csv, row 4, column belt.*\n.*Nothing was saved/,
    );
  });

  test('a rising force needs --force', async () => {
    const rising = file('rising.csv', `${HEADER}${AT10},0,7.5\n${AT10},100,8.5\n`);
    expect(await remote('import', '--dry-run', rising)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--force'),
    });
    expect((await remote('import', '--dry-run', '--force', rising)).code).toBe(0);
  });

  test.each<[string, () => string[], object, RegExp]>([
    [
      'a wrong token',
      () => ['import', weaker, '--url', server.url],
      { PITCHLINE_ADMIN_TOKEN: 'wrong' },
      /does not accept/,
    ],
    [
      'no token',
      () => ['import', weaker, '--url', server.url],
      { PITCHLINE_ADMIN_TOKEN: '' },
      /needs .*PITCHLINE_ADMIN_TOKEN/,
    ],
    ['the wrong path', () => ['import', weaker, '--url', `${server.url}x`], {}, /at \/graphql/],
    ['no address', () => ['import', weaker, '--url', 'localhost'], {}, /--url must look like/],
    [
      'a missing file',
      () => ['import', file('missing.csv')],
      {},
      /Cannot read .*missing\.csv: there is no such file/,
    ],
    [
      'an oversized file',
      () => ['import', file('huge.csv', ' '.repeat(2 ** 25 + 1))],
      {},
      /32 MiB/,
    ],
    ['an unknown format', () => ['export', file('all.pdf')], {}, /\.json or \.xlsx/],
    ['no place to export to', () => ['export'], {}, /--csv/],
    [
      'a file where a folder should be',
      () => ['export', '--csv', weaker, '--url', server.url],
      {},
      /Cannot write/,
    ],
  ])('%s gets one line', async (_name, args, more, words) => {
    const { code, stderr } = await pitchline(args(), { ...env, ...more });
    expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(words)]]);
  });
});
