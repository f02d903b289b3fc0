import iconv from 'iconv-lite';
import { readingsOf } from '../../src/exchange/tables/numbers.js';
import { AT10, file, imported, problemsOf, refusal } from './support.js';

const HEADER = 'belt;speedRpm;specificForceNPerMm';
const ratings = (...rows: string[]) => [
  file('ratings.csv', HEADER, ...rows.map((row) => `${AT10};${row}`)),
];
const curve = async (...args: Parameters<typeof imported>) =>
  (await imported(...args))
    .belt(AT10)
    .speedRatings.map((row) => [row.speedRpm, row.specificForceNPerMm]);
const CURVE = [
  [0, 7.5],
  [1000, 4.971],
];

describe('files as people save them', () => {
  const clean = `belt,speedRpm,specificForceNPerMm\n${AT10},0,7.5\n${AT10},1000,4.971\n`;
  const semicolons = clean.replaceAll(',', ';');

  test.each<[string, string | Buffer]>([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16 with tabs', iconv.encode(clean.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
    ['big-endian UTF-16 with no mark', iconv.encode(clean, 'utf-16be')],
    ['mixed line ends', clean.replace('\n', '\r').replace('\n', '\r\n')],
    [
      'decimal commas and thousands points',
      semicolons.replaceAll('.', ',').replace('1000', '1.000'),
    ],
    ['thousands commas', clean.replace('1000', '"1,000"')],
    ['thousands spaces', clean.replace('1000', '1\u202f000')],
    ['units in the cells', clean.replace('7.5', '7.5 N/mm')],
    ['lower case', clean.toLowerCase()],
    ['headings as words', clean.replace(/.*/, 'Belt code,Speed (1/min),Specific force [N/mm]')],
    ['reversed columns', clean.replace(/(.+),(.+),(.+)/g, '$3,$2,$1')],
    ['quotes and spaces', clean.replace(/[^,\n]+/g, ' "$&"')],
    [
      'a title and empty rows',
      `sep=;\n12" belts, 2026\n\n${semicolons.replaceAll('\n', '\n;;\n')}`,
    ],
    ['a row of units', clean.replace('\n', '\n,1/min,N/mm\n')],
    ['a separator after each row', clean.replace(/\d$/gm, '$&,')],
  ])('%s', async (_, content) => {
    expect(await curve([{ name: 'any name.txt', bytes: Buffer.from(content) }])).toEqual(CURVE);
  });

  const named = (name: string) => `code;name;thicknessMm\n${AT10};${name};4,5`;

  test('Windows-1252 is read, with a note', async () => {
    const bytes = iconv.encode(named('„Größe“ – 5 €'), 'windows-1252');
    const { belt, warnings } = await imported([{ name: 'belts.csv', bytes }]);
    expect(belt(AT10).name).toBe('„Größe“ – 5 €');
    expect(warnings).toEqual([expect.stringMatching(/^note: belts.csv, row 2: .*Windows-1252/)]);
  });

  test.each([
    ['another code page', iconv.encode(named('Ремень'), 'windows-1251'), /not UTF-8, UTF-16 or/],
    ['mixed encodings', Buffer.concat([Buffer.from(named('grün')), Buffer.from([0xfc])]), /mixes/],
    ['an old workbook', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), /Save it as .xlsx/],
    ['an empty file', Buffer.from(' \n'), /is empty/],
    ['an unknown table', Buffer.from('a,b\n1,2'), /No table was recognised/],
  ])('%s is refused', async (_, bytes, cause) => {
    expect(await refusal([{ name: 'belts.csv', bytes }])).toEqual([expect.stringMatching(cause)]);
  });
});

describe('the decimal mark', () => {
  test.each([
    ['8.640', 8.64, 8640],
    ['7,500', 7500, 7.5],
    ['0.125', 0.125, null],
    ['1234,567', null, 1234.567],
    ['1.234,5', null, 1234.5],
    ['1,234,567', 1234567, null],
    ["1'234.567", 1234.567, null],
    ['1.234e-7', 1.234e-7, null],
    ['１２', 12, 12],
    ['100²', null, null],
    ['1 2', null, null],
    ['1,23,4', null, null],
    ['0x10', null, null],
  ])('%s is %s with a point and %s with a comma', (text, point, comma) => {
    expect(readingsOf(text)).toEqual({ point, comma });
  });

  test('is not guessed', async () => {
    expect(await refusal(ratings('0;7,500', '1.000;4,971'), { force: true })).toEqual([
      'error: ratings.csv, row 2, column specificForceNPerMm: "7,500" may mean 7500 or 7.5, and no other figure in the table settles it. Give --decimal point to read 7500, or --decimal comma to read 7.5.',
    ]);
  });

  test('is not taken from the separator or from another file', async () => {
    const files = [
      file('r.csv', HEADER.replaceAll(';', ','), `${AT10},1000,4.971`),
      file('b.csv', 'code,thicknessMm', `${AT10},4.5`),
    ];
    expect(await problemsOf(files)).toMatchObject([{ file: 'r.csv', row: 2 }]);
  });

  test('is settled by a figure whose other reading is impossible, but not just unusual', async () => {
    const profiles = file('p.csv', 'code;pitchMm;toothHeightMm', 'L;9,525;1,905');
    expect((await imported([profiles])).data.profiles).toContainEqual(
      expect.objectContaining({ code: 'L', pitchMm: 9.525, toothHeightMm: 1.905 }),
    );
    const both = file('p.csv', 'code;pitchMm', 'L;9,525', 'MXL;2.032');
    expect(await refusal([both])).toEqual([expect.stringContaining('may mean 9525 or 9.525')]);
    expect(await refusal(ratings('0;7,500'))).toEqual([expect.stringContaining('may mean')]);
  });

  test('is settled by the option', async () => {
    expect(await curve(ratings('0;7,500', '1.000;4,971'), { decimal: 'comma' })).toEqual(CURVE);
  });

  test('is refused where the figures contradict each other or the option', async () => {
    const [mixed] = await refusal(ratings('0;7.5', '500;5,8', '1000;4.971'));
    expect(mixed).toContain(
      '"7.5" in row 2 has a decimal point while "5,8" in row 3 has a decimal comma',
    );
    const [given] = await refusal(ratings('0;7.5', '1000;4.971'), { decimal: 'comma' });
    expect(given).toContain('You gave --decimal comma, but "7.5" in row 2 has a decimal point');
  });

  test('given wrongly, is caught by the size of the figures, once for the column', async () => {
    const files = ratings('0;7,500', '20;7,382', '40;7,273', '60;7,170');
    expect(await refusal(files, { decimal: 'point' })).toEqual([
      expect.stringMatching(/^suspicious: ratings.csv, row 2, .* is 7500,.* 4 rows of this column/),
    ]);
  });
});

describe('nothing is dropped in silence', () => {
  const belts = (heading: string, cell: string) => [
    file('belts.csv', `code,thicknessMm,${heading}`, `${AT10},4,${cell}`),
  ];

  test('a misspelt column is an error', async () => {
    expect(await refusal(belts('maxBeltSpedMPerS', '40'), { force: true })).toEqual([
      'error: belts.csv, row 1, column maxBeltSpedMPerS: This column is unknown. Did you mean maxBeltSpeedMPerS? If not, rename or delete it.',
    ]);
  });

  test('a misspelt column of a variant causes no further errors', async () => {
    const header = 'belt,widthMm,V.allowableCordForceN,V.minLenghtMm';
    const widths = file('w.csv', header, `${AT10},16,,`, `${AT10},25,1730,700`);
    expect(await problemsOf([widths])).toMatchObject([{ row: 1, column: 'V.minLenghtMm' }]);
  });

  test.each(['40', '40 km/h', '≤ 40', '30-40', '40*', '40 %', '€ 40', 'ca. 40'])(
    'an unknown column that holds %s is suspicious',
    async (cell) => {
      const ratings = file('r.csv', `${HEADER};Limit`, `${AT10};0;7.5;`, `${AT10};100;7;${cell}`);
      expect(await problemsOf([ratings])).toMatchObject([
        { severity: 'SUSPICIOUS', row: 1, column: 'Limit' },
      ]);
    },
  );

  test('a column with no heading is suspicious, unless it only counts the rows', async () => {
    const counted = (last: number) => [
      file('r.csv', `;${HEADER}`, `0;${AT10};0;7.5`, `${last};${AT10};1000;4.971`),
    ];
    expect(await curve(counted(1))).toEqual(CURVE);
    expect(await problemsOf(counted(5))).toMatchObject([{ severity: 'SUSPICIOUS', column: 'A' }]);
  });

  test('a column of remarks is skipped with a note', async () => {
    expect((await imported(belts('Remarks', 'new'))).warnings).toEqual([
      'note: belts.csv, row 1, column Remarks: This column is unknown, and was skipped.',
    ]);
  });

  test.each([
    [
      'an unquoted decimal comma',
      ['belt,speedRpm,specificForceNPerMm', `${AT10},0,7,5`],
      /row 2: The header has 3 cells, but this row has 4/,
    ],
    [
      'a cut-off row',
      ['code,thicknessMm,maxBeltSpeedMPerS', `${AT10},4`],
      /row 2: .* maxBeltSpeedMPerS would be empty/,
    ],
    [
      'data sorted above the header',
      [`${AT10};0;7.5`, HEADER, `${AT10};100;7`],
      /row 1: This looks like data/,
    ],
    ['a column given twice', [`${HEADER};Speed rpm`], /row 1, column Speed rpm: .* twice/],
    ['an open quote', [HEADER, '', `"${AT10};0;7.5`], /row 3: A quote/],
    ['a header that fits two tables', ['code,name', 'A,B'], /fits both belts and families/],
  ])('%s is refused', async (_, lines, cause) => {
    expect(await refusal([file('t.csv', ...lines)])).toEqual([expect.stringMatching(cause)]);
  });
});

test('all problems come at once, in the rows that a spreadsheet shows', async () => {
  const files = [
    file(
      'ratings.csv',
      '"A title of\ntwo lines"',
      '',
      HEADER,
      `${AT10};0;about 7`,
      '',
      `${AT10};100;7`,
      `${AT10};100;7`,
      `${AT10};200;7,2`,
      'AT10-HF;0;7',
      'AT10-HF;100;6',
    ),
    file('widths.csv', 'belt,widthMm,V.allowableCordForceN', `${AT10},25,20000`),
  ];
  expect(await refusal(files)).toEqual([
    'error: ratings.csv, row 4, column specificForceNPerMm: "about 7" is not a number.',
    `error: ratings.csv, row 7, column speedRpm: ${AT10}: Duplicate speedRpm: 100. See also row 6.`,
    `suspicious: ratings.csv, row 8, column specificForceNPerMm: ${AT10}: The tooth force rises with speed, from 7 N/mm at 100 1/min to 7.2 N/mm at 200 1/min. See also row 6.`,
    `error: ratings.csv, row 9, column belt: There is no belt "AT10-HF". The nearest is "${AT10}".`,
    `error: widths.csv, row 2, column V.allowableCordForceN: ${AT10}: The allowable force of 20000 N is above the breaking force of 13840 N.`,
  ]);
});
