import { brokenUnits, findings } from './inspect.js';
import { addressOf, answered, DESKTOP, field, PHONE, text, usePages } from './pages.js';

const { open } = usePages();

const VIEWS = [
  '/?torqueNm=12&speedRpm=1450&startTorqueNm=30&pulley.teeth=18&variants=V,LINEAR&allWidths=true',
  '/?tab=drive',
  '/?tab=axis&units=us',
  '/?tab=conveyor',
  '/?tab=axis&massKg=60&travelMm=4000&speedMPerS=3&accelerationMPerS2=10&frictionCoefficient=0.02&layout=OMEGA&shaftMm=20&pretensionN=100',
  '/?belt=ALPHA-FLEX-T10-RF&variant=FLEX&widthMm=25&driverTeeth=25&drivenTeeth=60&beltTeeth=125&powerKw=9&driverSpeedRpm=1450&span.frequencyHz=60&units=us',
  '/?tab=catalogue&belt=ALPHA-LV-AT10-HF',
  '/?tab=drive&sheet=true',
];

describe.each([
  ['desktop', DESKTOP],
  ['phone', PHONE],
])('on a %s', (_, viewport) => {
  test.each(VIEWS)('%s has no axe finding, fits the width and breaks no unit', async (address) => {
    const page = await answered(await open(address, viewport));
    for (const fold of await page.locator('details:not([open]) summary').elementHandles())
      await fold.click();
    expect(await findings(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(viewport.width);
    expect(await brokenUnits(page)).toEqual([]);
  });

  test('errors have no axe finding', async () => {
    const page = await answered(await open('/', viewport));
    await field(page, 'Power').fill('1,500');
    await field(page, 'Speed').fill('fast');
    expect(await findings(page)).toEqual([]);
  });
});

test('the keyboard alone gets from a tab to a calculation sheet', async () => {
  const page = await answered(await open('/'));
  async function tabTo(selector: string) {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press('Tab');
      if (await page.locator(selector).and(page.locator(':focus')).count()) return;
    }
    throw new Error(`The Tab key never reaches ${selector}.`);
  }

  await tabTo('a:text("Two-pulley drive")');
  await page.keyboard.press('Enter');
  await tabTo('[aria-label=Load] input');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Tab');
  await page.keyboard.type('20');
  await page.keyboard.press('Enter');
  expect(await addressOf(await answered(page))).toMatchObject({ tab: 'drive', torqueNm: '20' });
  await tabTo('li.row:nth-child(2) a');
  await page.keyboard.press('Enter');
  const orderCode = await text(page, '#details-title');
  expect(await text(page, '.chosen .rank')).toBe('2');
  await tabTo('a:text("Calculation sheet")');
  await page.keyboard.press('Enter');
  expect(await page.locator('.sheet h1').innerText()).toBe(orderCode);
  await tabTo('button:text("Print")');
});

test('on a phone, choosing a belt brings its details into view', async () => {
  const page = await answered(await open('/', PHONE));
  await page.locator('a.belt').nth(1).click();
  expect(Math.abs((await page.locator('#details').boundingBox())!.y)).toBeLessThan(2);
});
