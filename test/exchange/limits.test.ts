import { formatProblem, IMPORT_LIMITS } from '../../src/exchange/index.js';
import { AT10, file, imported, problemsOf, refusal, sheetRow, workbook } from './support.js';

const HEADER = 'belt,speedRpm,specificForceNPerMm';
const TABLE = sheetRow('code', 'colour') + sheetRow(AT10, 'red');

/** Rewrites a field of the sheet's entry in the zip's central directory. */
function withEntryField(offset: number, value: number, sheetXml = TABLE) {
  const bytes = Buffer.from(workbook(sheetXml).bytes);
  bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
  return [{ name: 'book.xlsx', bytes }];
}
const [CHECKSUM, UNPACKED_SIZE] = [16, 24];

test.each<[string, () => Parameters<typeof refusal>[0], string]>([
  [
    'too many bytes in all',
    () =>
      ['a', 'b'].map((name) => ({ name, bytes: new Uint8Array(IMPORT_LIMITS.totalBytes / 2 + 1) })),
    'the limit is 32 MiB',
  ],
  ['too many rows', () => [file('r.csv', HEADER + '\n'.repeat(500_000))], '500,000 rows'],
  ['too many cells', () => [file('r.csv', HEADER, ','.repeat(4e6))], '4,000,000 cells'],
  [
    'too many belts',
    () => [file('b.csv', 'code,colour', 'A,red\n'.repeat(20_001))],
    '20,000 belts',
  ],
  [
    'a workbook that unpacks too large',
    () => withEntryField(UNPACKED_SIZE, 2 ** 30),
    '128 MiB once unpacked',
  ],
  [
    'a workbook that understates its size',
    () => withEntryField(UNPACKED_SIZE, 100, '<row/>'.repeat(1e6)),
    'not of its stated size',
  ],
  ['a corrupted workbook', () => withEntryField(CHECKSUM, 1), 'fails its checksum'],
  ['an endless cell', () => [workbook(sheetRow('a'.repeat(3e6)))], 'far too long'],
  ['endless nesting', () => [workbook('<a>'.repeat(1000))], 'nested too deeply'],
  [
    'a cell in the last column',
    () => [workbook(`${TABLE}<row><c r="XFD9"><v>1</v></c></row>`)],
    '256 columns',
  ],
  ['no file', () => [], 'no file'],
])('%s is refused', async (_, files, cause) => {
  expect(await refusal(files())).toEqual([expect.stringContaining(cause)]);
});

test('a sheet costs what it holds, not what it spans', async () => {
  const sheet = `<dimension ref="A1:XFD1048576"/>${sheetRow('code', 'colour')}<row><c r="A1048576" t="str"><v>${AT10}</v></c><c t="str"><v>red</v></c><c r="XFD1048576" s="1"/></row>`;
  expect((await imported([workbook(sheet)])).belt(AT10).colour).toBe('red');
});

test('the list of problems is bounded, and says how many more there are', async () => {
  const rows = Array.from({ length: 1200 }, (_, index) => `B${index},0,7`);
  const problems = await problemsOf([file('r.csv', HEADER, ...rows)]);
  expect(problems).toHaveLength(1001);
  expect(formatProblem(problems[1000]!)).toBe('note: 200 more problems are not listed.');
});

test('a problem cannot steer the terminal', async () => {
  expect(await refusal([file('\x1b[2J.csv', HEADER, `${AT10},0,"\x9b1\n\u202e2"`)])).toEqual([
    'error: \\u001b[2J.csv, row 2, column specificForceNPerMm: "\\u009b1\\n\\u202e2" is not a number.',
  ]);
});
