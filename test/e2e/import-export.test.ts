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
  const colour = file('colour.csv', `code,colour,maxBeltSpeedMPerS\n${AT10},red,70\n`);
  const change = `changed belt ${AT10}: colour, maxBeltSpeedMPerS\n`;
  const counts = '0 added, 1 changed, 0 removed.';
  const figures = '  colour white → red\n  maxBeltSpeedMPerS 60 m/s → 70 m/s\n';
  const stronger = `stronger belt ${AT10}\n  The highest belt speed goes from 60 m/s to 70 m/s.\n`;
  expect((await pitchline(['import', '--dry-run', colour], env)).stdout).toBe(
    `${change}${figures}${stronger}${counts} Dry run: nothing was saved, and the catalogue stays at revision 1.\n`,
  );
  expect(await pitchline(['import', colour], env)).toEqual({
    code: 0,
    stdout: `${change}${stronger}${counts} Saved as revision 2.\n`,
    stderr: '',
  });
  expect((await pitchline(['import', file('all.xlsx')], env)).stdout).toBe(
    `${change}${counts} Saved as revision 3.\n`,
  );
  expect((await pitchline(['restore', '2'], env)).stdout).toBe(
    `${change}${stronger}${counts} Saved as revision 4.\n`,
  );
  expect((await pitchline(['history', '4'], env)).stdout.replace(/\d{4}-.* UTC/, 'TIME')).toBe(
    `4  TIME  Restored revision 2. Changed 1 belt (${AT10}).\nchanged belt ${AT10}\n${figures}${stronger}`,
  );
  await pitchline(['export', '--revision', '3', file('all.json')], env);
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
    const runs = [pitchline(['import', weaker], env), pitchline(['export', file('no.json')], env)];
    for (const run of await Promise.all(runs)) {
      expect(run).toMatchObject({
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

  test('a bad replace is listed, shown in full and undone', async () => {
    const before = (await server.query('{ revision { number } }')).data.revision.number;
    const none = file('none.json', JSON.stringify({ ...builtInFile, belts: [] }));
    await remote('import', '--replace', none);
    const [listing, shown, late] = await Promise.all([
      remote('history'),
      remote('history', String(before + 1), '--show', AT10),
      remote('restore', String(before), '--expect-revision', String(before)),
      remote('export', '--revision', String(before), file('past.json')),
    ]);
    expect(listing.stdout).toMatch(
      /^\d .* Removed 5 belts .*\n[^]*\n1 .*\n.*restored is revision 1\.\n$/,
    );
    const { speedRatings } = builtInData().belts.find(({ code }) => code === AT10)!;
    expect(shown.stdout.match(/^ {2}speed .*/gm)).toEqual(
      speedRatings.map(
        (row) =>
          `  speed ${row.speedRpm} 1/min: specificForceNPerMm ${row.specificForceNPerMm} N/mm → none`,
      ),
    );
    expect([late.code, late.stderr]).toEqual([1, expect.stringContaining('not at the expected')]);
    expect(jsonOf(file('past.json'))).toEqual(builtInFile);
    expect((await remote('restore', String(before))).stdout).toContain('5 added, 0 changed');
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
    ['an unknown revision', () => ['restore', '99', '--url', server.url], {}, /no revision 99/],
    ['--show in a real run', () => ['restore', '1', '--show', AT10], {}, /needs --dry-run/],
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
