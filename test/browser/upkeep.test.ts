import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { builtInData } from '../../src/built-in.js';
import type { CatalogueStore } from '../../src/catalogue/store.js';
import { exportJson } from '../../src/exchange/index.js';
import { ENDLESS, GUIDED } from '../exchange/sheets/made-up.js';
import { content, pdf, typeset } from '../exchange/sheets/pdf.js';
import { sheetOf, TEXTS } from '../exchange/sheets/sheet.js';
import { AT10, codesOf, FLEX_T10, FLEX_T20, T10K13, T5K6 } from '../support/catalogue.js';
import { freshDataDir, removeDataDirs } from '../support/embedded.js';
import { startTestServer } from '../support/server.js';
import { changeFirstBelt, closeStores, openAt, renameFirstBelt } from '../support/stores.js';
import { brokenUnits, findings } from './inspect.js';
import { answered, choose, DESKTOP, link, PHONE, rows, text, texts, usePages } from './pages.js';

const TOKEN = 'a-token-for-these-tests';
const options = { store: null! as CatalogueStore, settings: { adminToken: TOKEN } };
beforeAll(async () => void (options.store = await openAt(await freshDataDir())));
const { open, server } = usePages(options);
afterEach(() => options.store.write(builtInData));
afterAll(() => closeStores().then(removeDataDirs));

const stored = () => options.store.catalogue;
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const isOff = async (page: Page, name: string) =>
  (await button(page, name).getAttribute('aria-disabled')) === 'true';

async function signIn(page: Page, token = TOKEN) {
  await page.getByLabel('Admin token').fill(token);
  await page.keyboard.press('Enter');
}

async function signedIn(tab = 'import') {
  const page = await open(`/upkeep#${tab}`);
  await signIn(page);
  await page.locator('#title').waitFor();
  return page;
}

async function drop(page: Page, files: Record<string, string | Buffer>) {
  const list = Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]);
  const dataTransfer = await page.evaluateHandle((list: any[]) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of list) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, list);
  await page.dispatchEvent('.drop-zone', 'drop', { dataTransfer });
}

async function save(page: Page, action = 'Save') {
  const next = stored().revision.number + 1;
  await button(page, action).click();
  await page.getByText(`Saved as revision ${next}.`).waitFor();
}

/** No axe finding or broken unit, and no wider than a phone. SCREENSHOTS names a picture folder. */
async function inspect(page: Page, name: string) {
  for (const viewport of [PHONE, DESKTOP]) {
    await page.setViewportSize(viewport);
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${viewport.width}.png` });
    }
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(viewport.width);
    expect(await brokenUnits(page)).toEqual([]);
  }
  expect(await findings(page)).toEqual([]);
}

test('a dropped sheet is shown beside its text, saved, and then ranked', async () => {
  const { code } = GUIDED.belt;
  const page = await signedIn();
  await inspect(page, 'start');
  await drop(page, { 'AT20K8.pdf': pdf([content(typeset(sheetOf(GUIDED)))]) });
  await page.getByText('Step 1 of 2: reading 1 data sheet').waitFor();
  await page.locator('.data-sheet').waitFor();
  expect(await texts(page, '.sheet-text li')).toContainEqual(
    expect.stringMatching(/Tooth pitch.* 20 mm pitch 20 mm$/),
  );
  expect(await texts(page, '[aria-label=Widths] tbody tr')).toContainEqual(
    expect.stringMatching(/^60 0\.455 7500 3750 1500 /),
  );
  await page.getByLabel('Width', { exact: true }).selectOption({ index: 2 });
  expect(await page.locator('.data-sheet .series').count()).toBe(3);
  await page.locator('.belt-preview').evaluate((element) => element.scrollIntoView());
  await inspect(page, 'sheet');
  expect(stored().belt(code)).toBeUndefined();

  await save(page);
  await inspect(page, 'saved');
  await page.goto(`${server().url}/?powerKw=5&speedRpm=500&profiles=AT20K8`);
  expect(await rows(await answered(page))).toContainEqual(expect.stringContaining(code));
});

test('a bad replace says what it loses, and is undone from the history', async () => {
  const before = exportJson(stored().data);
  const good = stored().revision.number;
  const page = await signedIn();
  const data = builtInData();
  const belts = data.belts.filter(({ code }) => code === AT10);
  const file = JSON.parse(exportJson({ ...data, belts }));
  delete file.belts[0].colour;
  await drop(page, { 'one-belt.json': JSON.stringify(file) });
  await page.getByText('There is nothing to save.').waitFor();
  await choose(page, 'Replace all');
  await page.locator('.losses').waitFor();
  expect(await texts(page, '.losses dl div')).toEqual([
    `4 belts ${FLEX_T10} ${FLEX_T20} ${T10K13} ${T5K6}`,
    `Old figures of 1 belt ${AT10}`,
  ]);
  expect(await isOff(page, 'Replace the catalogue')).toBe(true);
  await page.getByLabel('I mean to remove 4 belts and overwrite 1 belt.').check();
  await inspect(page, 'replace');
  await save(page, 'Replace the catalogue');
  expect(codesOf(stored().belts)).toEqual([AT10]);

  await link(page, 'History').click();
  await page.locator('summary', { hasText: AT10 }).click();
  await page.locator('summary', { hasText: T5K6 }).click();
  await button(page, 'Show more').waitFor();
  const figureCount = Number(/(\d+) figures/.exec(await text(page, '[open] summary'))![1]);
  await inspect(page, 'history');
  await button(page, 'Show more').click();
  await page.locator('tbody tr').nth(100).waitFor();
  expect(await page.locator('tbody tr').count()).toBe(Math.min(figureCount, 200));
  await page.locator('.revisions button').nth(1).click();
  await button(page, 'Restore this revision…').click();
  await page.getByText(`Takes back revision ${good + 1}`).waitFor();
  await save(page, `Restore revision ${good}`);
  expect(exportJson(stored().data)).toBe(before);
});

test('a save after someone else’s overwrites nothing, and can be previewed again', async () => {
  const page = await signedIn('catalogue');
  await button(page, 'Delete this belt…').waitFor();
  await inspect(page, 'belts');
  await button(page, 'Delete this belt…').click();
  await page.locator('.losses').waitFor();
  expect(await text(page, '.losses dl')).toBe(`1 belt ${FLEX_T10}`);
  const { revision } = await options.store.write(renameFirstBelt('Theirs'));
  await button(page, 'Delete the belt').click();
  await page.getByText(`Someone else saved revision ${revision.number} meanwhile.`).waitFor();
  expect(stored().belt(FLEX_T10)?.name).toBe('Theirs');
  await inspect(page, 'conflict');

  await button(page, 'Preview again').click();
  await save(page, 'Delete the belt');
  expect(stored().belt(FLEX_T10)).toBeUndefined();
  await button(page, 'Undo…').click();
  await save(page, `Restore revision ${revision.number}`);
  expect(stored().belt(FLEX_T10)?.name).toBe('Theirs');
});

test('a problem names its cell, a file’s text stays text, and a stronger belt is named', async () => {
  const page = await signedIn();
  const name = '<img src=x>.csv';
  await drop(page, { [name]: `code,minPulleyTeeth\n${AT10},<b>few</b>\n` });
  await page.getByText('This cannot be saved').waitFor();
  expect(await text(page, '.problems .place')).toBe(`Row 2 · minPulleyTeeth ${name}`);
  expect(await text(page, '.problems li')).toContain('<b>few</b>');
  expect(await page.locator('main img').or(button(page, 'Save')).count()).toBe(0);
  await inspect(page, 'error');

  const { maxBeltSpeedMPerS: old } = stored().belt(AT10)!;
  await drop(page, { [name]: `code,maxBeltSpeedMPerS\n${AT10},${old! + 5}\n` });
  await page.locator('.stronger').waitFor();
  expect(await text(page, '.stronger dt')).toBe(AT10);
  expect(await texts(page, '.changes :is(del, ins)')).toEqual([`${old} m/s`, `${old! + 5} m/s`]);
  await inspect(page, 'stronger');
});

test('long figures keep their units, in reasons and in a narrow table', async () => {
  const page = await signedIn();
  const file = JSON.parse(exportJson(stored().data));
  const belt = file.belts.find(({ code }) => code === AT10);
  belt.hardnessShoreA = 85;
  belt.widths.at(-1).limits[0].allowableCordForceN = 123456.75;
  belt.widths.at(-1).breakingForceN = 456789.25;
  belt.speedRatings[0].specificForceNPerMm = 12.34567;
  await drop(page, { 'stronger.json': JSON.stringify(file) });
  await page.locator('.data-sheet').waitFor();
  expect(await text(page, '.stronger')).toMatch(/cord force .* from \d+ N to 12345\d/);
  expect(await texts(page, '.changes ins')).toEqual(
    expect.arrayContaining(['85 Shore A', '123456.75 N', '12.34567 N/mm']),
  );
  await inspect(page, 'units');
});

test('a misprint in one of two sheets is shown on its line, and must be confirmed', async () => {
  const misprinted = structuredClone(ENDLESS);
  misprinted.belt.widths[2].limits[0].allowableCordForceN = 2900;
  const page = await signedIn();
  await drop(page, {
    'good.txt': TEXTS.tabs(sheetOf(GUIDED)),
    'misprinted.txt': TEXTS['marks glued on'](sheetOf(misprinted)),
    'letter.md': 'Dear customer',
  });
  await page.getByText('“Download the workbook” gives the template').waitFor();
  await button(page, 'Remove letter.md').click();
  expect(await isOff(page, 'Save')).toBe(true);
  await inspect(page, 'suspicious');
  await page.locator('.problems .link').first().click();
  await page.locator('.data-sheet', { hasText: ENDLESS.belt.code }).waitFor();
  expect(await text(page, '.doubted[aria-current=true] samp')).toContain('2900');
  await inspect(page, 'line');
  await page.getByLabel('I have checked the').check();
  await save(page);
  expect(stored().belt(ENDLESS.belt.code)?.widths[2]?.limits[0]?.allowableCordForceN).toBe(2900);
});

test('a downloaded workbook takes a later change back, and a range and prices are added', async () => {
  const page = await signedIn();
  const downloading = page.waitForEvent('download');
  await button(page, 'Download the workbook').click();
  const download = await downloading;
  const name = `catalogue-revision-${stored().revision.number}.xlsx`;
  expect(download.suggestedFilename()).toBe(name);
  await options.store.write(changeFirstBelt(() => ({ colour: 'pink' })));
  const buffer = fs.readFileSync(await download.path());
  await page.getByLabel('Drop files').setInputFiles({ name, mimeType: 'application/zip', buffer });
  await page.locator('.changes').waitFor();
  expect(await texts(page, '.changes del')).toEqual(['pink']);

  await page.getByRole('button', { name: 'Mulco' }).click();
  await button(page, 'Show more').click();
  await page.locator('.changes summary').nth(39).waitFor();
  expect(new Set(await texts(page, '.changes summary')).size).toBe(40);
  await save(page);
  expect(stored().belts).toHaveLength(5 + 37);

  const prices = fs.readFileSync('docs/guides/made-up-prices/prices.csv', 'utf8');
  await drop(page, { 'prices.csv': prices });
  await page.locator('summary', { hasText: FLEX_T10 }).click();
  await page.locator('.changes ins').first().waitFor();
  expect(await text(page, '.changes tbody')).toMatch(/width 12 mm €20\.70 /);
  await inspect(page, 'prices');
  await save(page);
  expect(codesOf(stored().data.beltPrices)).toContain(FLEX_T10);

  await drop(page, { 'prices.csv': prices.replace('20.70,12.00', '1234.50,12.125') });
  await page.locator('.changes del').first().waitFor();
  expect(await texts(page, '.changes :is(del, ins)')).toEqual([
    '€20.70',
    '€1,234.50',
    '€12.00',
    '€12.125',
  ]);
  await inspect(page, 'dearer');
});

test('the token is in no address, and lasts until one signs out or leaves the tab', async () => {
  const page = await open('/');
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  await link(page, 'Catalogue upkeep').click();
  await signIn(page, 'wrong');
  await page.getByText('This is not the admin token').waitFor();
  await inspect(page, 'sign-in');
  await signIn(page);
  await link(page, 'History').click();
  await page.reload();
  await page.locator('.revisions button').first().waitFor();
  expect([...addresses, page.url()].join()).not.toContain(TOKEN);
  expect(JSON.stringify(await page.context().storageState())).not.toContain(TOKEN);
  await button(page, 'Sign out').click();
  await page.getByLabel('Admin token').waitFor();
  expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toContain(TOKEN);
});

test('with no token set, the page says how to set one', async () => {
  const closed = await startTestServer();
  try {
    const page = await open(`${closed.url}/upkeep/`);
    await page.getByText('PITCHLINE_ADMIN_TOKEN=').waitFor();
    expect(await page.locator('input').count()).toBe(0);
    await inspect(page, 'no-token');
  } finally {
    await closed.close();
  }
});
