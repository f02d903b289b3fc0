// PDFs as another program typesets them: embedded fonts, wrapped cells and real raised digits.
import { readDataSheets } from '../../src/index.js';
import { ENDLESS, fileOf, GUIDED } from '../exchange/sheets/made-up.js';
import { asHtml, sheetOf, type Style } from '../exchange/sheets/sheet.js';
import { launchChromium } from './chromium.js';

const LAYOUTS: [string, Style][] = [
  ['body { font: 9pt sans-serif } td { border: 1px solid; padding: 1px 8px }', { pairs: 3 }],
  [
    'body { font: 7pt serif; columns: 2 } table { break-inside: avoid } td { text-align: center; padding: 0 4px }',
    { german: true },
  ],
  [
    'body { font: 11pt sans-serif; width: 110mm } td { padding: 0 4px }',
    { german: true, pairs: 1 },
  ],
  [
    'body { font: 8pt serif } td { padding: 0 5px; text-align: right }',
    { pairs: 0, widthsDown: true, marks: '.,' },
  ],
];

test('sheets that Chromium prints are read', async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    for (const [css, style] of LAYOUTS) {
      const files: { name: string; bytes: Buffer }[] = [];
      for (const made of [GUIDED, ENDLESS]) {
        const row = (cells: string[]) =>
          `<tr>${cells.map((cell) => `<td colspan="${cells.length > 1 ? 1 : 6}">${asHtml(cell)}`).join('')}`;
        const tables = sheetOf(made, style).map(
          (block) => `<table>${block.map(row).join('')}</table>`,
        );
        await page.setContent(`<!doctype html><style>${css}</style>${tables.join('<br>')}`);
        files.push({ name: css, bytes: await page.pdf({ format: 'A4' }) });
      }
      const { sheets } = await readDataSheets(files);
      expect(
        sheets.flatMap(({ problems }) => problems.filter(({ severity }) => severity !== 'NOTE')),
      ).toEqual([]);
      expect(sheets.map(({ file }) => JSON.parse(file!))).toEqual([GUIDED, ENDLESS].map(fileOf));
    }
  } finally {
    await browser.close();
  }
});
