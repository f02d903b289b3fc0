import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { exportXlsx } from '../../src/exchange/index.js';
import { AT10, BUILT_IN, imported, refusal, sheetRow, workbook } from './support.js';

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
