import { AT10, file, imported, refusal, sheetRow, workbook } from './support.js';

const csv = (...lines: string[]) => [file('a.csv', ...lines)];
const PRICES = ['belt;variant;widthMm;currency;Price per metre', `${AT10};V;25;EUR;1250,00`];
const RATINGS = ['belt;speedRpm;specificForceNPerMm', `${AT10};0;7.5`, `${AT10};1000;4.971`];
const WIDTHS = [
  'belt;widthMm;weightKgPerM;V.allowableCordForceN;LINEAR.allowableCordForceN;V_SHORT_JOINT.allowableCordForceN',
  `${AT10};25;0.14;1730;3460;860`,
];
const SPEED = ['code;maxBeltSpeedMPerS', `${AT10};100`];
const SURCHARGES = ['belt;fabric;Surcharge', `${AT10};BACK;15`];
const TABLES = { PRICES, RATINGS, WIDTHS, SPEED, SURCHARGES };
type Name = keyof typeof TABLES;

const withColumn = ([header, ...rows]: string[], heading: string, cell: string) =>
  csv(`${header};${heading}`, ...rows.map((row) => `${row};${cell}`));
const places = (table: string[], text: string) => [
  csv(text, ...table),
  csv(...table, `* Note ${text}`),
  withColumn(table, 'Remarks', text),
];

describe('a column of units', () => {
  test('is read for the figure on its left', async () => {
    // 100 · 0.3048
    const speed = await imported(withColumn(SPEED, 'Unit', 'ft/s'));
    expect(speed.belt(AT10).maxBeltSpeedMPerS).toBe(30.48);
    const sheet = workbook(sheetRow('code', 'v max', 'Einheit') + sheetRow(AT10, 90, 'm/min'));
    expect((await imported([sheet])).belt(AT10).maxBeltSpeedMPerS).toBe(1.5);
    const { belt } = await imported(
      csv('belt;n;Unit;Force;Unit', `${AT10};0;1/min;75;N/cm`, `${AT10};1000;rpm;4.97;N/mm`),
    );
    expect(belt(AT10).speedRatings.map((row) => row.specificForceNPerMm)).toEqual([7.5, 4.97]);
  });

  test('may stand beside a cell with no figure', async () => {
    const other = 'ALPHA-LV-T5K6-ST';
    const { belt } = await imported(
      csv(`${SPEED[0]};Unit`, `${AT10};-;ft/s`, `${other};5E+01;m/s`),
    );
    expect([AT10, other].map((code) => belt(code).maxBeltSpeedMPerS)).toEqual([null, 50]);
    const { data } = await imported(
      withColumn([...PRICES, `${AT10};V;32;EUR;POA`], 'Unit', 'per m'),
    );
    expect(data.beltPrices[0]!.prices.map((row) => row.perMetre)).toEqual(['1250', null]);
  });

  test.each<[Name, string, string, string]>([
    [
      'PRICES',
      'Unit',
      'per 100 m',
      'says "per 100 m", while "Price per metre" is read in EUR per metre',
    ],
    ['PRICES', 'Unit', 'ft', 'says "ft"'],
    ['PRICES', 'Unit', 'USD/m', 'says "USD"'],
    ['PRICES', 'ME', 'Stk', 'says "Stk"'],
    ['PRICES', 'PE', '100', 'says "100"'],
    ['PRICES', 'Preiseinheit', '100 m', 'says "100 m"'],
    ['PRICES', 'UoM', 'Bund', '"Bund" is not one that its figures are read in'],
    ['SPEED', 'Unit', 'km/h', 'says "km/h"'],
    ['RATINGS', 'Unit', 'N/mm²', 'is not one that'],
    ['WIDTHS', 'Unit', 'kN', 'says "kN"'],
    ['SURCHARGES', 'Unit', 'EUR', 'is not one that'],
  ])('of %s, %s, refuses %s', async (name, heading, cell, cause) => {
    const problems = await refusal(withColumn(TABLES[name], heading, cell), { force: true });
    expect(problems).toEqual([expect.stringContaining(cause)]);
    expect(problems[0]).toContain(`error: a.csv, row 2, column ${heading}:`);
  });

  test.each([
    ['a printed unit', ['code;v max (m/s);Unit', `${AT10};100;ft/s`]],
    ['a gap', [`${RATINGS[0]};Unit`, `${AT10};0;7.5;N/cm`, `${AT10};1000;4.971;`]],
    ['another column between', ['code;maxBeltSpeedMPerS;colour;Unit', `${AT10};100;red;ft/s`]],
    ['a second column that fits', ['code;thicknessMm;cordDiameterMm;Unit', `${AT10};4.5;0.04;in`]],
  ])('is not read past %s', async (_, lines) => {
    expect(await refusal(csv(...lines), { force: true })).toContainEqual(
      expect.stringMatching(/^error: a.csv, row 2, column Unit: This cell gives a unit/),
    );
  });

  test.each(['m', 'per metre', 'EUR/m', '€ je lfm', '1', '-'])(
    'may confirm a price: %s',
    async (cell) => {
      const { data, warnings } = await imported(withColumn(PRICES, 'Unit', cell));
      expect(data.beltPrices[0]!.prices).toMatchObject([{ perMetre: '1250', currency: 'EUR' }]);
      expect(warnings).toEqual([]);
    },
  );
});

test.each<[Name, string, string]>([
  ['PRICES', 'Prices in EUR per 100 m', 'per 100 m'],
  ['PRICES', 'Preise je 100 m', 'je 100 m'],
  ['PRICES', 'Preise pro 100 lfm', 'pro 100 lfm'],
  ['PRICES', 'EUR/100m', 'EUR/100m'],
  ['PRICES', 'Prices are for 100 m', 'Prices are for 100 m'],
  ['PRICES', 'priced per foot', 'per foot'],
  ['PRICES', 'sold by the yard', 'by the yard'],
  ['PRICES', 'per roll', 'per roll'],
  ['PRICES', 'per piece', 'per piece'],
  ['PRICES', 'je Meter und 10 mm Breite', 'und 10 mm Breite'],
  ['PRICES', 'Preise für 10 mm Riemenbreite', 'für 10 mm Riemenbreite'],
  ['PRICES', 'PE 100', 'PE 100'],
  ['PRICES', 'Preiseinheit: 100 m', 'Preiseinheit: 100 m'],
  ['PRICES', 'Prices in cents', 'in cents'],
  ['PRICES', 'ALL PRICES IN USD', 'USD'],
  ['PRICES', 'Widths in inches', 'inches'],
  ['RATINGS', 'Tooth forces AT10 N/cm', 'N/cm'],
  ['RATINGS', 'Forces [N/10 mm]', 'N/10 mm'],
  ['RATINGS', 'in N·cm⁻¹', 'N/cm'],
  ['RATINGS', 'lbf per inch', 'lbf per inch'],
  ['RATINGS', 'Werte je cm Riemenbreite', 'je cm'],
  ['RATINGS', 'Values for 10 mm belt width', 'for 10 mm belt width'],
  ['RATINGS', 'Speeds in 1/s', '1/s'],
  ['WIDTHS', 'Forces in kN', 'kN'],
  ['WIDTHS', 'Weights per foot', 'per foot'],
  ['WIDTHS', 'Maße in Zoll', 'Zoll'],
  ['SPEED', 'Speeds in feet per second', 'feet per second'],
  ['SURCHARGES', 'Surcharges in EUR', 'Surcharges in EUR'],
])('%s with the title, footnote or remark "%s" is suspicious', async (name, text, words) => {
  for (const files of places(TABLES[name], text)) {
    const grave = (await refusal(files)).filter((line) => !line.startsWith('note'));
    expect(grave).toEqual([
      expect.stringContaining(`This text is skipped, but it says "${words}"`),
    ]);
    expect(grave[0]).toMatch(/^suspicious: a.csv, row \d, column /);
  }
});

test.each<[Name, string]>([
  ['PRICES', 'Price list 2027 in EUR per metre, valid per 1 May'],
  ['PRICES', 'ALL PRICES NET'],
  ['PRICES', 'Prices for belts, per belt width'],
  ['PRICES', 'Prices for 25 mm belts, sold in metres'],
  ['PRICES', 'Rolls of 100 m, least order 50 USD'],
  ['PRICES', 'ST'],
  ['PRICES', 'Maße in mm, um Verwechslung zu vermeiden'],
  ['RATINGS', 'Forces in N/mm, per tooth and per mm of width'],
  ['RATINGS', 'Was 75 N/cm in the old sheet'],
  ['RATINGS', 'Prices per metre are on another sheet'],
  ['RATINGS', 'HP'],
  ['WIDTHS', 'Inch belts, PAZ/PAR, in stock, weight per metre'],
  ['SPEED', 'Dimensions in inches'],
  ['SURCHARGES', 'Price list in EUR per metre'],
])('%s with "%s" is read as without it', async (name, text) => {
  const { data } = await imported(csv(...TABLES[name]));
  for (const files of places(TABLES[name], text))
    expect((await imported(files)).data).toEqual(data);
});

test('a title may name the unit that the headings or cells have', async () => {
  for (const table of [
    ['belt;speedRpm;Force (N/10 mm)', `${AT10};0;75`, `${AT10};1000;50`],
    [RATINGS[0]!, `${AT10};0;75 N/cm`, `${AT10};1000;50 N/cm`],
  ]) {
    const { belt } = await imported(csv('Forces in N/cm, per cm of width', ...table));
    expect(belt(AT10).speedRatings.map((row) => row.specificForceNPerMm)).toEqual([7.5, 5]);
  }
});

test('a title gives the currency of a list that names none', async () => {
  const { data } = await imported(
    csv('Prices in USD', 'belt;variant;widthMm;perMetre', `${AT10};V;25;9`),
  );
  expect(data.beltPrices[0]!.prices).toMatchObject([{ currency: 'USD', perMetre: '9' }]);
});

const sheet = (lines: string[]) => lines.map((line) => sheetRow(...line.split(';'))).join('');

test.each([
  ['an upper heading', csv(';;N/cm', ...RATINGS), 'a.csv, row 1, column specificForceNPerMm'],
  ['a label and its value', csv('Preiseinheit;100', ...PRICES), 'a.csv, row 1, column variant'],
  [
    'a row of units',
    csv(PRICES[0]!, ';;mm;;EUR je 100 m', PRICES[1]!),
    'a.csv, row 2, column Price per metre',
  ],
  ['a remark in the header', withColumn(PRICES, 'per 100 m', ''), 'a.csv, row 1, column per 100 m'],
  [
    'a title of a table on its side',
    csv('Forces in N/cm', `belt;${AT10}`, 'speedRpm;0;1000', 'specificForceNPerMm;7.5;4.971'),
    'a.csv, row 1, column A',
  ],
  [
    'a line below blocks',
    csv(
      `${RATINGS[0]};speedRpm;specificForceNPerMm`,
      `${AT10};0;7.5;1000;4.971`,
      'All in N/cm;;;;',
    ),
    'a.csv, row 3, column belt',
  ],
  ["a file's name", [file('prices_per_100m.csv', ...PRICES)], 'prices_per_100m.csv'],
  [
    "a sheet's name",
    [workbook(sheet(RATINGS), { name: 'Forces N-cm' })],
    'book.xlsx, sheet Forces N-cm',
  ],
  [
    'a cover sheet',
    [workbook(sheet(PRICES), { others: [{ name: 'Terms', xml: sheetRow('Prices per 100 m') }] })],
    'book.xlsx, sheet Terms, row 1, column A',
  ],
])('%s is checked too', async (_, files, place) => {
  const grave = (await refusal(files)).filter((line) => !line.startsWith('note'));
  expect(grave).toEqual([expect.stringContaining(`: ${place}: This `)]);
});
