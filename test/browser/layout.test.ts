import type { Page } from 'playwright-core';
import { expectOneA4Page, findings, printed } from './inspect.js';
import { addressOf, answered, choose, DESKTOP, field, link, PHONE } from './pages.js';
import { remarksOn, text, texts, usePages } from './pages.js';

const { open } = usePages();

/** Two pulleys of 30 teeth: the belt is 2 · a + 300 mm long, and a is 500 halfway along the slide. */
const PAIR =
  '/?tab=layout&pitchMm=10&driverSpeedRpm=1000&wheels.1.xMm=0&wheels.1.yMm=0&wheels.1.teeth=30' +
  '&wheels.1.isDriver=true&wheels.2.xMm=480&wheels.2.yMm=0&wheels.2.teeth=30&wheels.2.torqueNm=10' +
  '&wheels.2.tensioner.directionDeg=0&wheels.2.tensioner.travelMm=40';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const wheel = (page: Page, number: number) =>
  page.getByRole('button', { name: `Move wheel ${number}:` });
const verdict = async (page: Page) => text(await settled(page), '.editor-verdict');
const historyLength = (page: Page) => page.evaluate(() => history.length);
const failing = (page: Page) => page.locator('.plan-badge.failing').allTextContents();

async function settled(page: Page) {
  await page.waitForFunction(
    () => document.querySelector('.editor') && !document.querySelector('[aria-busy=true]'),
  );
  return page;
}

async function centreOf(page: Page, number: number) {
  const { x, y, width, height } = (await wheel(page, number).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test("the editor's code is fetched only when its tab opens", async () => {
  const page = await answered(await open('/?tab=drive'));
  const fetchedCode = () =>
    page.evaluate(async () => {
      const names = performance.getEntriesByType('resource').map(({ name }) => name);
      const scripts = names.filter((name) => name.endsWith('.js'));
      return (await Promise.all(scripts.map(async (name) => (await fetch(name)).text()))).join();
    });
  expect(await fetchedCode()).toContain('Two-pulley drive');
  expect(await fetchedCode()).not.toContain('Move wheel');
  await link(page, 'Layout').click();
  expect(await verdict(page)).toContain('passes');
  expect(await fetchedCode()).toContain('Move wheel');
});

test('code that does not load is reported, and a reload keeps the place', async () => {
  const page = await answered(await open('/'));
  await page.route(/layout-view/, (route) => route.abort(), { times: 1 });
  await link(page, 'Layout').click();
  expect(await page.getByRole('alert').innerText()).toContain('did not load');
  await button(page, 'Reload').click();
  await wheel(page, 4).waitFor();
});

test('the belt is drawn to scale, with the figures of each wheel and span', async () => {
  const page = await answered(await open(PAIR));
  expect(await verdict(page)).toMatch(/T10\/1300.* Wheel 2 stands 20 mm along its travel/);
  const [first, second] = [await centreOf(page, 1), await centreOf(page, 2)];
  const drawn = await page.locator('.belt-line').evaluate((path: any) => path.getTotalLength());
  expect(drawn / (second.x - first.x)).toBeCloseTo(1300 / 500, 2);
  // F = 2000 · 10 / 95.49 = 209.4 N, and T = 0.55 F = 115.2 N; the spans carry T ∓ F / 2.
  const rows = await texts(page, '.loads tbody tr');
  expect(rows[0]).toMatch(/^1 Driver 1000 10 209 180 15 \d+ % 230 230 0$/);
  expect(rows.slice(2)).toEqual([
    expect.stringMatching(/^1 to 2 500 10\.5 /),
    expect.stringMatching(/^2 to 1 500 220 /),
  ]);
});

test('a drag moves a wheel and the belt, in one step of the history and few requests', async () => {
  const page = await answered(await open(PAIR));
  const [from, other, steps] = [
    await centreOf(page, 1),
    await centreOf(page, 2),
    await historyLength(page),
  ];
  const perMm = (other.x - from.x) / 500;
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.postData() ?? ''));
  const started = Date.now();
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(other.x - 400 * perMm, from.y - 90 * perMm, { steps: 60 });
  // 2 · √(400² + 90²) + 300 = 1120 mm, before the wheel is put down.
  await page.getByText(/This path is about 11(1[89]|2[01])/).waitFor();
  expect(asked.length).toBeLessThanOrEqual((Date.now() - started) / 120 + 1);
  expect(asked.join()).not.toContain('designLayout');
  expect(await addressOf(page)).toMatchObject({ 'wheels.1.xMm': '0' });
  await page.mouse.up();

  expect(await addressOf(page)).toMatchObject({ 'wheels.1.xMm': '100', 'wheels.1.yMm': '90' });
  expect(await verdict(page)).toContain('T10/1120');
  expect(await historyLength(page)).toBe(steps + 1);
  await page.goBack();
  await page.getByRole('status').getByText('T10/1300').waitFor();
});

test('Escape gives a drag up', async () => {
  const page = await answered(await open(PAIR));
  const [from, before] = [await centreOf(page, 1), page.url()];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 50, from.y + 50);
  expect(await field(page, 'Position x').inputValue()).not.toBe('0');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect([await centreOf(page, 1), await page.evaluate('location.href')]).toEqual([from, before]);
});

test('on a phone, a finger drags a wheel and does not scroll the page', async () => {
  const page = await answered(await open(PAIR, PHONE));
  const touch = await page.context().newCDPSession(page);
  await touch.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  const { x, y } = await centreOf(page, 1);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  for (const up of [20, 40, 60]) {
    const touchPoints = [{ x, y: y - up }];
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints });
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await page.waitForURL(/wheels\.1\.yMm=1\d\d&/);
  expect(await page.evaluate('scrollY')).toBe(0);
});

test('keys move a wheel, in the units shown, and a screen reader hears where it is', async () => {
  const page = await answered(await open(`${PAIR}&units=us`));
  const steps = await historyLength(page);
  await button(page, 'Add back idler').focus();
  for (const key of ['Tab', 'Shift+ArrowUp', 'Shift+ArrowUp', 'ArrowLeft'])
    await page.keyboard.press(key);
  expect(await addressOf(page)).toMatchObject({ 'wheels.1.xMm': '-1.27', 'wheels.1.yMm': '25.4' });
  expect(await historyLength(page)).toBe(steps + 1);
  expect((await page.locator(':focus').getAttribute('aria-label'))!.replace(/\s/g, ' ')).toBe(
    'Move wheel 1: Driver, 30 teeth, x -0.05 in, y 1 in',
  );
  await field(page, 'Position y').fill('2');
  expect(await addressOf(page)).toMatchObject({ 'wheels.1.yMm': '50.8' });
  expect(await verdict(page)).toMatch(/stands [\d.]+ in along/);
});

test.each(['powerKw=4', 'torqueNm=25'])(
  'a two-pulley design with %s opens as a layout with the same belt, equally used',
  async (load) => {
    const page = await answered(
      await open(
        `/?tab=drive&${load}&driverSpeedRpm=1450&drivenSpeedRpm=580&duty.load=MEDIUM` +
          '&minCentreDistanceMm=450&maxCentreDistanceMm=550&drivenShaftMm=30',
      ),
    );
    const summary = () => texts(page, '#details-title, #details-title + p');
    const before = await summary();
    await link(page, 'Add idlers or shafts').click();
    await answered(await settled(page));
    expect(await summary()).toEqual(before);
    expect(await addressOf(page)).toMatchObject({ tab: 'layout', 'wheels.2.shaftMm': '30' });
  },
);

test('an idler is added, flipped, made the tensioner, reordered and removed', async () => {
  const page = await answered(await open(PAIR));
  await button(page, 'Add back idler').click();
  await wheel(page, 3).waitFor();
  expect(await verdict(page)).toContain('passes');
  await page.getByRole('radio', { name: 'Teeth', exact: true }).click();
  await page.waitForURL((url) => !url.search.includes('BACK'));
  expect(await verdict(page)).toContain('passes');
  await page.getByRole('checkbox', { name: 'Slides to tension the belt' }).check();
  expect(await verdict(page)).toContain('Wheel 2 stands');
  await button(page, 'Earlier').click();
  expect(await addressOf(page)).toMatchObject({
    'wheels.1.diameterMm': '90',
    'wheels.2.isDriver': 'true',
  });
  await button(page, 'Remove').click();
  expect(await text(page, '.answer > .banner')).toBe(
    'No result yet. Make one wheel the tensioner.',
  );
  expect(await button(page, 'Remove').getAttribute('aria-disabled')).toBe('true');
});

test('a wheel that fails is marked, and says why', async () => {
  const page = await answered(await open('/?tab=layout'));
  expect(await failing(page)).toEqual([]);
  await choose(page, '2');
  await field(page, 'Diameter').fill('50');
  // The sheet of T10 - RF asks for 65 mm on the back.
  expect(await verdict(page)).toMatch(/No belt passes.*2nd wheel measures 50 mm.*at least 65 mm/);
  expect(await failing(page)).toEqual(['2']);

  await choose(page, '3');
  await field(page, 'Position x').fill('690');
  await field(page, 'Position y').fill('50');
  expect(await verdict(page)).toMatch(/cannot run.*3rd and 4th wheels overlap/);
  expect([await failing(page), await page.locator('.belt-line').count()]).toEqual([['3', '4'], 0]);
  expect(await findings(page)).toEqual([]);
});

test('a broken address says what is wrong, at the wheel that it is wrong with', async () => {
  const page = await settled(await open(`${PAIR.replace('xMm=480', 'xMm=far')}&wheels.2.size=3`));
  expect(await texts(page, '.banner')).toEqual([
    expect.stringContaining('left out: wheels.2.size=3'),
    'No result yet. Check “Position x” of wheel 2.',
  ]);
  await field(page, 'Position x').fill('480');
  await field(page, 'Travel').fill('-5');
  await page.getByText('Check “Travel” of wheel 2.').waitFor();
  expect(await remarksOn(page, 'Travel')).toMatch(/^Must be .*-5/);
});

test("a toothed pulley on the belt's back is refused, and a driver's stray load can be emptied", async () => {
  const page = await open(`${PAIR}&wheels.1.powerKw=1&wheels.2.side=BACK`);
  await page.getByText('Check “Power” of wheel 1.').waitFor();
  await field(page, 'Power').fill('');
  expect(await verdict(await answered(page))).toContain('no belt here is double-sided');
  expect(await failing(page)).toEqual(['2']);
});

test.each([DESKTOP, PHONE])('at %j it has no axe finding and fits the width', async (viewport) => {
  const page = await answered(await open('/?tab=layout', viewport));
  await link(page, 'Roller bed').click();
  await page.getByRole('checkbox', { name: 'Also runs backwards' }).check();
  await choose(page, '4');
  await answered(await settled(page));
  expect(await findings(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(viewport.width);
  await link(page, 'Calculation sheet').click();
  await page.locator('.sheet').waitFor();
  expect(await findings(page)).toEqual([]);
});

test('each example prints on one A4 page with its drawing, and a large layout on more', async () => {
  const page = await answered(await open('/?tab=layout&units=us'));
  for (const example of ['Three shafts', 'Inside idler', 'Roller bed']) {
    await link(page, example).click();
    await link(await settled(page), 'Calculation sheet').click();
    await page.locator('.sheet .belt-line').waitFor();
    await expectOneA4Page(page);
    await link(page, 'Back to the results').click();
  }
  for (let count = 8; count <= 12; count++) {
    await button(page, 'Add toothed idler').click();
    await wheel(page, count).waitFor();
  }
  await link(await settled(page), 'Calculation sheet').click();
  await page.locator('.sheet').waitFor();
  const { info, words } = await printed(page);
  expect(info).toMatch(/^Pages: +2$/m);
  expect(words).toMatch(/12 to 1.*independent of the belts’ makers/s);
});
