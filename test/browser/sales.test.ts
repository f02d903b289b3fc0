import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { builtInData } from '../../src/built-in.js';
import { canonicalCatalogue } from '../../src/catalogue/canonical.js';
import { expectOneA4Page, findings } from './inspect.js';
import {
  addressOf,
  answered,
  choose,
  field,
  link,
  PHONE,
  rows,
  text,
  texts,
  usePages,
} from './pages.js';

const TOKEN = 'a-sales-token';

/** A belt costs 1 € a metre for each millimetre of width, and 5 € a piece; a pulley 12.50 €. */
function withPrices(data) {
  const currency = 'EUR';
  const beltPrices = data.belts.map(({ code, widths }) => ({
    code,
    surcharges: [],
    prices: widths.flatMap(({ widthMm, limits }) =>
      limits.map(({ variant }) => ({
        ...{ variant, widthMm, lengthMm: null, currency },
        ...{ perMetre: String(widthMm), perPiece: '5' },
      })),
    ),
  }));
  const pulleyPrices = data.profiles
    .filter(({ pulleyArticles }) => pulleyArticles.length > 0)
    .map(({ code, pulleyArticles }) => ({
      code,
      articlePrices: pulleyArticles.map(({ supplier, designation }) => ({
        ...{ supplier, designation, currency, perPiece: '12.5' },
      })),
    }));
  return canonicalCatalogue({ ...data, beltPrices, pulleyPrices });
}

const { open } = usePages({ data: withPrices(builtInData()), settings: { salesToken: TOKEN } });

/** Its first result is 16 mm wide and 1,200 mm long on two equal pulleys: 24.20 € + 25 €. */
const DRIVE =
  '/?tab=drive&torqueNm=10&driverSpeedRpm=1000&drivenSpeedRpm=1000&serviceFactor=1.5' +
  '&minCentreDistanceMm=500&maxCentreDistanceMm=500&minPitchDiameterMm=63&maxPitchDiameterMm=64' +
  '&filter.profiles=AT10&variants=V&orderBy=LIGHTEST';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const box = (page: Page) => page.getByRole('searchbox', { name: 'Designation' });

async function giveToken(page: Page, token: string) {
  await page.getByLabel('Sales token').fill(token);
  await page.keyboard.press('Enter');
}

async function signedIn(address: string, viewport?) {
  const page = await open(address, viewport);
  await page.locator('.session').click();
  await giveToken(page, TOKEN);
  await button(page, 'Sign out').waitFor();
  return answered(page);
}

async function saved(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function expectSound(page: Page) {
  expect(await findings(page)).toEqual([]);
  const { width } = page.viewportSize()!;
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
}

describe('the search box', () => {
  test('reads a designation, prices its replacements and leads on to a check', async () => {
    const page = await signedIn('/?designation=optibelt ALPHA V 32 AT10/3200-HF <b>red</b>');
    expect(await text(page, '#reading-title')).toContain('AT10, 32 mm wide, 3200 mm long');
    expect(await text(page, '.read-as .notices')).toMatch(/^Ignored: .*RED/);
    // 32 · 3.2 + 5.
    expect((await rows(page))[0]).toMatch(/32 AT10\/3200-HF .*The original.* €107\.40/);
    expect(await text(page, '.rejections')).toContain('a LINEAR belt is open-ended');
    await expectSound(page);
    expect((await saved(page, 'Save as CSV')).bytes.toString()).toMatch(/"Note","Ignored: .*RED/);

    await page.getByRole('checkbox', { name: 'Compare number 2' }).check();
    await link(page, 'Side by side').click();
    // At this width the cords may carry 1,080 N with a short joint, and 2,160 N with a full one.
    expect(await texts(page, '.sides tr')).toEqual(
      expect.arrayContaining([
        'To know The original Weaker',
        'Cords, against the original 100 % 50 %',
      ]),
    );
    await expectSound(page);
    await page.goBack();

    await link(page, 'Check a drive with it').click();
    expect(await addressOf(page)).toEqual({
      ...{ tab: 'check', belt: 'ALPHA-LV-AT10-HF', variant: 'V' },
      ...{ widthMm: '32', beltLengthMm: '3200' },
    });
    expect(await page.getByRole('status').innerText()).toMatch(/No result yet.*“Power”/);
  });

  test('asks which is meant, follows Back, and refuses text with no profile', async () => {
    const page = await open('/?tab=identify', PHONE);
    await box(page).waitFor();
    await page.keyboard.type('T5 100 red');
    await page.keyboard.press('Enter');
    expect(await text(await answered(page), '#reading-title')).toMatch(/^Which is meant/);
    expect(await addressOf(page)).toEqual({ tab: 'identify', designation: 'T5 100 red' });
    expect(await rows(page)).toEqual([]);
    await page.getByRole('link', { name: /100\smm long/ }).click();
    expect(await text(await answered(page), '#reading-title')).toBe('T5, 100 mm long');
    expect(await text(page, '.read-as .notices')).toContain('Ignored: “RED”');
    await page.goBack();
    await answered(page);
    expect(await box(page).inputValue()).toBe('T5 100 red');

    await box(page).fill('T10/1250');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: /^25\smm$/ }).click();
    expect(await text(await answered(page), '#details-title')).toContain('25 T10/1250');

    await box(page).fill('a red belt');
    await button(page, 'Identify').click();
    expect(await page.locator('.problem').innerText()).toContain('names no known tooth profile');
    expect(await page.locator('.read-as').count()).toBe(0);
    await expectSound(page);
  });
});

describe('prices', () => {
  test('come with the token, which stays in the tab, and go at once on signing out', async () => {
    const page = await answered(await open(DRIVE));
    const addresses: string[] = [];
    page.on('request', (request) => addresses.push(request.url()));
    expect(await text(page, 'main')).not.toMatch(/€|price|cheapest/i);
    expect(await page.locator('option[value=CHEAPEST]').count()).toBe(0);

    await button(page, 'Sign in').click();
    await giveToken(page, 'another');
    expect(await page.locator('dialog .problem').innerText()).toContain('This token is wrong');
    expect(await findings(page)).toEqual([]);
    await giveToken(page, TOKEN);
    await button(page, 'Sign out').waitFor();
    await page.reload();
    expect(await text(await answered(page), '.chosen .price')).toBe('€49.20 in all');
    expect(await page.locator('option[value=CHEAPEST]').count()).toBe(1);
    await expectSound(page);
    const kept = await page.context().storageState();
    expect(JSON.stringify([addresses, page.url(), await page.content(), kept])).not.toContain(
      TOKEN,
    );

    await page.route('**/graphql', (route) => route.abort());
    await button(page, 'Sign out').click();
    await button(page, 'Try again').waitFor();
    expect(await page.content()).not.toContain('49.20');
    expect(await page.evaluate('sessionStorage.length')).toBe(0);
  });

  test('a stranger is told how to see the cheapest, and a withdrawn token signs out', async () => {
    const page = await open(DRIVE.replace('LIGHTEST', 'CHEAPEST'), PHONE);
    await page.locator('.invitation').getByRole('button', { name: 'Sign in' }).click();
    await giveToken(page, TOKEN);
    expect(await text(await answered(page), '.chosen .price')).toBe('€49.20 in all');
    await expectSound(page);

    await page.route('**/graphql', (route) =>
      route.continue({ headers: { ...route.request().headers(), authorization: 'Bearer old' } }),
    );
    await field(page, 'Torque').fill('9');
    await page.getByText('does not accept your token any more').waitFor();
    await page.unroute('**/graphql');
    await page.reload();
    await link(page, 'Show recommended first').click();
    expect(await text(await answered(page), 'main')).not.toContain('€');
  });

  test('stand beside the results of every tab', async () => {
    const page = await signedIn('/?torqueNm=10&speedRpm=1000&beltLengthMm=2000');
    await link(page, 'Show cheapest first').click();
    const totals = (await texts(await answered(page), '.row .price b')).map((each) =>
      Number(each.slice(1)),
    );
    expect(totals.length).toBeGreaterThan(3);
    expect(totals).toEqual([...totals].sort((a, b) => a - b));
    for (const tab of ['Layout', 'Linear axis', 'Conveyor']) {
      await link(page, tab).click();
      await page.getByRole('heading', { name: tab, level: 1 }).waitFor();
      expect(await text(await answered(page), '.list')).toMatch(/€[\d.]+ in all|Partly priced/);
      expect(await text(page, '.parts-list')).toMatch(/€\d/);
    }
    await link(page, 'Check a drive').click();
    // 50 · 1.25 + 5.
    expect(await text(await answered(page), '.parts-list')).toContain('€67.50');
  });

  test('are on the sheet and in both files, whose workbook writer loads on demand', async () => {
    const page = await signedIn(`${DRIVE}&sheet=true`);
    expect(await texts(page, '.parts-list tbody tr')).toEqual([
      '1 × optibelt ALPHA V 16 AT10/1200-HF Optibelt €24.20 €24.20',
      expect.stringMatching(
        /^2 × \d+ AT10 \/ 20-2 Optibelt Driver pulley.*20 teeth.* €12.50 €25.00$/,
      ),
    ]);
    expect(await text(page, '.total')).toBe('Total €49.20');
    await expectOneA4Page(page);

    const csv = await saved(page, 'Save as CSV');
    expect(csv.name).toBe('parts-optibelt-ALPHA-V-16-AT10-1200-HF.csv');
    expect(csv.bytes.toString()).toContain('"Total",,,,,49.20,"EUR"');
    const [, xlsx] = await Promise.all([page.waitForRequest(/xlsx/), saved(page, 'Save as XLSX')]);
    expect(strFromU8(unzipSync(xlsx.bytes)['xl/worksheets/sheet1.xml']!)).toContain('<v>49.2</v>');
  });
});

test('four results go side by side by keyboard, in the address, and fit a phone', async () => {
  const page = await signedIn('/?tab=drive', PHONE);
  const codes = await texts(page, 'a.belt');
  const tick = (rank: number) => page.getByRole('checkbox', { name: `Compare number ${rank}` });
  for (const rank of [2, 3, 5]) await tick(rank).press('Space');
  expect(await tick(4).isDisabled()).toBe(true);
  await link(page, 'Side by side').press('Enter');
  await page.locator('#sides:focus').waitFor();
  await page.reload();
  const heads = (...ranks: number[]) => ranks.map((rank) => `Number ${rank} ${codes[rank - 1]}`);
  expect(await texts(await answered(page), '.sides thead th')).toEqual(heads(1, 2, 3, 5));
  expect(await text(page, '.sides')).toContain('Lowest total');
  await expectSound(page);

  expect(await text(page, '.sides')).toContain('Driven speed');
  await choose(page, 'Differences');
  expect(await text(page, '.sides')).not.toContain('Driven speed');
  await link(page, 'Remove number 1').press('Enter');
  expect(await texts(page, '.sides thead th')).toEqual(heads(2, 3, 5));
  await link(page, 'Details of number 5').press('Enter');
  await page.locator('#details:focus').waitFor();
  expect(await text(page, '.chosen .rank')).toBe('5');
  expect(await text(page, '.compare-bar')).toContain('3 ticked');
});
