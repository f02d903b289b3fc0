import { madeUpCatalogue } from '../support/made-up-catalogue.js';
import { addressOf, answered, choose, field, link, rows, text, texts, usePages } from './pages.js';

describe('with the built-in belts', () => {
  const { open, server } = usePages();

  test('opens with a worked example, and writes it into the address', async () => {
    const page = await answered(await open('/'));
    expect(await addressOf(page)).toEqual({
      powerKw: '1.5',
      speedRpm: '1000',
      serviceFactor: '1.5',
      'pulley.maxPitchDiameterMm': '80',
    });
    expect(await page.getByRole('textbox').count()).toBe(5);
    expect(await text(page, '.glossary')).toContain('It is not a V-belt.');
    expect(await text(page, 'footer')).toContain('independent of the belts’ makers');

    await page.getByText('Belts to consider').click();
    await page.getByRole('combobox', { name: 'Order' }).selectOption('LIGHTEST');
    await page.getByRole('checkbox', { name: 'Open-ended' }).check();
    await page.getByRole('checkbox', { name: 'Welded', exact: true }).check();
    const sizes = (await rows(await answered(page))).map((row) =>
      row.replace(/ (No|\d) concern.*/, ''),
    );
    expect(sizes).toEqual([
      '1 ALPHA-LV-AT10-HF Open-ended 16 mm 19 teeth Ø 60.5 mm 99 % limited by teeth',
      '2 ALPHA-LV-T5K6-ST Open-ended 50 mm 33 teeth Ø 52.5 mm 98 % limited by teeth',
      '3 ALPHA-LV-AT10-HF Welded 25 mm 19 teeth Ø 60.5 mm 95 % limited by teeth',
      '4 ALPHA-LV-T5K6-ST Welded 75 mm 42 teeth Ø 66.8 mm 99 % limited by teeth',
      '5 ALPHA-LV-T10K13-ST Open-ended 32 mm 25 teeth Ø 79.6 mm 77 % limited by teeth',
      '6 ALPHA-LV-T10K13-ST Welded 50 mm 25 teeth Ø 79.6 mm 79 % limited by teeth',
    ]);
  });

  test('a link asks its own question, with nothing of the example mixed in', async () => {
    const page = await open('/?powerKw=1.5&speedRpm=1000');
    const { data } = await server().query(
      '{ rankBelts(input: { powerKw: 1.5, speedRpm: 1000, orderBy: RECOMMENDED }) { candidates { rating { pulleyTeeth } } } }',
    );
    expect(await texts(await answered(page), 'li .pulley b')).toEqual(
      data.rankBelts.candidates.map(({ rating }) => `${rating.pulleyTeeth} teeth`),
    );
    expect(await addressOf(page)).toEqual({ powerKw: '1.5', speedRpm: '1000' });
    expect(await text(page, '.ranking .notices')).toContain('No service factor or duty was given');
  });

  test('says why a belt fails, and what would pass', async () => {
    const page = await answered(
      await open('/?forceN=100&speedRpm=1000&pulley.teeth=18&variants=V&filter.profiles=T10K13'),
    );
    expect(await text(page, '#verdict')).toBe('No belt passes');
    expect(await text(page, '.rejections')).toMatch(
      /T10K13-ST Welded The pulley has 18 teeth.* at least 25.* Would pass \d+ mm wide on 25 teeth \(Ø 79\.6 mm\)/,
    );
  });

  test('plots the chosen belts, each with its duty point below its curve', async () => {
    const page = await answered(
      await open('/?torqueNm=10&speedRpm=1000&serviceFactor=2&pulley.teeth=30'),
    );
    await page.getByRole('link', { name: 'ALPHA-LV-AT10-HF Open-ended' }).click();
    await page
      .locator('li.row', { hasText: /T5K6-ST\s*Open/ })
      .getByRole('checkbox')
      .check();
    await page.reload();
    // 2 · 2000 · 10 Nm / d, with d = 95.49 mm and 47.75 mm.
    expect(await texts(await answered(page), '.duty-text')).toEqual([
      '419 N at 1000 rpm',
      '838 N at 1000 rpm',
    ]);
    const isUnderCurve = await page
      .locator('.series-0 .area')
      .evaluate((area: SVGGeometryElement) => {
        const dot = document.querySelector<SVGCircleElement>('.series-0 .duty')!;
        return area.isPointInFill({ x: dot.cx.baseVal.value, y: dot.cy.baseVal.value });
      });
    expect(isUnderCurve).toBe(true);
    expect(
      await page.getByRole('img', { name: /^Tooth profile/ }).getAttribute('aria-label'),
    ).toMatch(/AT10: pitch 10, tooth height 2.5, tip width 5, thickness 4.5\smm, flank angle 50°/);
  });

  test('designs a drive, draws it to scale, and names the source of the service factor', async () => {
    const page = await open('/');
    await link(page, 'Two-pulley drive').click();
    await answered(page);
    expect(await text(page, '.ranking')).toMatch(
      /Service factor 1\.6\. The service factor comes from Optibelt's manual for rubber/,
    );
    expect(await text(page, '#details')).toContain('Driven speed 580 rpm');

    const [small, large] = await page
      .locator('.bore')
      .evaluateAll((bores: SVGCircleElement[]) =>
        bores.map((bore) => ({ x: bore.cx.baseVal.value, radius: bore.r.baseVal.value * 5 })),
      );
    const [, diameter, distance] = /Ø ([\d.]+) \/.*Centre distance ([\d.]+)/.exec(
      await text(page, '.chosen, .facts'),
    )!;
    expect(large!.radius / small!.radius).toBeCloseTo(1450 / 580, 3);
    expect((large!.x - small!.x) / (2 * small!.radius)).toBeCloseTo(
      Number(distance) / Number(diameter),
      2,
    );
  });

  test('designs a linear axis, and warns of a vertical one', async () => {
    const page = await answered(await open('/?tab=axis'));
    expect(await text(page, '#details-title')).toMatch(/^optibelt ALPHA LINEAR \d+ /);
    await page.getByText('Incline and other loads').click();
    await field(page, 'Incline').fill('90');
    expect(await text(await answered(page), '#details .notices')).toContain('The load falls');
    for (const row of await rows(page)) expect(row).toContain('Load falls if the belt fails');
  });

  test('designs a conveyor, and follows the typing', async () => {
    const page = await answered(
      await open(
        '/?tab=conveyor&massKg=250&lengthMm=6000&speedMPerS=0.5&frictionCoefficient=0.3&beltCount=2&serviceFactor=1.4&orderBy=LIGHTEST',
      ),
    );
    // 1.4 · 9.81 · 0.3 · (half the goods + 6 m of belt, at 0.074 and then 0.115 kg/m).
    expect(await text(page, '#details')).toContain('Design load 517 N');
    await field(page, 'Mass of goods').fill('500');
    expect(await text(await answered(page), '#details')).toContain('Design load 1033 N');
  });

  test('shows a data sheet with its tables and curve', async () => {
    const page = await open('/?tab=catalogue');
    await page.getByRole('link', { name: 'ALPHA-LV-AT10-HF' }).click();
    await page.getByText('edition 07/2020').waitFor();
    await answered(page);
    expect(await texts(page, '[aria-label=Widths] tbody tr')).toContain(
      '25 0.140 3460 1730 860 700 400 13840',
    );
    expect(await texts(page, '.parts tbody tr')).toContain('0 7.500');
    expect(await page.getByRole('img', { name: /^Usable force against speed/ }).count()).toBe(1);
    await field(page, 'Pulley teeth').fill('5');
    expect(await text(await answered(page), '.notices')).toContain('needs at least 12');
  });

  test('goes back and forward by field and by tab, and forgets nothing', async () => {
    const page = await open('/?powerKw=1&speedRpm=1000');
    await field(page, 'Power').fill('');
    await field(page, 'Power').pressSequentially('2.25');
    await link(page, 'Conveyor').click();
    await link(page, 'Select a belt').click();
    expect(await field(page, 'Power').inputValue()).toBe('2.25');
    await page.goBack();
    expect(await field(page, 'Mass of goods').inputValue()).toBe('250');
    await page.goBack();
    await page.goBack();
    expect(await field(page, 'Power').inputValue()).toBe('1');
    await page.goForward();
    expect(await field(page, 'Power').inputValue()).toBe('2.25');

    await choose(page, 'Torque');
    expect(await addressOf(page)).toEqual({ torqueNm: '', speedRpm: '1000' });
    await choose(page, 'Power');
    expect(await addressOf(page)).toEqual({ powerKw: '2.25', speedRpm: '1000' });
  });
});

describe('with 1,000 belts', () => {
  const { open } = usePages({ data: madeUpCatalogue(1000) });

  test.each(['select', 'drive', 'axis', 'conveyor'])(
    '%s pages its results, and gives a sheet from a later page',
    async (tab) => {
      const page = await answered(await open(`/?tab=${tab}`));
      await page.getByLabel('Pages of belts that pass').getByText('Next').click();
      expect(await texts(await answered(page), '.rank')).toEqual(
        Array.from({ length: 10 }, (_, index) => String(11 + index)),
      );
      await page.locator('a.belt').last().click();
      const code = await text(page, '.chosen .belt b');
      await link(page, 'Calculation sheet').click();
      await page.locator('.sheet').waitFor();
      expect(await text(page, '.sheet footer')).toContain(code);
    },
  );

  test('pages the rejections, and starts again when the question changes', async () => {
    const page = await answered(await open('/?powerKw=1&speedRpm=1000&pulley.teeth=18'));
    const before = await texts(page, '.rejections li');
    await page.getByLabel('Pages of belts that do not pass').getByText('Next').click();
    const after = await texts(await answered(page), '.rejections li');
    expect(new Set([...before, ...after]).size).toBe(20);
    await field(page, 'Power').fill('2');
    expect(await addressOf(page)).not.toHaveProperty('rejectedPage');
  });

  test('finds the last belt of the catalogue', async () => {
    const page = await answered(await open('/?tab=catalogue'));
    expect(await text(page, '.pager span')).toBe('1–12 of 1000');
    await page.getByRole('searchbox').fill('01000');
    expect(await texts(page, '.index b')).toEqual(['GENERATED-01000']);
  });
});
