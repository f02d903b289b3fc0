import type { Page, Route } from 'playwright-core';
import { startTestServer } from '../support/server.js';
import { addressOf, answered, choose, field, remarksOn, rows, text, usePages } from './pages.js';

const { open } = usePages();
const QUESTION = '/?forceN=100&speedRpm=1000';
const stateOf = (page: Page) => page.locator('.results').getAttribute('data-state');
const problemShown = (page: Page) => page.locator('.problem').first().waitFor();

async function expectOutdated(page: Page) {
  expect(await stateOf(page)).toBe('outdated');
  expect(
    await page
      .locator('.results')
      .evaluate((results: HTMLElement) => [results.inert, getComputedStyle(results).opacity]),
  ).toEqual([true, '0.3']);
}

describe('numbers', () => {
  test('takes a decimal comma', async () => {
    const page = await open('/');
    await field(page, 'Power').fill('2,5');
    expect(await field(await answered(page), 'Power').inputValue()).toBe('2,5');
    expect((await addressOf(page)).powerKw).toBe('2.5');
  });

  test('asks what 1,500 means', async () => {
    const page = await answered(await open(QUESTION));
    await field(page, 'Force').fill('1,500');
    expect(await remarksOn(page, 'Force')).toBe('Which do you mean? Use 1.5 N Use 1500 N');
    await expectOutdated(page);
    await page.getByRole('button', { name: 'Use 1500 N' }).click();
    expect(await text(await answered(page), '#details')).toContain('Design load 1500 N');
  });

  test('says how it read 1.500', async () => {
    const page = await open(QUESTION);
    await field(page, 'Force').fill('1.500');
    expect(await remarksOn(page, 'Force')).toBe('Read as 1.5 N. Use 1500 N');
  });
});

describe('units', () => {
  test('shows US units, and switches back with no drift', async () => {
    const page = await answered(await open('/'));
    const [address, metric] = [await addressOf(page), await rows(page)];
    for (let turn = 0; turn < 3; turn++) {
      await choose(page, 'US');
      expect(await field(page, 'Power').inputValue()).toBe('2.0115');
      expect(await field(page, 'Pulley Ø up to').inputValue()).toBe('3.1496');
      expect(await addressOf(page)).toEqual({ ...address, units: 'us' });
      expect(await text(page, '#details .facts')).toMatch(
        /Design load \d+ lbf .* Usable power [\d.]+ hp/,
      );
      await field(page, 'Power').click();
      await choose(page, 'Metric');
    }
    expect(await field(page, 'Power').inputValue()).toBe('1.5');
    expect([await addressOf(page), await rows(page)]).toEqual([address, metric]);
  });

  test('keeps the address metric when US units are typed', async () => {
    const page = await open('/?units=us');
    await field(page, 'Power').fill('10');
    await field(page, 'Pulley Ø up to').fill('3');
    expect(await addressOf(page)).toMatchObject({
      powerKw: '7.45699871582',
      'pulley.maxPitchDiameterMm': '76.2',
    });
    await page.reload();
    expect(await field(page, 'Power').inputValue()).toBe('10');
    expect(await field(page, 'Pulley Ø up to').inputValue()).toBe('3');
  });
});

describe('errors', () => {
  test.each([
    ['Force', '', /^This is needed/],
    ['Force', 'lots', /^Enter a number/],
    ['Speed', '-5', /^Must be .*0 or more, but is -5/],
    ['Service factor', '0.5', /^Must be .*1/],
    ['Pulley Ø up to', '9000', /^Must be .*5000, but is 9000/],
  ])('%s of "%s" is refused beside its field', async (name, typed, message) => {
    const page = await answered(await open(QUESTION));
    await field(page, name).fill(typed);
    await problemShown(page);
    expect(await remarksOn(page, name)).toMatch(message);
    expect(await field(page, name).getAttribute('aria-invalid')).toBe('true');
    await expectOutdated(page);
    await field(page, name).fill('100');
    expect(await (await answered(page)).locator('.problem, .banner').count()).toBe(0);
  });

  test.each([
    ['wrapAngleDeg=400', /below 360/],
    ['torqueNm=5', /Cannot go with “Torque”/],
    ['serviceFactor=2&duty.load=LIGHT', /Cannot go with “Service factor”/],
    ['variants=ROUND', /“ROUND” is not one of the choices/],
    ['filter.profiles=AT1', /not in the catalogue.*AT10/],
  ])('a link with %s shows the field at fault', async (part, message) => {
    const page = await open(`${QUESTION}&${part}`);
    await problemShown(page);
    expect(await text(page, '.problem')).toMatch(message);
    expect(await rows(page)).toEqual([]);
  });

  test('a mistyped name in a link is not dropped unseen', async () => {
    const page = await answered(await open(`${QUESTION}&servicefactor=2`));
    expect(await text(page, '[role=alert]')).toMatch(/left out: servicefactor=2$/);
  });
});

describe('the server', () => {
  test('a late reply does not replace a newer one', async () => {
    const page = await answered(await open(QUESTION));
    // The reply is in hand but held back, so cancelling the request cannot be what saves the page.
    await page.evaluate(() => {
      const realFetch = fetch;
      window.fetch = async (url, init) => {
        const response = await realFetch(url, { ...init, signal: null });
        if (!String(init?.body).includes('"forceN":200')) return response;
        const body = await response.json();
        await new Promise((release) => Object.assign(window, { release }));
        return { json: async () => body } as Response;
      };
    });
    await field(page, 'Force').fill('200');
    await page.waitForFunction(() => 'release' in window);
    expect(await stateOf(page)).toBe('waiting');
    await field(page, 'Force').fill('300');
    await answered(page);
    await page.evaluate('release(); new Promise((done) => setTimeout(done, 100))');
    expect(await stateOf(page)).toBe('current');
    expect(await text(page, '#details')).toContain('Design load 300 N');
  });

  test('says so when it is down', async () => {
    const doomed = await startTestServer();
    const page = await answered(await open(doomed.url + QUESTION)).finally(doomed.close);
    await field(page, 'Force').fill('200');
    expect(await page.getByRole('alert').innerText()).toContain('The server does not answer');
    await expectOutdated(page);
  });

  test.each([
    [502, '<h1>Bad gateway</h1>', /does not answer.*HTTP 502/],
    [429, '{"errors":[{"message":"Too many requests."}]}', /Too many requests/],
  ])('reports HTTP %i, and recovers', async (status, body, message) => {
    const page = await answered(await open(QUESTION));
    await page.route('**/graphql', (route: Route) => route.fulfill({ status, body }));
    await field(page, 'Force').fill('200');
    expect(await page.locator('.answer > [role=alert]').innerText()).toMatch(message);
    await expectOutdated(page);
    await page.unroute('**/graphql');
    await page.locator('.answer > [role=alert]').getByText('Try again').click();
    expect(await text(await answered(page), '#details')).toContain('Design load 200 N');
  });

  test('gives up on one that never replies', async () => {
    const page = await answered(await open(QUESTION));
    await page.clock.install();
    await page.route('**/graphql', () => undefined);
    await Promise.all([page.waitForRequest('**/graphql'), field(page, 'Force').fill('200')]);
    await page.clock.fastForward(16_000);
    expect(await page.locator('.answer > [role=alert]').innerText()).toContain('does not answer');
  });
});
