import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { exportXlsx } from '../../src/exchange/index.js';
import { AT10, BUILT_IN, file, imported, refusal, sheetRow, workbook } from './support.js';

const belts = (heading: string, cell: string | number) => [
  workbook(sheetRow('code', heading) + sheetRow(AT10, cell), { name: 'belts' }),
];

describe('the exported workbook', () => {
  const parts = async () => {
    const data = { ...BUILT_IN, belts: [{ ...BUILT_IN.belts[0]!, name: '=1+1' }] };
    return unzipSync(await exportXlsx(data));
  };

  test('has frozen headers, drop-downs and text columns, and no formula', async () => {
    const files = await parts();
    const sheet = strFromU8(files['xl/worksheets/sheet2.xml']!);
    const textStyle = Number(/<col min="8" style="(\d+)"/.exec(sheet)![1]);
    const styles = strFromU8(files['xl/styles.xml']!);
    const textFormat = /numFmtId="\d+"(?= formatCode="@")/.exec(styles)![0];
    expect(styles.match(/<xf [^>]*>/g)![textStyle]).toContain(textFormat);
    expect(sheet).toContain('state="frozen"');
    expect(sheet).toContain(
      '"STEEL,HIGH_FLEX_STEEL,STAINLESS_STEEL,ARAMID,CARBON,GLASS,HIGH_STRENGTH_STEEL"',
    );
    expect(sheet).toContain('<formula1>profiles!$A$2:');
    expect(sheet).not.toContain('<f>');
    expect(strFromU8(files['xl/sharedStrings.xml']!)).toContain('<t>=1+1</t>');
  });

  test('is refused if its format is newer', async () => {
    const files = await parts();
    const help = 'xl/worksheets/sheet1.xml';
    files[help] = strToU8(strFromU8(files[help]!).replace(/(r="B2"[^>]*><v>)2/, '$13'));
    expect(await refusal([{ name: 'c.xlsx', bytes: zipSync(files) }])).toEqual([
      expect.stringContaining('sheet help, row 2: The file has formatVersion 3'),
    ]);
  });
});

test('a workbook saved by LibreOffice, with a merged title, merged cells, formulas and text figures', async () => {
  const bytes = readFileSync(new URL('fixtures/libreoffice.xlsx', import.meta.url));
  const { belt, warnings } = await imported([{ name: 'c.xlsx', bytes }]);
  expect(belt(AT10).edition).toBe('03/2024');
  expect(belt(AT10).variants).toMatchObject([{ variant: 'V', allowableForcePercent: 12.5 }]);
  const limits = (allowableCordForceN: number) => [
    { variant: 'V', allowableCordForceN, minLengthMm: 750 },
  ];
  expect(belt(AT10).widths).toMatchObject([
    { widthMm: 16, breakingForceN: 8640, weightKgPerM: 0.09, limits: limits(1080) },
    { widthMm: 25, breakingForceN: 13840, weightKgPerM: 0.14, limits: limits(1730) },
  ]);
  expect(warnings).toEqual([
    'note: c.xlsx, sheet belts, row 2, column edition: The cell is a date, and was read as the edition 03/2024.',
    'note: c.xlsx, sheet Notes: This sheet has no known header, and was skipped.',
  ]);
});

test.each([
  ['thicknessMm', '<c><f>0.1*3+4</f><v>4.3000000000000007</v></c>', 4.3],
  ['maxBeltSpeedMPerS', '<c t="str"><f>""</f><v></v></c>', null],
  ['intermediateWidths', '<c t="b"><v>0</v></c>', false],
  ['maxBeltSpeedMPerS', '<c t="inlineStr"><v>5</v><is><t>55</t></is></c>', 55],
  ['maxBeltSpeedMPerS', '<c><v>5</v><is><t>55</t></is></c>', 5],
  ['maxBeltSpeedMPerS', '<c s="4"><v>10000</v></c>', 50.8],
  ['maxBeltSpeedMPerS', '<c s="6"><v>55</v></c>', 55],
  ['edition', "'07/2021", '07/2021'],
  ['edition', `<c s="5" t="inlineStr"><is><t>'07/2021</t></is></c>`, "'07/2021"],
  ['name', 5010, '5010'],
  [
    'name',
    '<c t="inlineStr"><is><r><t>A </t></r><r><t>b_x000D_\nc</t></r><rPh><t>x</t></rPh></is></c>',
    'A b\nc',
  ],
])('%s from the cell %j', async (heading, cell, value) => {
  expect((await imported(belts(heading, cell))).belt(AT10)).toHaveProperty(heading, value);
});

test.each([
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'The cell holds the error #DIV/0!.'],
  ['<c><f>30*2</f><v/></c>', 'The formula has no saved result.'],
  ['<c t="str"><f>50+5</f></c>', 'The formula has no saved result.'],
  ['<c s="3"><v>40</v></c>', 'The cell is struck out.'],
  ['<c t="str" s="3"><v>40 m/s</v></c>', 'The cell is struck out.'],
  ['<c s="1"><v>45419</v></c>', 'The spreadsheet has made this cell a date (2024-05-07).'],
  ['<c s="2"><v>0.6</v></c>', 'maxBeltSpeedMPerS cannot be a percentage (60 %).'],
  ['8.640', '"8.640" may mean 8.64 or 8640'],
])('the cell %s does not clear or change a limit', async (cell, cause) => {
  expect(await refusal(belts('maxBeltSpeedMPerS', cell))).toEqual([
    expect.stringContaining(`book.xlsx, sheet belts, row 2, column maxBeltSpeedMPerS: ${cause}`),
  ]);
});

test('a sheet that is named as a table must be one', async () => {
  expect(await refusal([workbook(sheetRow('Riemen', 'Drehzahl'), { name: 'Ratings' })])).toEqual([
    expect.stringContaining('sheet Ratings: No table was recognised'),
  ]);
});

describe('what a font says', () => {
  const run = (text: string, font = '') => `<r><rPr>${font}</rPr><t>${text}</t></r>`;
  const RAISED = '<vertAlign val="superscript"/>';
  const rich = (runs: string, style = 0) => `<c s="${style}" t="inlineStr"><is>${runs}</is></c>`;
  const struck = (value: string | number) => `<c s="3" t="str"><v>${value}</v></c>`;

  test.each([
    ['a raised footnote', rich(run('3') + run('1', RAISED)), 3, 'without its footnote mark'],
    ['raised footnotes', rich(run('3') + run('1,2)', RAISED)), 3, 'without its footnote mark'],
    ['a raised letter', rich(run('3') + run('a', RAISED)), 3, 'without its footnote mark'],
    ['a struck-out run', rich(run('4', '<strike/>') + run('6')), 6, 'struck-out "4"'],
    ["a run in the cell's struck-out font", rich(`<r><t>4</t></r>${run('6')}`, 3), 6, 'struck-out'],
  ])('%s is left out, with a note', async (_, cell, value, note) => {
    const { belt, warnings } = await imported(belts('minClampTeeth', cell));
    expect(belt(AT10).minClampTeeth).toBe(value);
    expect(warnings).toEqual([expect.stringMatching(`row 2, column minClampTeeth: .*${note}`)]);
  });

  test('holds in shared texts and in headings', async () => {
    const texts = [run('Min clamp teeth') + run('2', RAISED), run('4', '<strike/>') + run('6')];
    const extra = { 'xl/strings.xml': `<sst><si>${texts.join('</si><si>')}</si></sst>` };
    const xml = sheetRow('code', '<c t="s"><v>0</v></c>') + sheetRow(AT10, '<c t="s"><v>1</v></c>');
    expect((await imported([workbook(xml, { extra })])).belt(AT10).minClampTeeth).toBe(6);
  });

  const HEADER = sheetRow('belt', 'speedRpm', 'specificForceNPerMm') + sheetRow(AT10, 0, 7);

  test('a struck-out row is skipped, with a note', async () => {
    const xml = HEADER + sheetRow('', struck(50), struck(6.5)) + sheetRow('', 100, 6);
    const { belt, warnings } = await imported([workbook(xml)]);
    expect(belt(AT10).speedRatings.map((row) => row.speedRpm)).toEqual([0, 100]);
    expect(warnings).toEqual([expect.stringContaining('row 3: This row is struck out')]);
  });

  test('the rows below a struck-out code do not go to the belt above', async () => {
    const xml = HEADER + sheetRow(struck('OLD'), struck(0), struck(7)) + sheetRow('', 100, 6);
    expect(await refusal([workbook(xml)])).toContainEqual(
      expect.stringContaining('row 4, column belt: The row has no belt.'),
    );
  });
});

describe('what is hidden or beside the tables', () => {
  const limit = (value: number) => sheetRow('code', 'maxBeltSpeedMPerS') + sheetRow(AT10, value);

  test.each(['hidden', 'veryHidden'])('a %s sheet is skipped', async (state) => {
    const others = [{ name: 'old draft', xml: limit(80), state }];
    const { belt, warnings } = await imported([workbook(limit(55), { others })]);
    expect(belt(AT10).maxBeltSpeedMPerS).toBe(55);
    expect(warnings).toEqual([
      'note: book.xlsx, sheet old draft: This sheet is hidden, and was skipped.',
    ]);
  });

  test('replacing does not remove the rows of a hidden table unasked', async () => {
    const files = unzipSync(await exportXlsx({ ...BUILT_IN, belts: [] }));
    const list = strFromU8(files['xl/workbook.xml']!);
    files['xl/workbook.xml'] = strToU8(list.replace('name="pulleys"', '$& state="hidden"'));
    expect(await refusal([{ name: 'c.xlsx', bytes: zipSync(files) }], { replace: true })).toContain(
      'suspicious: c.xlsx, sheet pulleys: Replacing would remove what this hidden sheet holds.',
    );
  });

  test('hidden rows and columns are read, with a note', async () => {
    const xml = `<col min="2" max="16384" hidden="1"/>${limit(55).replace('</row><row', '$& hidden="1"')}`;
    const { belt, warnings } = await imported([workbook(xml)]);
    expect(belt(AT10).maxBeltSpeedMPerS).toBe(55);
    expect(warnings).toEqual([
      expect.stringContaining('column maxBeltSpeedMPerS: This column is hidden'),
      expect.stringContaining('row 2: This row is hidden, but was read.'),
    ]);
  });

  test.each([
    ['of 365 columns', sheetRow(...Array.from({ length: 365 }, (_, day) => day))],
    ['that explains columns', sheetRow('belt', 'Its code') + sheetRow('widthMm', 'Its width')],
    ['of motors', sheetRow('Motor', 'Speed', 'Power') + sheetRow('M1', 1450, 4)],
  ])('another sheet %s is skipped', async (_, xml) => {
    const others = [{ name: 'other', xml }];
    const { belt, warnings } = await imported([workbook(limit(55), { others })]);
    expect(belt(AT10).maxBeltSpeedMPerS).toBe(55);
    expect(warnings).toEqual([expect.stringContaining('sheet other: This sheet has no known')]);
  });

  test.each(['utf-16le', 'utf-16be'])('a part in %s is read', async (encoding) => {
    const xml = `<?xml version="1.0" encoding="UTF-16"?><worksheet>${limit(55)}</worksheet>`;
    const extra = { 'xl/sheet.xml': iconv.encode(xml, encoding, { addBOM: true }) };
    expect((await imported([workbook('', { extra })])).belt(AT10).maxBeltSpeedMPerS).toBe(55);
  });

  test('the help sheet is known when saved as CSV, and its version counts', async () => {
    const files = (version: number) => [
      file('c-help.csv', 'Pitchline catalogue,,,', `formatVersion,${version},,`, 'code,,needed,'),
      file('c-belts.csv', 'code,maxBeltSpeedMPerS', `${AT10},55`),
    ];
    const { belt, warnings } = await imported(files(1));
    expect(belt(AT10).maxBeltSpeedMPerS).toBe(55);
    expect(warnings).toEqual([expect.stringContaining('c-help.csv: This is the help sheet')]);
    expect(await refusal(files(99))).toEqual([expect.stringContaining('has formatVersion 99')]);
  });
});
