import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { choiceOf } from '../../src/web/configurator/compare/choice.js';
import { rowsAcross } from '../../src/web/configurator/compare/rows.js';
import { moneyText, totalText } from '../../src/web/configurator/prices/money.js';
import { csvFile } from '../../src/web/configurator/quotation/csv.js';
import { fileNameOf } from '../../src/web/configurator/quotation/quotation.js';
import { xlsxFile } from '../../src/web/configurator/quotation/xlsx.js';

const euros = (amount: string | null) => (amount === null ? null : { amount, currency: 'EUR' });
const line = (designation: string, each: string | null = null, both: string | null = null) => ({
  kind: 'PULLEY' as const,
  designation,
  supplier: null,
  quantity: 2,
  unitPrice: euros(each),
  total: euros(both),
});
const quotation = (lines: ReturnType<typeof line>[], total: string | null = null) => ({
  list: { lines, total: euros(total), notIncluded: [] as string[] },
  catalogueRevision: 7,
  remarks: [] as { message: string }[],
});
const csvRows = async (given) =>
  parse(Buffer.from(await csvFile(given).arrayBuffer()), { bom: true }) as string[][];

/** A text as a string and a number as a number, each with its format, by the cell's name. */
async function xlsxCells(given) {
  const files = unzipSync(new Uint8Array(await (await xlsxFile(given)).arrayBuffer()));
  const [sheet, shared, styles] = ['worksheets/sheet1', 'sharedStrings', 'styles'].map((name) =>
    strFromU8(files[`xl/${name}.xml`]!),
  ) as [string, string, string];
  expect(sheet).not.toMatch(/<f[ >]/);
  const strings = [...shared.matchAll(/<t[^>]*>([^<]*)<\/t>/g)].map((match) => match[1]);
  const formats = [...styles.split('<cellXfs')[1]!.matchAll(/<xf\b[^>]*>/g)].map(([tag]) => {
    const id = /numFmtId="(\d+)"/.exec(tag)?.[1];
    return new RegExp(`numFmtId="${id}" formatCode="([^"]*)"`).exec(styles)?.[1];
  });
  return Object.fromEntries(
    [...sheet.matchAll(/<c ([^>]*)><v>([^<]*)</g)].map(([, tag, value]) => [
      /r="(\w+)"/.exec(tag!)![1],
      [
        tag!.includes('t="s"') ? strings[Number(value)] : Number(value),
        formats[Number(/\bs="(\d+)"/.exec(tag!)?.[1])],
      ],
    ]),
  );
}

const AT_RISK = ['=1+1', '+49 30', '-2', '@A1', '007', '07/2020', '1-2', '12E3', 'MAR1'];

describe('a parts list as CSV', () => {
  test('has its parts, exact amounts, total and notes', async () => {
    const given = quotation([line('Ø 20, "B";\nhub', '1204.10', '2408.20')], '2408.20');
    given.list.notIncluded.push('Boring.');
    given.remarks.push({ message: 'Weaker.' });
    expect(await csvRows(given)).toEqual([
      ['Item', 'Designation', 'Supplier', 'Quantity', 'Unit price', 'Amount', 'Currency'],
      ['Pulley', 'Ø 20, "B";\nhub', '', '2', '1204.10', '2408.20', 'EUR'],
      ['Total', '', '', '', '', '2408.20', 'EUR'],
      ['Not included', 'Boring.', '', '', '', '', ''],
      ['Note', 'Weaker.', '', '', '', '', ''],
      ['Source', 'Pitchline, catalogue revision 7', '', '', '', '', ''],
    ]);
  });

  test('keeps text from being run or rewritten, and has no price columns without prices', async () => {
    const rows = await csvRows(quotation(AT_RISK.map((text) => line(text))));
    expect(rows.slice(1, -1)).toEqual(AT_RISK.map((text) => ['Pulley', `'${text}`, '', '2']));
  });

  test('leaves a missing price empty, and then has no total', async () => {
    const rows = await csvRows(quotation([line('A', '1.00', '2.00'), line('B')]));
    expect(rows.slice(2, 4)).toEqual([
      ['Pulley', 'B', '', '2', '', '', ''],
      ['Total', 'None, since a part has no price.', '', '', '', '', ''],
    ]);
  });
});

describe('a parts list as XLSX', () => {
  test('holds text as text', async () => {
    const cells = await xlsxCells(quotation(AT_RISK.map((text) => line(text))));
    expect(AT_RISK.map((_, at) => cells[`B${at + 2}`])).toEqual(AT_RISK.map((text) => [text, '@']));
  });

  test('holds amounts as numbers, unless a spreadsheet would round them', async () => {
    const cells = await xlsxCells(quotation([line('A', '0.10', '0.20')], '12345678901234.57'));
    expect([cells.E2, cells.F2, cells.F3]).toEqual([
      [0.1, '#,##0.00'],
      [0.2, '#,##0.00'],
      ['12345678901234.57', '@'],
    ]);
  });
});

test("a file is named after the belt, without a path's characters", () => {
  expect(fileNameOf(quotation([line('../25 T10/1250: "A"')]))).toBe('parts-25-T10-1250-A');
});

test.each([
  ['1204.50', 'EUR', '€1,204.50'],
  ['20.7', 'EUR', '€20.70'],
  ['12', 'EUR', '€12.00'],
  ['0.125', 'EUR', '€0.125'],
  ['1500', 'JPY', 'JP¥1,500'],
  ['12.345', 'KWD', 'KWD\u00a012.345'],
  ['9007199254740993.01', 'USD', 'US$9,007,199,254,740,993.01'],
])('%s %s reads %s', (amount, currency, text) => {
  expect(moneyText({ amount, currency })).toBe(text);
});

test('a list with a gap shows no sum', () => {
  expect(totalText(quotation([line('A', '1.00', '2.00'), line('B')]).list)).toBe('Partly priced');
  expect(totalText(quotation([line('B')]).list)).toBe('No price');
});

describe('side by side', () => {
  test('holds the chosen result and at most three more, and counts those that are gone', () => {
    const place = { pick: 'e', compare: ['d', 'gone', 'c', 'b', 'a', 'e'] };
    expect(choiceOf([...'abcde'], place, (key) => key)).toMatchObject({
      chosen: 'e',
      all: [...'abce'],
      missingCount: 1,
    });
  });

  test('keeps each frequency with its span, and drops a row that none fills', () => {
    const side = (span: string) =>
      [
        [
          'Fitting',
          [
            [`Frequency of the ${span} span`, '60 Hz'],
            ['Setting', null],
          ],
        ],
      ] as const;
    const cells = ['500\u00a0mm', '480\u00a0mm'].map((note) => ({ value: '60 Hz', note }));
    expect(rowsAcross(cells.map(({ note }) => side(note)))).toEqual([
      ['Fitting', [{ label: 'Frequency of the span', cells, isSame: false }]],
    ]);
  });
});
