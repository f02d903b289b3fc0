import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { emptyDataDir, removeDataDirs } from '../support/embedded.js';

afterAll(removeDataDirs);

/** Each run ends early on a bad setting, whose message shows which value was in force. */
function stderrOf(args: string[], dotEnv: string | Buffer, env = {}): string {
  const cwd = emptyDataDir();
  fs.writeFileSync(path.join(cwd, '.env'), dotEnv);
  const main = path.resolve('dist/cli/main.js');
  return spawnSync(process.execPath, [main, ...args], { cwd, env, encoding: 'utf8' }).stderr;
}

const BAD_URL = '# A comment\nOTHER=1\nPITCHLINE_METRICS=\nDATABASE_URL="mysql://me:geheim@host"\n';

test('an unread .env is named with its settings, but not their values, and stays unread', () => {
  expect(stderrOf(['serve'], `${BAD_URL}PORT=1`, { PORT: 'four' })).toMatch(
    /^pitchline: \S+\.env sets DATABASE_URL, but is not read\. .*--settings \.env\npitchline: PORT must be .*"four"\.\n$/,
  );
});

test("another program's .env gets no word", () => {
  expect(stderrOf(['export'], 'OTHER=1')).toMatch(/^pitchline: Give either[^\n]*\n$/);
});

test('--settings reads the file, also as Windows writes it', () => {
  const utf16 = Buffer.from('\ufeffDATABASE_URL=mysql://host\r\n', 'utf16le');
  expect(stderrOf(['export', '--settings', '.env', 'all.json'], utf16)).toMatch(
    /^pitchline: DATABASE_URL must look like/,
  );
});

test('the environment wins over the file, unless it is empty', () => {
  const env = { PITCHLINE_SETTINGS: '.env', PORT: '0', PITCHLINE_RATE_LIMIT: '' };
  expect(stderrOf(['serve'], 'PORT=x\nPITCHLINE_RATE_LIMIT=y', env)).toMatch(/RATE_LIMIT .*"y"/);
});

test('a missing file gets one line', () => {
  expect(stderrOf(['serve', '--settings', 'no.env'], '')).toBe(
    'pitchline: Cannot read the settings in no.env: there is no such file or folder.\n',
  );
});
