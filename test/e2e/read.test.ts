import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readCatalogue } from '../../src/index.js';
import { ENDLESS, fileOf, GUIDED } from '../exchange/sheets/made-up.js';
import { content, pdf, typeset } from '../exchange/sheets/pdf.js';
import { sheetOf, TEXTS } from '../exchange/sheets/sheet.js';
import { problemsOf } from '../exchange/support.js';
import { pitchline } from '../support/cli.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pitchline-read-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const place = (name: string) => path.join(folder, name);
const written = (name: string) => [{ name, bytes: fs.readFileSync(place(name)) }];
const text = TEXTS.tabs(sheetOf(GUIDED));

function sheet(name: string, bytes: string | Buffer) {
  fs.mkdirSync(path.dirname(place(name)), { recursive: true });
  fs.writeFileSync(place(name), bytes);
  return place(name);
}

test('a folder of sheets becomes a workbook, and each figure is shown under its line', async () => {
  sheet('sheets/a.txt', text.replace('Smallest inside', '\x1b[2JSmallest inside'));
  sheet('sheets/b.PDF', pdf([content(typeset(sheetOf(ENDLESS, { german: true })))]));
  const { code, stdout } = await pitchline(['read', place('sheets'), '--out', place('belts.xlsx')]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/ \| Zahnteilung t: +12,7 mm\n +profile pitchMm = 12.7\n/);
  expect(stdout).toContain('Wrote 2 belts');
  expect(stdout).not.toContain('\x1b');
  const { belts } = await readCatalogue(written('belts.xlsx'));
  expect(belts.map((belt) => belt.code)).toEqual(['ALPHA-FLEX-H-ST', 'ALPHA-LV-AT20K8-AR']);
});

test('a doubtful sheet is written only by force', async () => {
  const args = [
    'read',
    sheet('odd.txt', `Max. load 5 N\n${text}`),
    '--quiet',
    '--out',
    place('odd.json'),
  ];
  const { code, stdout, stderr } = await pitchline(args);
  expect([code, stdout, fs.existsSync(place('odd.json'))]).toEqual([1, '', false]);
  expect(stderr).toMatch(/^suspicious: .*odd.txt, line 1: Not understood: 5 in "Max. load 5 N"/);
  expect((await pitchline([...args, '--force'])).code).toBe(0);
  expect(JSON.parse(fs.readFileSync(place('odd.json'), 'utf8'))).toEqual(fileOf(GUIDED));
});

test('a sheet with a gap is written only as a draft, whose gap the import names', async () => {
  const args = [
    'read',
    sheet('gap.txt', text.replace(/Smallest pulley.*/, '')),
    '--out',
    place('gap.xlsx'),
  ];
  expect((await pitchline([...args, '--force'])).code).toBe(1);
  expect((await pitchline([...args, '--draft'])).code).toBe(0);
  const errors = (await problemsOf(written('gap.xlsx'))).filter(
    ({ severity }) => severity === 'ERROR',
  );
  expect(errors).toMatchObject([{ sheet: 'belts', row: 2, column: 'minPulleyTeeth' }]);
});
