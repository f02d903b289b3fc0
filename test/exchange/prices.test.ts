import fc from 'fast-check';
import { diffCatalogues } from '../../src/catalogue/changes.js';
import { codeBlocks } from '../support/examples.js';
import { examplePriceFiles } from '../support/made-up-prices.js';
import { AT10, BUILT_IN, EMPTY, EXPORTS, file, FORMATS, imported } from './support.js';
import { refusal, sheetRow, workbook } from './support.js';

const example = await imported(examplePriceFiles());
const into = example.data;
const pricesOf = (data, code = AT10) => data.beltPrices.find((row) => row.code === code)?.prices;
const list = (headings: string, ...rows: string[]) => [
  file('list.csv', `belt;variant;widthMm;${headings}`, ...rows.map((row) => `${AT10};V;${row}`)),
];
const json = (content: object) => [
  file('a.json', JSON.stringify({ formatVersion: 2, ...content })),
];

test('the example adds prices, and changes no belt or profile', () => {
  expect(example.warnings).toEqual([]);
  expect(new Set(diffCatalogues(BUILT_IN, into).map(({ entity }) => entity))).toEqual(
    new Set(['BELT_PRICES', 'PULLEY_PRICES']),
  );
});

test("the manual's list is read", async () => {
  const { data } = await imported([file('a.csv', codeBlocks('docs/prices.md', 'csv')[0]!)]);
  expect(pricesOf(data).map((row) => Object.values(row).join())).toEqual([
    'V,25,,EUR,12.5,24',
    'V,25,2000,EUR,,45',
    'V,32,,EUR,,',
  ]);
});

test.each(FORMATS)('any amount comes back whole from %s', async (format) => {
  const amount = fc
    .tuple(fc.oneof(fc.nat(20), fc.nat(999_999_999)), fc.stringMatching(/^\d{0,5}[1-9]$/))
    .map((parts) => parts.join('.'));
  const amounts = [...fc.sample(amount, { seed: 1, numRuns: 200 }), '0.000001', '1.204', '1204'];
  const prices = amounts.map((perMetre, at) => ({
    variant: 'V',
    widthMm: 25,
    lengthMm: 1000 + 10 * at,
    currency: 'EUR',
    perMetre,
  }));
  const { data } = await imported(json({ beltPrices: [{ code: AT10, prices }] }), { into });
  const back = await imported(await EXPORTS[format](data), { into: EMPTY });
  expect(back.data).toEqual(data);
  const read = pricesOf(back.data).filter(({ variant }) => variant === 'V');
  expect(read.map(({ perMetre }) => perMetre)).toEqual(amounts);
});

test.each([
  ['perMetre', '12,50 €', 'EUR', '12.5'],
  ['perMetre', '1.204,00\u00a0€', 'EUR', '1204'],
  ['perMetre', 'EUR 12.50', 'EUR', '12.5'],
  ['perMetre', '12,50 €/m', 'EUR', '12.5'],
  ['perMetre', '£7.05', 'GBP', '7.05'],
  ['perMetre', "CHF 1'204.–", 'CHF', '1204'],
  ['perMetre', 'US$1,204.00', 'USD', '1204'],
  ['Price (EUR/m)', '12,5', 'EUR', '12.5'],
  ['Price per metre (€)', '12,5', 'EUR', '12.5'],
  ['currency;perMetre', 'usd;$1,204.00', 'USD', '1204'],
  ['currency;perMetre', '€;100', 'EUR', '100'],
  ['currency;perMetre', 'SEK;1 204,50 kr', 'SEK', '1204.5'],
  ['currency;perMetre', 'JPY;￥1200', 'JPY', '1200'],
  ['currency;perMetre', 'EUR;POA', 'EUR', null],
])('%s of %s is read', async (headings, cells, currency, perMetre) => {
  const { data } = await imported(list(headings, `25;${cells}`));
  expect(pricesOf(data)).toMatchObject([{ currency, perMetre }]);
});

test.each([
  ['perMetre', ['25;$1,204.00'], /row 2: "\$" stands for several currencies/],
  ['perMetre', ['25;12.50'], /There is no column currency, which a new price needs/],
  ['currency;perMetre', ['25;EUR;$12.50'], /in EUR, but an amount is marked "\$"/],
  ['currency;Price (USD/m)', ['25;EUR;12.50'], /in EUR, but an amount is marked "USD"/],
  ['currency;perMetre', ['25;EUR;1,204'], /"1,204" may mean 1204 or 1.204/],
  ['currency;perMetre', ['25;EUR;-5'], /perMetre must be a decimal of 0 or more/],
  ['currency;perMetre', ['25;EUR;0.1234567'], /6 decimal places/],
  ['currency;perMetre', ['25;EUR;12-15'], /"12-15" is not an amount/],
  ['currency;perMetre', ['25;EUR;12 %'], /perMetre is money, but is marked "%"/],
  ['currency;perMetre', ['25;EUR;12 €/ft'], /priced per "ft"/],
  ['currency;perMetre', ['25;EUR;0'], /^suspicious.*would be quoted as free/],
  ['currency;perMetre', ['25;EURO5;1'], /must be an ISO 4217 code/],
  ['currency;Price', ['25;EUR;12'], /has no column perMetre or perPiece/],
  ['currency;perMetre', ['26;EUR;1'], /no listed width of 26 mm, only 16, 25, 32/],
  ['currency;perMetre', ['25;EUR;1', '32;USD;1', '50;USD;1'], /row 3.*has one currency/],
  ['currency;perMetre', ['25;EUR;1', '25;EUR;2'], /Duplicate widthMm: 25\. See also row 2/],
  ['lengthMm;currency;perPiece', ['25;1255;EUR;1'], /125.5 teeth/],
])('%s of %j is refused', async (headings, rows, message) => {
  expect(await refusal(list(headings, ...rows))).toEqual([expect.stringMatching(message)]);
});

test.each([
  [
    ['belt,variant,widthMm,perMetre', 'ALPHA-LV-AT10,V,25,1 €'],
    /no belt "ALPHA-LV-AT10". The near/,
  ],
  [['belt,variant,widthMm,perMetre', `${AT10},FLEX,25,1 €`], /not made as FLEX/],
  [['belt,fabric,Surcharge', 'ALPHA-FLEX-T10-RF,BACK,15 %'], /not made with the fabric "BACK"/],
  [['belt,fabric,percent', `${AT10},BACK,0.15`], /percent is 0.15, but fabric adds 1 to 200 %/],
  [['profile,supplier,designation,Price', 'T10,Nobody,X,1 €'], /no article "X" of "Nobody"/],
])('%j is refused', async (lines, message) => {
  expect(await refusal([file('a.csv', ...lines)])).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['#,##0.00\\ &quot;€&quot;', 'EUR'],
  ['[$£-809]#,##0.00', 'GBP'],
  ['_-* #,##0.00\\ [$CHF]_-;\\-* #,##0.00', 'CHF'],
  ['0.00&quot; €/m&quot;', 'EUR'],
])("a workbook's format %s names the currency", async (format, currency) => {
  const { data } = await imported([priceInFormat(format)]);
  expect(pricesOf(data)).toMatchObject([{ currency, perMetre: '12.3' }]);
});

test.each([
  ['0.00&quot; €/100 m&quot;', '100 m'],
  ['[$€-407]0.00&quot;/ft&quot;', 'ft'],
  ['0.00&quot; EUR per ft&quot;', 'ft'],
])("a workbook's format %s is no price of a metre", async (format, per) => {
  expect(await refusal([priceInFormat(format)], { into })).toEqual([
    expect.stringContaining(`The cell is priced per "${per}"`),
  ]);
});

test('a row of units names the currency, and what a price is for', async () => {
  const under = (unit: string) => [
    file('a.csv', 'belt;variant;widthMm;perMetre', `;;mm;${unit}`, `${AT10};V;25;12`),
  ];
  expect(pricesOf((await imported(under('GBP/m'))).data)).toMatchObject([
    { currency: 'GBP', perMetre: '12' },
  ]);
  expect(await refusal(under('USD'), { into })).toEqual([
    expect.stringContaining('stored prices that would remain are in EUR'),
  ]);
  expect(await refusal(under('€/ft'), { into })).toEqual([
    expect.stringMatching(/row 2, column perMetre.*prices per "ft"/),
  ]);
});

function priceInFormat(format: string) {
  const styles = `<s><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></s>`;
  const rows =
    sheetRow('belt', 'variant', 'widthMm', 'perMetre') +
    sheetRow(AT10, 'V', 25, '<c s="1"><v>12.300000000000001</v></c>');
  return workbook(rows, { extra: { 'xl/styles.xml': styles } });
}

describe('stored prices', () => {
  test('stay through files that hold none, unless those replace the catalogue', async () => {
    const files = await EXPORTS.csv(BUILT_IN);
    expect((await imported(files, { into })).data).toEqual(into);
    const replaced = await imported(files, { into, replace: true });
    expect(replaced.data).toEqual(BUILT_IN);
    expect(replaced.warnings).toEqual([
      expect.stringMatching(/^note: \d+ stored prices are removed/),
    ]);
  });

  test('are replaced for the variant named, with a note of those that go', async () => {
    const { data, warnings } = await imported(list('perMetre', '25;9 €'), { into });
    const ofVariant = (from, name) => pricesOf(from).filter(({ variant }) => variant === name);
    expect(ofVariant(data, 'V')).toMatchObject([{ perMetre: '9', perPiece: '24' }]);
    expect(ofVariant(data, 'LINEAR')).toEqual(ofVariant(into, 'LINEAR'));
    expect(warnings).toEqual([
      `note: 6 stored prices are removed (6 of ${AT10}): the files replace the lists that held them.`,
    ]);
  });

  test('go with their width or article', async () => {
    const belt = BUILT_IN.belts.find(({ code }) => code === AT10)!;
    const profile = BUILT_IN.profiles.find(({ code }) => code === 'AT10')!;
    const files = json({
      belts: [{ ...belt, widths: belt.widths.slice(1) }],
      profiles: [{ ...profile, pulleyArticles: profile.pulleyArticles.slice(1) }],
    });
    const { data, warnings } = await imported(files, { into });
    expect(pricesOf(data)).toEqual(pricesOf(into).filter(({ widthMm }) => widthMm !== 16));
    expect(warnings).toEqual([
      `note: 3 stored prices are removed (2 of ${AT10}, 1 of AT10): their size, fabric or pulley is gone.`,
    ]);
  });

  test('keep their currency, and lend no amount to another', async () => {
    const dollars = list('currency;perMetre', '25;USD;9');
    expect(await refusal(dollars, { into })).toEqual([
      expect.stringContaining('stored prices that would remain are in EUR'),
    ]);
    const few = await imported(list('currency;perMetre;perPiece', '25;EUR;8;24'));
    expect(pricesOf((await imported(dollars, { into: few.data })).data)).toMatchObject([
      { currency: 'USD', perMetre: '9', perPiece: null },
    ]);
  });

  test('are cleared by null', async () => {
    const files = json({
      beltPrices: [{ code: AT10.toLowerCase(), prices: null, surcharges: null }],
    });
    expect(pricesOf((await imported(files, { into })).data)).toBeUndefined();
  });
});

test('whatever a cell or JSON value holds, it is read or refused', async () => {
  const pieces = fc.constantFrom(...'1 0 204 , . - € $ % / m e EUR kr'.split(' '), ' ');
  const texts = fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join(''));
  const row = { variant: 'V', widthMm: 25, lengthMm: 1000, currency: 'EUR', perPiece: '1' };
  const files = fc.oneof(
    fc.tuple(texts, texts).map((cells) => list('currency;perMetre', `25;${cells.join(';')}`)),
    fc
      .tuple(fc.constantFrom('code', ...Object.keys(row)), fc.jsonValue({ maxDepth: 1 }))
      .map(([name, value]) =>
        name === 'code' ? { code: value } : { code: AT10, prices: [{ ...row, [name]: value }] },
      )
      .map((record) => json({ beltPrices: [record] })),
  );
  await fc.assert(
    fc.asyncProperty(files, async (given) => {
      const { data, name = 'ImportRefusedError' } = await imported(given).catch((error) => error);
      expect(name).toBe('ImportRefusedError');
      for (const { perMetre, currency } of (data && pricesOf(data)) ?? []) {
        expect(`${perMetre ?? 1} ${currency}`).toMatch(/^\d+(\.\d*[1-9])? [A-Z]{3}$/);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
