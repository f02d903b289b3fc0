import type { Page } from 'playwright-core';
import {
  addressOf,
  answered,
  choose,
  field,
  link,
  remarksOn,
  rows,
  text,
  texts,
  usePages,
} from './pages.js';

const { open } = usePages();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const facts = (page: Page) => texts(page, '#details .facts div');

describe('a design', () => {
  test('is the recommended one, with its concerns, mass and pulleys', async () => {
    const page = await answered(await open('/?tab=drive'));
    expect(await text(page, '#details-title')).toBe('optibelt ALPHA FLEX 50 T10/1430-RF');
    // π/4 · (76.39² + 190.99²) · 60 · 2.7e-6 kg, and 1.43 m at 0.23 kg/m.
    expect((await rows(page))[0]).toMatch(/24 \/ 60 teeth.* No concerns 5\.71 kg drive mass$/);
    expect(await text(page, '.pulleys')).toMatch(
      /^Driver pulley 66 T10 \/ 24-2 from Optibelt 24 teeth, flanges on both sides Bore: pilot 12 mm, up to 30 mm Driven/,
    );
    await page.getByRole('link', { name: 'ALPHA-LV-AT10-HF Welded', exact: true }).click();
    expect((await text(page, '#details')).match(/made for transport/g)).toHaveLength(1);

    await link(page, 'Check or change').click();
    expect(await text(await answered(page), '#verdict')).toBe('The drive passes');
    expect(await addressOf(page)).toMatchObject({
      tab: 'check',
      belt: 'ALPHA-LV-AT10-HF',
      variant: 'V',
      powerKw: '4',
      'duty.load': 'MEDIUM',
    });
  });

  test('takes the advised pretension with one click', async () => {
    const page = await answered(
      await open(
        '/?tab=drive&torqueNm=10&driverSpeedRpm=1000&drivenSpeedRpm=1000&minCentreDistanceMm=500' +
          '&maxCentreDistanceMm=500&minPitchDiameterMm=63&maxPitchDiameterMm=64&pretensionN=50&units=us',
      ),
    );
    // 0.55 · 314.2 N is 172.8 N, and 173 N is 38.892 lbf.
    expect(await text(page, '#details')).toContain('Use at least 38.9 lbf');
    await press(page, 'Use this pretension');
    expect(await addressOf(await answered(page))).toMatchObject({ pretensionN: '173' });
    expect(await text(page, '#details')).not.toContain('Use at least');
  });

  test('of an axis is drawn with its counterweight or as an omega drive', async () => {
    const page = await answered(await open('/?tab=axis'));
    await page.getByText('Incline and other loads').click();
    await field(page, 'Counterweight').fill('40');
    expect(
      await (await answered(page)).locator('svg', { hasText: /Counterweight 40\skg/ }).count(),
    ).toBe(1);
    await page.getByRole('combobox', { name: 'Layout' }).selectOption('OMEGA');
    await page.locator('.problem').waitFor();
    await field(page, 'Counterweight').fill('');
    expect(await (await answered(page)).getByRole('img', { name: /^Omega drive/ }).count()).toBe(1);
    expect((await facts(page)).join('; ')).toMatch(/^Between clamps .*move a clamp/);
  });

  test('of a conveyor takes a named bed, and gives a frequency that can be measured', async () => {
    const page = await answered(await open('/?tab=conveyor'));
    expect(await facts(page)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^Frequency of the 6000 mm span \d\.\d+ Hz$/),
        expect.stringMatching(/^Frequency with the span propped to 1000 mm \d\d/),
      ]),
    );
    const bed = page.getByRole('combobox', { name: 'Belt on bed' });
    await bed.selectOption({ label: 'Tooth fabric on steel' });
    expect(await addressOf(page)).toMatchObject({
      frictionCoefficient: '0.35',
      fabric: 'TOOTH_SIDE',
    });
    expect(await remarksOn(page, 'Bed friction µ')).toBe('From Elatech.');
    await field(page, 'Bed friction µ').fill('0.5');
    expect([await bed.inputValue(), await remarksOn(page, 'Bed friction µ')]).toEqual(['', '']);
  });
});

describe('a check', () => {
  test('takes a length, teeth or measured centres, and says why a drive fails', async () => {
    const page = await answered(await open('/?tab=check'));
    // Optibelt's worked example has 408.71 mm.
    expect(await facts(page)).toContain('Centre distance 408.7 mm');
    await choose(page, 'Centres');
    await field(page, 'Centre distance').fill('410');
    expect(await facts(await answered(page))).toContain('Belt length 1250 mm');
    await choose(page, 'Teeth');
    await field(page, 'Belt teeth').fill('125');
    await field(page, 'Width').fill('32');
    await page.getByText('Start, fabric and idlers').click();
    await field(page, 'Starting torque').fill('20');
    expect(await text(await answered(page), '#verdict')).toBe('The drive does not pass');
    expect(await text(page, '.failures')).toContain('at 32 mm wide the teeth carry');
    // 2000 · 20 Nm / 79.58 mm.
    expect(await facts(page)).toContain('Starting load 503 N');
  });

  test('turns a frequency into a tension and back, and checks the drive at it', async () => {
    const page = await answered(await open('/?tab=check'));
    await field(page, 'Span plucked').fill('500');
    await field(page, 'Measured frequency').fill('50');
    await page.reload();
    // 4 · 0.23 kg/m · (0.5 m · 50 Hz)².
    expect(await page.locator('.reading b').innerText()).toBe('575\u00a0N');
    await press(page, 'Check at this tension');
    expect(await facts(await answered(page))).toContain('Span tension 575 N');
    await field(page, 'Measured frequency').fill('25');
    await press(await answered(page), 'Check at this tension');
    expect(await text(await answered(page), '#verdict')).toBe('The drive passes, but is too slack');
    await choose(page, 'Tension');
    await field(page, 'Wanted tension').fill('-1');
    await page.locator('.problem').waitFor();
    expect(await remarksOn(page, 'Wanted tension')).toMatch(/^Must be .*but is -1/);
    await field(page, 'Belt weight').fill('0.1');
    await field(page, 'Wanted tension').fill('160');
    expect(await text(await answered(page), '.reading b')).toBe('40 Hz');
  });

  test('in US units takes rounded inches for the size that is made, and speaks no metric', async () => {
    const page = await answered(await open('/?tab=check&units=us'));
    await field(page, 'Width').fill('1.26');
    await field(page, 'Belt length').fill('51.18');
    expect(await addressOf(page)).toMatchObject({ widthMm: '32', beltLengthMm: '1300' });
    expect(await text(await answered(page), '.failures')).toMatch(/lbf .* at 1\.26 in wide/);
    expect(await text(page, '.ranking')).not.toMatch(/\d (mm|N|m\/s)\b/);
    await field(page, 'Belt length').fill('1250');
    await press(page, 'Use 1250\u00a0mm');
    expect(await field(page, 'Belt length').inputValue()).toBe('49.213');
  });
});
