import { builtInData } from '../../src/built-in.js';
import { withMadeUpPrices } from '../support/made-up-prices.js';
import { expectOneA4Page } from './inspect.js';
import { answered, PHONE, text, texts, usePages } from './pages.js';

// A sheet is at its longest with prices.
const { open } = usePages({
  data: withMadeUpPrices(builtInData()),
  settings: { prices: 'public' },
});

const EVERY_CONDITION =
  'duty.load=VERY_HEAVY&duty.driver=UNEVEN&duty.hoursPerDay=24&duty.idlers=true&fabric=TOOTH_SIDE' +
  '&insideIdlerDiameterMm=200&outsideIdlerDiameterMm=200&maxWidthMm=150&stockPulleysOnly=true' +
  '&orderBy=SMALLEST_PULLEY&variants=LINEAR,V,V_SHORT_JOINT,FLEX&filter.guided=false' +
  '&filter.cords=STEEL,HIGH_FLEX_STEEL,STAINLESS_STEEL,ARAMID&filter.families=ALPHA-LV,ALPHA-FLEX' +
  '&filter.manufacturers=Optibelt&filter.profiles=AT10,T10,T20,T5K6,T10K13&filter.belts=' +
  'ALPHA-LV-AT10-HF,ALPHA-LV-T5K6-ST,ALPHA-LV-T10K13-ST,ALPHA-FLEX-T10-RF,ALPHA-FLEX-T20-HF';
const PULLEY = 'pulley.minPitchDiameterMm=30&pulley.maxPitchDiameterMm=200';
const TRANSPORT =
  'massKg=60&speedMPerS=3&accelerationMPerS2=10&frictionCoefficient=0.02&inclineDeg=45' +
  `&externalForceN=10&pulleyMassKg=1&beltCount=2&shaftMm=20&pretensionN=150&${PULLEY}`;
const LONGEST = {
  select: `powerKw=4&speedRpm=1450&startTorqueNm=50&wrapAngleDeg=120&beltLengthMm=2000&allWidths=true&shaftMm=20&${PULLEY}`,
  drive:
    'powerKw=4&driverSpeedRpm=1450&drivenSpeedRpm=2900&speedTolerancePercent=5&startTorqueNm=50' +
    '&minCentreDistanceMm=450&maxCentreDistanceMm=750&minPitchDiameterMm=30&maxPitchDiameterMm=400' +
    '&preferStockPulleys=false&driverShaftMm=28&drivenShaftMm=19&pretensionN=100',
  axis: `${TRANSPORT}&travelMm=500&clampTeeth=10&carriageLengthMm=300&centreDistanceMm=1200&counterweightKg=30&maxPositionErrorMm=5&minNaturalFrequencyHz=5`,
  conveyor: `${TRANSPORT}&lengthMm=6000&accumulationFrictionCoefficient=0.3&accumulatedMassKg=20`,
};

describe.each(Object.entries(LONGEST))('%s', (tab, inputs) => {
  test('the worked example prints on one A4 page, from a phone too', async () => {
    await expectOneA4Page(await answered(await open(`/?tab=${tab}&sheet=true`, PHONE)));
  });

  test.each(['metric', 'us'])('so does the longest form, in %s units', async (units) => {
    const page = await answered(
      await open(`/?tab=${tab}&${inputs}&${EVERY_CONDITION}&units=${units}&sheet=true`),
    );
    expect(await page.getByRole('alert').count()).toBe(0);
    expect(await text(page, '.sheet')).toMatch(/Service factor 2\.\d .*manual for rubber/);
    await expectOneA4Page(page);
  });
});

test('the longest omega axis prints on one A4 page', async () => {
  const omega = LONGEST.axis
    .replace('counterweightKg=30', 'layout=OMEGA')
    .replace('=1200', '=1800');
  const page = await answered(
    await open(`/?tab=axis&${omega}&${EVERY_CONDITION}&units=us&sheet=true`),
  );
  expect(await text(page, '.sheet')).toContain('Between idlers');
  await expectOneA4Page(page);
});

test('a check prints on one A4 page, with its verdict, reasons and measurement', async () => {
  const drive =
    '/?tab=check&belt=ALPHA-LV-AT10-HF&variant=V&driverTeeth=32&drivenTeeth=24&powerKw=30&driverSpeedRpm=2900' +
    '&startTorqueNm=200&duty.load=VERY_HEAVY&fabric=TOOTH_SIDE&insideIdlerDiameterMm=20&outsideIdlerDiameterMm=20' +
    '&driverShaftMm=70&drivenShaftMm=60&pretensionN=50&span.frequencyHz=60&units=us&sheet=true';
  const page = await answered(await open(`${drive}&widthMm=25&centreDistanceMm=141`));
  expect(await text(page, '.outcome')).toMatch(/^Does not pass \d+ % utilisation/);
  expect(await text(page, '.failures')).toContain('it is made from');
  expect(await text(page, '.sheet')).toContain('sounds at 60 Hz');
  await expectOneA4Page(page);

  const unrated = await open(`${drive}&widthMm=7&centreDistanceMm=10`);
  await unrated.locator('.sheet').waitFor();
  expect(await text(unrated, '.failures')).toContain('to keep the pulleys apart');
  await expectOneA4Page(unrated);
});

test('holds inputs, formulas, checks, order code, fitting figures and sources', async () => {
  const page = await answered(
    await open(
      '/?tab=drive&torqueNm=10&driverSpeedRpm=1000&drivenSpeedRpm=1000&serviceFactor=1.5' +
        '&minCentreDistanceMm=500&maxCentreDistanceMm=500&minPitchDiameterMm=63&maxPitchDiameterMm=64' +
        '&filter.profiles=AT10&variants=V&orderBy=LIGHTEST&sheet=true',
    ),
  );
  // 20 teeth, d = 63.66 mm, F = 314.2 N; 1.5 F needs 15.8 mm at 4.971 N/mm on 6 teeth.
  expect(await text(page, '.sheet h1')).toBe('optibelt ALPHA V 16 AT10/1200-HF');
  expect(await texts(page, '.facts div')).toEqual(
    expect.arrayContaining([
      'Torque 10 Nm',
      'Service factor 1.5',
      'Span tension 173 N',
      'Running load on the teeth 471.2 ≤ 477.2 N passes',
    ]),
  );
  expect(await texts(page, '.calculation tr')).toContain(
    'Nominal force FN = Fspez · ze · b 4.971 · 6 · 16 477.2 N data sheet',
  );
  expect(await texts(page, 'sub')).toContain('spez');
  expect(await text(page, '.sheet footer')).toMatch(
    /AT10 - HF, edition 07\/2020.*catalogue revision 1\b/,
  );
});

test("each pulley's teeth and bore stand beside its own article", async () => {
  const page = await answered(
    await open(
      '/?tab=check&belt=ALPHA-FLEX-T10-RF&variant=FLEX&widthMm=50&driverTeeth=60&drivenTeeth=24' +
        '&beltTeeth=143&powerKw=1&driverSpeedRpm=500&driverShaftMm=30&drivenShaftMm=19&sheet=true',
    ),
  );
  expect((await texts(page, '.parts-list tbody tr')).slice(1)).toEqual([
    expect.stringMatching(/T10 \/ 60-0 .*Driver pulley: 60 teeth.*Bore 30 mm/),
    expect.stringMatching(/T10 \/ 24-2 .*Driven pulley: 24 teeth.*Bore 19 mm/),
  ]);
});

test('a link to a sheet never shows another belt', async () => {
  const page = await open('/?powerKw=1.5&speedRpm=1000&pick=ALPHA-LV-AT10-HF:V:150&sheet=true');
  expect(await page.getByRole('alert').innerText()).toContain('There is no sheet');
  expect(await page.getByRole('button', { name: 'Print' }).isDisabled()).toBe(true);
});
